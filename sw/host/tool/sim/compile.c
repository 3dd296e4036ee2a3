/* `lcdfb compile`: a program for the SoC, as an ELF file. */
#include <stdlib.h>

#include "commands.h"
#include "cosim/command/file.h"
#include "program.h"

static const char help[] =
    "Usage: lcdfb compile [--panel NAME] -o PROGRAM.elf FILE...\n"
    "Compiles a program for the SoC and links it with the library, as `lcdfb sim` does.\n"
    "With --panel it holds only what that panel needs; without, it runs with any.\n"
    "A ready ELF is copied.\n";

int command_compile(int argc, char **argv)
{
    (void)argc;
    struct program program = {0};
    const char *output = program_take_all(&program, argv, help);
    struct image image = program_build(&program);
    return file_write(output, image.file, image.size) ? EXIT_SUCCESS : EXIT_FAILURE;
}

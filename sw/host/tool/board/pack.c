/* `lcdfb pack`: a program as the boot ROM takes it. */
#include <stdlib.h>

#include "boot_image.h"
#include "commands.h"
#include "cosim/command/error.h"
#include "cosim/command/file.h"

static const char help[] =
    "Usage: lcdfb pack [--panel NAME] -o PROGRAM.img FILE...\n"
    "Makes a boot image, for a board's flash or for `lcdfb load`, from sources or a ready ELF.\n";

int command_pack(int argc, char **argv)
{
    (void)argc;
    struct program program = {0};
    const char *output = program_take_all(&program, argv, help);
    if (ends_with(output, ".elf"))
        die("%s looks like an ELF, so it will not be overwritten with an image", output);

    struct boot_image image = boot_image_of(&program);
    return file_write(output, image.bytes, image.size) ? EXIT_SUCCESS : EXIT_FAILURE;
}

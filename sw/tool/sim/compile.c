/* `lcdfb compile`: a program for the SoC, as an ELF file. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "program.h"
#include "support/error.h"
#include "support/file.h"

int command_compile(int argc, char **argv)
{
    (void)argc;
    struct program program = {0};
    const char *output = NULL;
    struct arguments arguments = arguments_of(argv);
    while (arguments_next(&arguments)) {
        if (arguments_flag(&arguments, "help")) {
            printf("Usage: lcdfb compile -o PROGRAM.elf FILE...\n"
                   "Compiles a program for the SoC and links it with the library, as `lcdfb sim` "
                   "does.\nA ready ELF is copied.\n%s",
                   program_help);
            return EXIT_SUCCESS;
        }
        if (strcmp(arguments.word, "-o") == 0 || arguments_are_at(&arguments, "output"))
            output = arguments_value(&arguments);
        else if (!program_take(&program, &arguments))
            arguments_refuse(&arguments);
    }
    if (!output)
        die("name the file to write with -o");
    if (ends_with(output, ".c") || ends_with(output, ".h") || ends_with(output, ".s"))
        die("%s looks like a source, so it will not be overwritten with a program", output);

    struct image image = program_build(&program);
    return file_write(output, image.file, image.size) ? EXIT_SUCCESS : EXIT_FAILURE;
}

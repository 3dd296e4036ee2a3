/* `lcdfb pack`: a program as the boot ROM takes it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "boot_image.h"
#include "commands.h"
#include "support/error.h"
#include "support/file.h"

static const char help[] =
    "Usage: lcdfb pack -o PROGRAM.img FILE...\n"
    "Makes a boot image, for a board's flash or for `lcdfb load`, from sources or a ready ELF.\n";

int command_pack(int argc, char **argv)
{
    (void)argc;
    struct program program = {0};
    const char *output = NULL;
    struct arguments arguments = arguments_of(argv);
    while (arguments_next(&arguments)) {
        if (arguments_flag(&arguments, "help")) {
            printf("%s%s", help, program_help);
            return EXIT_SUCCESS;
        }
        if (strcmp(arguments.word, "-o") == 0 || arguments_are_at(&arguments, "output"))
            output = arguments_value(&arguments);
        else if (!program_take(&program, &arguments))
            arguments_refuse(&arguments);
    }
    if (!output)
        die("name the file to write with -o");
    if (ends_with(output, ".c") || ends_with(output, ".h") || ends_with(output, ".s") ||
        ends_with(output, ".elf"))
        die("%s looks like a source or an ELF, so it will not be overwritten with an image",
            output);

    struct boot_image image = boot_image_of(&program);
    return file_write(output, image.bytes, image.size) ? EXIT_SUCCESS : EXIT_FAILURE;
}

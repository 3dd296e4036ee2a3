/* The `lcdfb` command: finds the subcommand and runs it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "cosim/command/error.h"

static const struct command {
    const char *name;
    int (*run)(int argc, char **argv);
    const char *summary;
} commands[] = {
    {"new", command_new, "Start a project"},
    {"sim", command_sim, "Run a C program on the simulated SoC and panel"},
    {"replay", command_replay, "Feed a recorded pin trace to a panel model"},
    {"panels", command_panels, "List the panels, or print one's Verilog parameters"},
    {"picture", command_picture, "Convert a picture to C"},
    {"font", command_font, "Convert a font to C"},
    {"compile", command_compile, "Compile a C program for the SoC"},
    {"bitstream", command_bitstream, "Build a board's bitstream, with a program"},
    {"flash", command_flash, "The same, and write it to the board"},
    {"pack", command_pack, "Turn a compiled program into a boot image"},
    {"load", command_load, "Send a program to a running board"},
};
enum { COMMAND_COUNT = sizeof commands / sizeof commands[0] };

static void print_usage(FILE *to)
{
    fputs("Usage: lcdfb COMMAND [ARGUMENT...]\n"
          "Parallel monochrome LCD modules as plain memory on an FPGA.\n\n",
          to);
    for (int i = 0; i < COMMAND_COUNT; i++)
        fprintf(to, "  %-10s %s\n", commands[i].name, commands[i].summary);
    fputs("\n  --help     Show this text; `lcdfb COMMAND --help` describes one command\n"
          "  --version  Show the version\n",
          to);
}

static int dispatch(int argc, char **argv)
{
    if (strcmp(argv[0], "--help") == 0 || strcmp(argv[0], "-h") == 0) {
        print_usage(stdout);
        return EXIT_SUCCESS;
    }
    if (strcmp(argv[0], "--version") == 0) {
        puts("lcdfb " VERSION);
        return EXIT_SUCCESS;
    }
    for (int i = 0; i < COMMAND_COUNT; i++)
        if (strcmp(argv[0], commands[i].name) == 0)
            return commands[i].run(argc, argv);
    die("there is no command '%s'; `lcdfb --help` lists them", argv[0]);
}

int main(int argc, char **argv)
{
    if (argc < 2) {
        print_usage(stderr);
        return EXIT_FAILURE;
    }
    return with_output_flushed(dispatch(argc - 1, argv + 1));
}

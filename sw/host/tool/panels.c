/* `lcdfb panels`: the table of modules, and one panel's Verilog parameters. */
#include <lcdsim.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "cosim/command/error.h"
#include "cosim/command/model_options.h"

static const char usage[] =
    "Usage: lcdfb panels [--panel NAME [OPTION...] [--format FORMAT]]\n"
    "Lists the modules; any other CONTROLLER-WxH that the controller allows works too. With\n"
    "--panel, checks the wiring and prints the parameters of the `lcdfb` Verilog module for it.\n";

static const char format_help[] =
    "plain      WIDTH=128, one a line (the default)\n"
    "verilog    .WIDTH(128), for an instance\n"
    "verilator  -GWIDTH=128\n"
    "yosys      -set WIDTH 128, for chparam\n"
    "supply     only the module's supply, in millivolts\n"
    "cells      only its columns and rows of text, or 0x0 if it has none\n"
    "pins       the bits of lcd_ctl that the module has, as in `0 rs`";

static const struct format {
    const char *name, *before, *between, *after, *separator;
} formats[] = {
    {"plain", "", "=", "", "\n"},
    {"verilog", ".", "(", ")", ",\n"},
    {"verilator", "-G", "=", "", " "},
    {"yosys", "-set ", " ", "", " "},
};

static void list_modules(void)
{
    for (const struct lcdsim_module *module = lcdsim_modules; module->name; module++)
        printf("%-19s %-8s %3dx%-3d  %.1f V  %s\n", module->name,
               lcdsim_controller_name(module->controller), module->width, module->height,
               module->supply_mv / 1000.0, module->summary ? module->summary : "");
}

static const struct format *format_named(const char *name)
{
    for (size_t i = 0; i < sizeof formats / sizeof formats[0]; i++)
        if (strcmp(name, formats[i].name) == 0)
            return &formats[i];
    die("unknown format '%s'; use plain, verilog, verilator, yosys, supply, cells or pins", name);
}

static void print_parameters(const struct lcdsim_panel *panel, const struct format *format)
{
    struct lcdsim_parameter parameters[LCDSIM_MOST_PARAMETERS];
    int count = lcdsim_all_parameters(panel, parameters);
    for (int i = 0; i < count; i++)
        printf("%s%s%s%d%s%s", format->before, parameters[i].name, format->between,
               parameters[i].value, format->after, i + 1 < count ? format->separator : "\n");
}

static void print_pins(const struct lcdsim_panel *panel)
{
    for (int bit = 0; bit < 8; bit++)
        if (lcdsim_pin_name(panel, bit))
            printf("%d %s\n", bit, lcdsim_pin_name(panel, bit));
}

int command_panels(int argc, char **argv)
{
    if (argc == 1) {
        list_modules();
        return EXIT_SUCCESS;
    }
    struct lcdsim_panel_options wiring = {0};
    const char *format = "plain";
    const struct option own[] = {
        {"format", "FORMAT", format_help, .text = &format},
        {0},
    };
    struct options options = {.usage = usage};
    options_add_panel(&options, &wiring);
    options_add(&options, own);
    options_parse(&options, argv);

    struct lcdsim_panel panel;
    struct lcdsim_error error;
    if (!lcdsim_describe(&panel, &wiring, &error))
        die("%s", error.text);
    if (strcmp(format, "supply") == 0)
        printf("%d\n", panel.module->supply_mv);
    else if (strcmp(format, "cells") == 0)
        printf("%dx%d\n", panel.columns, panel.rows);
    else if (strcmp(format, "pins") == 0)
        print_pins(&panel);
    else
        print_parameters(&panel, format_named(format));
    return EXIT_SUCCESS;
}

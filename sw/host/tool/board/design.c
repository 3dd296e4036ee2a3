#include "design.h"

#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"

enum { FPGA_MOST_MV = 3600 };

static struct lcdsim_panel describe(struct lcdsim_panel_options options)
{
    struct lcdsim_panel panel;
    struct lcdsim_error error;
    if (!lcdsim_describe(&panel, &options, &error))
        die("%s", error.text);
    return panel;
}

/* Each option goes to the controller that has it. */
static void describe_three(struct design *design, const struct lcdsim_panel_options *all)
{
    char *rest = formatted("%s", all->panel);
    const char *names[MOST_PANELS + 1];
    for (int i = 0; i <= MOST_PANELS; i++, rest = NULL)
        names[i] = strtok(rest, "+");
    for (int i = 0; i < MOST_PANELS; i++)
        if (!names[i] || names[MOST_PANELS] ||
            (int)describe((struct lcdsim_panel_options){.panel = names[i]}).controller !=
                LCDSIM_KS0108 + i)
            die("PANEL=%s is not possible: several panels are a KS0108, an HD44780 and a T6963C, "
                "in that order, such as fdcg12864b+fdcc1602g+fecg240128a",
                all->panel);
    if (all->bus && *all->bus && strcmp(all->bus, "4") != 0)
        die("BUS=%s is not possible with three panels: there are pins only for BUS=4", all->bus);

    bool is_character_font = all->font && all->font[0] == '5';
    const struct lcdsim_panel_options each[MOST_PANELS] = {
        {.panel = names[0], .readback = all->readback, .margin = all->margin, .cs = all->cs},
        {.panel = names[1],
         .readback = all->readback,
         .margin = all->margin,
         .poll_after = all->poll_after,
         .chip = all->chip,
         .bus = "4",
         .rom = all->rom,
         .font = is_character_font ? all->font : NULL},
        {.panel = names[2],
         .readback = all->readback,
         .margin = all->margin,
         .ram = all->ram,
         .pages = all->pages,
         .font = is_character_font ? NULL : all->font},
    };
    for (int i = 0; i < MOST_PANELS; i++)
        design->panels[i] = describe(each[i]);
    if (design->panels[1].chips > 1)
        die("%s is not possible with three panels: there is no pin for its second enable",
            names[1]);
}

struct design design_of(struct board board, const struct lcdsim_panel_options *options)
{
    bool several = options->panel && strchr(options->panel, '+');
    struct design design = {
        .board = board, .has_loader = true, .panel_count = several ? MOST_PANELS : 1};
    design.memory_bytes = several ? board.memory_bytes_with_three : board.memory_bytes;
    if (design.memory_bytes == 0)
        die("PANEL=%s is not possible: %s has pins for one panel", options->panel, board.name);
    if (several)
        describe_three(&design, options);
    else
        design.panels[0] = describe(*options);

    design.name = board.name;
    for (int i = 0; i < design.panel_count; i++)
        design.name =
            formatted("%s%c%s", design.name, i ? '+' : '-', design.panels[i].module->name);
    return design;
}

void design_set_memory(struct design *design, const char *kib)
{
    char *end;
    long size = strtol(kib, &end, 10);
    if (*end || size < 8 || size > 128 || size % 4 != 0)
        die("MEMORY_KIB=%s is not possible: use a multiple of 4, from 8 to 128", kib);
    design->memory_bytes = (uint32_t)size * 1024;
}

static const char *spare_line_macros(const struct lcdsim_panel *panel)
{
    enum { FIRST_SPARE_CTL = 3, SPARE_CTLS = 4, SPARE_LINES = 8 };
    unsigned spare = 0, count = 0;
    for (int line = 0; line < SPARE_LINES; line++) {
        bool is_spare =
            line < SPARE_CTLS ? !lcdsim_pin_name(panel, FIRST_SPARE_CTL + line) : panel->bus == 4;
        spare |= (unsigned)is_spare << line;
        count += is_spare;
    }
    return formatted("`define SPARE_LINES 8'h%02X\n`define SPARE_LINE_COUNT %u\n", spare, count);
}

const char *design_macros(const struct design *design)
{
    struct lcdsim_parameter parameters[MOST_PANELS][LCDSIM_PARAMETERS] = {0};
    for (int i = 0; i < design->panel_count; i++)
        lcdsim_parameters(&design->panels[i], parameters[i]);

    const char *text =
        formatted("// Written by `lcdfb bitstream`.\n"
                  "`define SOC_PANELS %d\n"
                  "`define SOC_PARAMETERS \\\n"
                  "    .BOOT_ROM(\"boot.hex\"), .MEMORY_BYTES(%u), .FLASH_OFFSET(%u), \\\n"
                  "    .LOADER(%d), .USER(%d)",
                  design->panel_count, design->memory_bytes, design->board.flash_offset,
                  design->has_loader, design->rtl.names.count > 0);
    for (int i = 0; i < LCDSIM_PARAMETERS; i++) {
        int bits = parameters[0][i].bits;
        text = formatted("%s, \\\n    .%s({%d'd%d, %d'd%d, %d'd%d})", text, parameters[0][i].name,
                         bits, parameters[2][i].value, bits, parameters[1][i].value, bits,
                         parameters[0][i].value);
    }
    return formatted("%s\n%s", text, spare_line_macros(&design->panels[0]));
}

void design_warn(const struct design *design)
{
    for (int i = 0; i < design->panel_count; i++) {
        const struct lcdsim_panel *panel = &design->panels[i];
        if (panel->module->supply_mv <= FPGA_MOST_MV)
            continue;
        if (panel->readback)
            report("%s is a 5 V module and this build reads it, so it needs the bus transceiver "
                   "(docs/wiring.md): the FPGA does not tolerate 5 V",
                   panel->module->name);
        else
            report("%s is never read, so one-way buffers will do (docs/wiring.md); wired directly, "
                   "a 5 V module can still lift the FPGA's pins through its pull-ups",
                   panel->module->name);
    }
}

#include "design.h"

#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "model/controllers/description.h"

enum { FPGA_MOST_MV = 3600 };

static struct lcdsim_panel describe(struct lcdsim_panel_options options)
{
    struct lcdsim_panel panel;
    struct lcdsim_error error;
    if (!lcdsim_describe(&panel, &options, &error))
        die("%s", error.text);
    return panel;
}

/* 2 if that is one of the controller's values for an option of its own, 1 if it only has the
 * option, and else 0. */
static int claim_on(const struct lcdsim_panel *panel, const char *name, const char *value)
{
    const struct own_option *own = lcdsim_find_option(lcdsim_description_of(panel), name);
    return !own ? 0 : own->words && lcdsim_find_word(value, own->words) < 0 ? 1 : 2;
}

/* An option goes to the panels with the best claim on it. So a common one goes to all, and a wrong
 * one is refused by some. */
static void share_option(const struct design *design, const char *name, const char *value,
                         struct lcdsim_panel_options each[MOST_PANELS])
{
    int claims[MOST_PANELS], best = 0;
    for (int i = 0; i < MOST_PANELS; i++) {
        claims[i] = claim_on(&design->panels[i], name, value);
        best = claims[i] > best ? claims[i] : best;
    }
    for (int i = 0; i < MOST_PANELS; i++)
        if (claims[i] == best)
            *lcdsim_panel_option(&each[i], name) = value;
}

static void describe_three(struct design *design, const struct lcdsim_panel_options *all)
{
    char *rest = formatted("%s", all->panel);
    const char *names[MOST_PANELS + 1];
    for (int i = 0; i <= MOST_PANELS; i++, rest = NULL)
        names[i] = strtok(rest, "+");
    for (int i = 0; i < MOST_PANELS; i++) {
        if (names[i] && !names[MOST_PANELS])
            design->panels[i] = describe((struct lcdsim_panel_options){.panel = names[i]});
        if ((int)design->panels[i].controller != LCDSIM_KS0108 + i)
            die("PANEL=%s is not possible: several panels are a KS0108, an HD44780 and a T6963C, "
                "in that order, such as fdcg12864b+fdcc1602g+fecg240128a",
                all->panel);
    }
    if (all->bus && *all->bus && strcmp(all->bus, "4") != 0)
        die("BUS=%s is not possible with three panels: there are pins only for BUS=4", all->bus);

    struct lcdsim_panel_options given = *all, each[MOST_PANELS] = {0};
    for (const char *const *name = lcdsim_option_names; *name; name++) {
        const char **value = lcdsim_panel_option(&given, *name);
        if (value && is_given(*value))
            share_option(design, *name, *value, each);
    }
    for (int i = 0; i < MOST_PANELS; i++) {
        each[i].panel = names[i];
        each[i].bus = i == 1 ? "4" : NULL;
        design->panels[i] = describe(each[i]);
    }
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

void design_use_fast_cpu(struct design *design)
{
    board_check_fast_cpu(&design->board);
    design->has_fast_cpu = true;
    design->memory_bytes -= design->board.fast_cpu_cache_bytes;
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
    bool uses_low_lines = panel->transport == LCDSIM_PARALLEL && panel->bus == 8;
    unsigned spare = 0, count = 0;
    for (int line = 0; line < SPARE_LINES; line++) {
        bool is_spare =
            line < SPARE_CTLS ? !lcdsim_pin_name(panel, FIRST_SPARE_CTL + line) : !uses_low_lines;
        spare |= (unsigned)is_spare << line;
        count += is_spare;
    }
    return formatted("`define SPARE_LINES 8'h%02X\n`define SPARE_LINE_COUNT %u\n", spare, count);
}

/* For lcdfb_soc.v, where n counts the cores. A core that lacks a parameter gets 0 for it. */
static const char *own_parameters_macro(const struct design *design)
{
    const char *text = "`define SOC_OWN_PARAMETERS";
    for (int core = 0; core < design->panel_count; core++)
        for (int i = 0; i < design->panels[core].own_count; i++) {
            const char *name = design->panels[core].own[i].name;
            if (strstr(text, formatted(" .%s(", name)))
                continue;
            text = formatted("%s .%s(", text, name);
            for (int n = 0; n < design->panel_count; n++)
                text = formatted("%sn == %d ? %d : ", text, n,
                                 lcdsim_parameter_value(&design->panels[n], name));
            text = formatted("%s0),", text);
        }
    return text;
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
                  "    .LOADER(%d), .USER(%d), .FAST_CPU(%d)",
                  design->panel_count, design->memory_bytes, design->board.flash_offset,
                  design->has_loader, design->rtl.names.count > 0, design->has_fast_cpu);
    for (int i = 0; i < LCDSIM_PARAMETERS; i++) {
        int bits = parameters[0][i].bits;
        text = formatted("%s, \\\n    .%s({%d'd%d, %d'd%d, %d'd%d})", text, parameters[0][i].name,
                         bits, parameters[2][i].value, bits, parameters[1][i].value, bits,
                         parameters[0][i].value);
    }
    bool on_i2c = design->panels[0].transport == LCDSIM_I2C;
    return formatted("%s\n%s\n%s%s", text, own_parameters_macro(design),
                     on_i2c ? "`define PANEL_ON_I2C\n" : "", spare_line_macros(&design->panels[0]));
}

void design_warn(const struct design *design)
{
    for (int i = 0; i < design->panel_count; i++) {
        const struct lcdsim_panel *panel = &design->panels[i];
        if (panel->module->supply_mv <= FPGA_MOST_MV)
            continue;
        if (panel->transport == LCDSIM_I2C)
            report("%s's backpack pulls SCL and SDA up to 5 V, so it needs an I2C level shifter "
                   "(docs/wiring.md): the FPGA does not tolerate 5 V",
                   panel->module->name);
        else if (panel->readback)
            report("%s is a 5 V module and this build reads it, so it needs the bus transceiver "
                   "(docs/wiring.md): the FPGA does not tolerate 5 V",
                   panel->module->name);
        else
            report("%s is never read, so one-way buffers will do (docs/wiring.md); wired directly, "
                   "a 5 V module can still lift the FPGA's pins through its pull-ups",
                   panel->module->name);
    }
}

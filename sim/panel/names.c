/* A described panel in other people's terms: pin names, Verilog parameters, a key for caches. */
#include <lcdsim/panel.h>

#include <ctype.h>
#include <stdio.h>
#include <string.h>

const char *lcdsim_controller_name(enum lcdsim_controller controller)
{
    static const char *const names[] = {"KS0108", "HD44780", "T6963C"};
    return names[controller - LCDSIM_KS0108];
}

const char *lcdsim_pin_name(const struct lcdsim_panel *panel, int bit)
{
    static const char *const names[][7] = {
        {"rs", "rw", "e", "cs1", "cs2", "rst_n", "cs3"},
        {"rs", "rw", "e", "e2"},
        {"cd", "rd_n", "wr_n", "ce_n", "fs", "rst_n"},
    };
    if (bit < 0 || bit > 6)
        return NULL;
    const char *name = names[panel->controller - LCDSIM_KS0108][bit];
    if (name && strcmp(name, "e2") == 0 && panel->chips < 2)
        return NULL;
    if (name && strncmp(name, "cs", 2) == 0 && !(panel->selects.pins & 1 << (name[2] - '1')))
        return NULL;
    return name;
}

static int selects_parameter(const struct lcdsim_panel *panel)
{
    const struct lcdsim_selects *selects = &panel->selects;
    if (panel->controller != LCDSIM_KS0108 || strcmp(selects->name, "high") == 0)
        return 0421;
    return selects->idle << 9 | selects->levels[2] << 6 | selects->levels[1] << 3 |
           selects->levels[0];
}

void lcdsim_parameters(const struct lcdsim_panel *panel,
                       struct lcdsim_parameter parameters[LCDSIM_PARAMETERS])
{
    const struct lcdsim_parameter all[LCDSIM_PARAMETERS] = {
        {"CONTROLLER", panel->controller},
        {"WIDTH", panel->module->width},
        {"HEIGHT", panel->module->height},
        {"READBACK", panel->readback},
        {"BUS", panel->bus},
        {"ROM", panel->controller == LCDSIM_HD44780 ? panel->rom : 0},
        {"SPLIT", panel->module->split},
        {"FONT", panel->cell_height == 11 ? 10
                 : panel->cell_width == 6 ? 6
                                          : 8},
        {"SELECTS", selects_parameter(panel)},
        {"ICONS", panel->module->icons},
        {"PAGES", panel->pages},
        {"RAM_BYTES", panel->ram_bytes},
    };
    memcpy(parameters, all, sizeof all);
}

struct lcdsim_key lcdsim_panel_key(const struct lcdsim_panel *panel)
{
    static const char *const roms[] = {"", "-a02", "-cyrillic", ""};
    const struct lcdsim_module *module = panel->module;
    bool odd_selects = selects_parameter(panel) != 0421;
    const char *font = panel->cell_height == 11 ? "-5x10" : panel->cell_width == 6 ? "-6x8" : "";

    struct lcdsim_key key;
    snprintf(key.text, sizeof key.text, "%s-%dx%d%s%s%s%s%s%s%s%s%s",
             lcdsim_controller_name(panel->controller), module->width, module->height,
             module->split ? "-split" : "", module->icons ? "-icons" : "", roms[panel->rom], font,
             panel->bus == 4 ? "-bus4" : "", odd_selects ? "-" : "",
             odd_selects ? panel->selects.name : "", panel->pages == 2 ? "-pages2" : "",
             panel->readback ? "" : "-writeonly");
    for (char *c = key.text; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    return key;
}

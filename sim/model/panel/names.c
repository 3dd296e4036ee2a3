/* A described panel in other people's terms: pin names, Verilog parameters, a key for caches. */
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "model/controllers/list.h"

#define USUAL_SELECTS 0421

const char *lcdsim_controller_name(enum lcdsim_controller controller)
{
    return lcdsim_descriptions[controller - 1]->title;
}

const char *lcdsim_pin_name(const struct lcdsim_panel *panel, int bit)
{
    bool fitted = bit >= 0 && bit < CONTROL_PINS && lcdsim_fitted_pins(panel) >> bit & 1;
    return fitted ? lcdsim_bus_of(panel)->pins[bit].name : NULL;
}

static int selects_parameter(const struct lcdsim_panel *panel)
{
    const struct lcdsim_selects *selects = &panel->selects;
    if (!selects->name || strcmp(selects->name, "high") == 0)
        return USUAL_SELECTS;
    return selects->idle << 9 | selects->levels[2] << 6 | selects->levels[1] << 3 |
           selects->levels[0];
}

void lcdsim_parameters(const struct lcdsim_panel *panel,
                       struct lcdsim_parameter parameters[LCDSIM_PARAMETERS])
{
    bool has_roms = lcdsim_find_option(lcdsim_description_of(panel), "rom");
    int bus = panel->transport == LCDSIM_PARALLEL ? panel->bus : (int)panel->transport;
    int font = panel->cell_height == 11 ? 10 : panel->cell_width == 6 ? 6 : 8;
    const struct lcdsim_parameter all[LCDSIM_PARAMETERS] = {
        {"CONTROLLER", panel->controller, 16},
        {"WIDTH", panel->module->width, 16},
        {"HEIGHT", panel->module->height, 16},
        {"READBACK", panel->readback, 16},
        {"BUS", bus, 16},
        {"ROM", has_roms ? panel->rom : 0, 16},
        {"SPLIT", panel->module->split, 16},
        {"FONT", font, 16},
        {"SELECTS", selects_parameter(panel), 16},
        {"ICONS", panel->module->icons, 16},
        {"PAGES", panel->pages, 16},
        {"RAM_BYTES", panel->ram_bytes, 16},
        {"T_MARGIN_NS", panel->margin_ns, 32},
        {"T_POLL_AFTER_NS", panel->poll_after_ns, 32},
        {"SUPPLY_MV", panel->module->supply_mv, 32},
        {"T_READY_WAIT_NS", panel->ready_wait_ns, 32},
    };
    memcpy(parameters, all, sizeof all);
}

int lcdsim_all_parameters(const struct lcdsim_panel *panel,
                          struct lcdsim_parameter parameters[LCDSIM_MOST_PARAMETERS])
{
    lcdsim_parameters(panel, parameters);
    memcpy(parameters + LCDSIM_PARAMETERS, panel->own, sizeof panel->own);
    return LCDSIM_PARAMETERS + panel->own_count;
}

int lcdsim_parameter_value(const struct lcdsim_panel *panel, const char *name)
{
    struct lcdsim_parameter parameters[LCDSIM_MOST_PARAMETERS];
    int count = lcdsim_all_parameters(panel, parameters);
    for (int i = 0; i < count; i++)
        if (strcmp(parameters[i].name, name) == 0)
            return parameters[i].value;
    return 0;
}

static void add_number(struct lcdsim_key *key, const char *label, int value, int usual)
{
    size_t used = strlen(key->text);
    if (value != usual)
        snprintf(key->text + used, sizeof key->text - used, "-%s%d", label, value);
}

struct lcdsim_key lcdsim_panel_key(const struct lcdsim_panel *panel)
{
    static const char *const roms[] = {"", "-a02", "-cyrillic", ""};
    const struct lcdsim_module *module = panel->module;
    bool odd_selects = selects_parameter(panel) != USUAL_SELECTS;
    static const char *const serial[] = {[LCDSIM_SPI] = "-spi", [LCDSIM_I2C] = "-i2c"};
    const char *bus = panel->transport ? serial[panel->transport] : panel->bus == 4 ? "-bus4" : "";
    const char *font = panel->cell_height == 11 ? "-5x10" : panel->cell_width == 6 ? "-6x8" : "";

    struct lcdsim_key key;
    snprintf(key.text, sizeof key.text, "%s-%dx%d%s%s%s%s%s%s%s%s%s",
             lcdsim_description_of(panel)->name, module->width, module->height,
             module->split ? "-split" : "", module->icons ? "-icons" : "", roms[panel->rom], font,
             bus, odd_selects ? "-" : "", odd_selects ? panel->selects.name : "",
             panel->pages == 2 ? "-pages2" : "", panel->readback ? "" : "-writeonly");
    add_number(&key, "ram", panel->ram_bytes, 8192);
    add_number(&key, "margin", panel->margin_ns, lcdsim_description_of(panel)->margin_ns);
    add_number(&key, "poll", panel->poll_after_ns, 0);
    add_number(&key, "wait", panel->ready_wait_ns, 0);
    add_number(&key, "mv", module->supply_mv, 5000);
    for (int i = 0; i < panel->own_count; i++)
        add_number(&key, "", panel->own[i].value, INT_MIN);
    return key;
}

#include "model/controllers/description.h"

#include <assert.h>
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

const struct pin lcdsim_i2c_pins[CONTROL_PINS] = {
    [1] = {"sda", {"i2csda", "data"}},
    [2] = {"scl", {"i2cscl", "sck", "clk"}},
};

const struct bus *lcdsim_bus_of(const struct lcdsim_panel *panel)
{
    const struct bus *bus = lcdsim_description_of(panel)->buses;
    while (bus[1].name && (bus->transport != panel->transport || bus->width != panel->bus))
        bus++;
    return bus;
}

uint8_t lcdsim_fitted_pins(const struct lcdsim_panel *panel)
{
    const struct description *description = lcdsim_description_of(panel);
    const struct bus *bus = lcdsim_bus_of(panel);
    uint8_t pins = 0;
    for (int bit = 0; bit < CONTROL_PINS; bit++)
        pins |= (bus->pins[bit].name != NULL) << bit;
    return description->absent_pins ? pins & ~description->absent_pins(panel) : pins;
}

const struct bus *lcdsim_find_bus(const struct description *description, const char *name)
{
    for (const struct bus *bus = description->buses; bus->name; bus++)
        if (strcasecmp(name, bus->name) == 0)
            return bus;
    return NULL;
}

const struct own_option *lcdsim_find_option(const struct description *description, const char *name)
{
    for (const struct own_option *option = description->options; option->name; option++)
        if (strcmp(name, option->name) == 0)
            return option;
    return NULL;
}

const char *lcdsim_option_text(const struct lcdsim_panel_options *options, const char *name)
{
    struct lcdsim_panel_options copy = *options;
    return *lcdsim_panel_option(&copy, name);
}

int lcdsim_option_word(const struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                       const char *name, struct lcdsim_error *error)
{
    const struct own_option *option = lcdsim_find_option(lcdsim_description_of(panel), name);
    struct phrase advice = {"use "};
    lcdsim_append_words(&advice, option->words, " or ");
    return lcdsim_choose(lcdsim_capitals(name).text, lcdsim_option_text(options, name),
                         option->words, option->advice ? option->advice : advice.text, error);
}

bool lcdsim_option_number(const struct lcdsim_panel_options *options, const char *name, int least,
                          int most, int *number, struct lcdsim_error *error)
{
    const char *text = lcdsim_option_text(options, name);
    if (!is_given(text))
        return true;
    char *end;
    long value = strtol(text, &end, strncasecmp(text, "0x", 2) == 0 ? 16 : 10);
    if (!isdigit((unsigned char)*text) || *end || value < least || value > most)
        return lcdsim_fail(error, "%s=%s is not possible: use a whole number from %d to %d",
                           lcdsim_capitals(name).text, text, least, most);
    *number = (int)value;
    return true;
}

void lcdsim_add_parameter(struct lcdsim_panel *panel, const char *name, int value)
{
    assert(panel->own_count < LCDSIM_OWN_PARAMETERS);
    panel->own[panel->own_count++] = (struct lcdsim_parameter){.name = name, .value = value};
}

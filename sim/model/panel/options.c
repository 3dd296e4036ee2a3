#include "model/panel/options.h"

#include <string.h>

#include "model/controllers/list.h"

#define COMMON NULL

static const struct {
    const char *name, *harmless;
} rows[] = {
#define PANEL_OPTION(name, value, help, harmless) {name, harmless},
#include "model/panel/options.def"
};

static struct phrase owners_of(const char *option)
{
    struct phrase owners = {""};
    for (const struct description *const *each = lcdsim_descriptions; *each; each++)
        if (lcdsim_find_option(*each, option))
            lcdsim_append(&owners, "%sthe %s", *owners.text ? " and " : "", (*each)->title);
    return owners;
}

bool lcdsim_check_owners(const struct lcdsim_panel *panel,
                         const struct lcdsim_panel_options *options, struct lcdsim_error *error)
{
    const struct description *description = lcdsim_description_of(panel);
    for (size_t i = 0; i < COUNT(rows); i++) {
        const char *name = rows[i].name, *value = lcdsim_option_text(options, name);
        if (rows[i].harmless != COMMON && is_given(value) && strcmp(value, rows[i].harmless) != 0 &&
            !lcdsim_find_option(description, name))
            return lcdsim_fail(error, "%s=%s is not possible on %s (%s): only %s can take it",
                               lcdsim_capitals(name).text, value, panel->module->name,
                               description->title, owners_of(name).text);
    }
    return true;
}

static struct phrase values_of(const struct description *description, const char *name)
{
    struct phrase values = {""};
    const struct own_option *own = lcdsim_find_option(description, name);
    if (own && own->values)
        lcdsim_append(&values, "%s", own->values);
    else if (own)
        lcdsim_append_words(&values, own->words, ", ");
    else if (strcmp(name, "margin") == 0 && description->margin_ns)
        lcdsim_append(&values, "%dns", description->margin_ns);

    for (const struct bus *bus = description->buses; bus->name; bus++) {
        const char *comma = *values.text ? ", " : "";
        if (strcmp(name, "bus") == 0)
            lcdsim_append(&values, "%s%s", comma, bus->name);
        else if (strcmp(name, "address") == 0 && bus->address)
            lcdsim_append(&values, "%s0x%02X", comma, bus->address);
        else if (strcmp(name, "bus-hz") == 0 && bus->hz)
            lcdsim_append(&values, "%s%d on %s", comma, bus->hz, bus->name);
    }
    return values;
}

struct phrase lcdsim_option_values(const char *name, const char *separator)
{
    struct phrase lines = {""};
    for (const struct description *const *each = lcdsim_descriptions; *each; each++) {
        struct phrase values = values_of(*each, name);
        if (*values.text)
            lcdsim_append(&lines, "%s%s: %s", separator, (*each)->title, values.text);
    }
    return lines;
}

/* From a module's name and the wiring options to a checked description. */
#include "model/common/time.h"
#include "model/controllers/list.h"
#include "model/panel/find.h"
#include "model/panel/options.h"

#define WIDEST_MARGIN (10 * LCDSIM_US)

/* I2C keeps the addresses outside these for itself. */
enum { FIRST_ADDRESS = 0x08, LAST_ADDRESS = 0x77, SLOWEST_BUS_HZ = 1000 };

static const struct bus *choose_bus(const struct lcdsim_panel *panel, const char *name,
                                    struct lcdsim_error *error)
{
    const struct description *description = lcdsim_description_of(panel);
    const struct bus *bus =
        is_given(name) ? lcdsim_find_bus(description, name) : description->buses;
    if (bus)
        return bus;

    const char *names[MOST_BUSES + 1];
    for (int i = 0; i <= MOST_BUSES; i++)
        names[i] = description->buses[i].name;
    struct phrase choices = {""};
    lcdsim_append_words(&choices, names, " or ");
    lcdsim_fail(error, "BUS=%s is not possible on %s (%s): use %s", name, panel->module->name,
                description->title, choices.text);
    return NULL;
}

static bool refuse_on_bus(const struct lcdsim_panel *panel, const char *option, const char *value,
                          const char *reason, struct lcdsim_error *error)
{
    return lcdsim_fail(error, "%s=%s is not possible on %s with BUS=%s, which %s", option, value,
                       panel->module->name, lcdsim_bus_of(panel)->name, reason);
}

static bool connect_bus(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                        struct lcdsim_error *error)
{
    const struct bus *bus = choose_bus(panel, options->bus, error);
    int blind = lcdsim_choose("READBACK", options->readback, WORDS("1", "0"), "use 1 or 0", error);
    if (!bus || blind < 0)
        return false;
    panel->transport = bus->transport;
    panel->bus = bus->width;
    panel->readback = !blind && !bus->write_only;
    panel->bus_hz = bus->hz;
    panel->address = bus->address;

    const char *hz = lcdsim_option_text(options, "bus-hz");
    const char *address = lcdsim_option_text(options, "address");
    if (bus->write_only && is_given(options->readback) && !blind)
        return refuse_on_bus(panel, "READBACK", options->readback, "cannot read", error);
    if (!bus->hz && is_given(hz))
        return refuse_on_bus(panel, "BUS_HZ", hz, "has no clock", error);
    if (!bus->address && is_given(address))
        return refuse_on_bus(panel, "ADDRESS", address, "has no addresses", error);
    if (!lcdsim_option_number(options, "bus-hz", SLOWEST_BUS_HZ, bus->most_hz, &panel->bus_hz,
                              error) ||
        !lcdsim_option_number(options, "address", FIRST_ADDRESS, LAST_ADDRESS, &panel->address,
                              error))
        return false;

    if (bus->hz)
        lcdsim_add_parameter(panel, "BUS_HZ", panel->bus_hz);
    if (bus->address)
        lcdsim_add_parameter(panel, "ADDRESS", panel->address);
    return true;
}

bool lcdsim_describe(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                     struct lcdsim_error *error)
{
    const struct lcdsim_module *module = lcdsim_find_module(options->panel, error);
    if (!module)
        return false;
    const struct description *description = lcdsim_descriptions[module->controller - 1];
    *panel = (struct lcdsim_panel){.module = module,
                                   .controller = module->controller,
                                   .chips = 1,
                                   .width = module->width,
                                   .height = module->height,
                                   .pages = 1,
                                   .ram_bytes = 8192,
                                   .margin_ns = description->margin_ns,
                                   .description = description};
    return connect_bus(panel, options, error) && lcdsim_check_owners(panel, options, error) &&
           lcdsim_choose_time("MARGIN", options->margin, WIDEST_MARGIN, &panel->margin_ns, error) &&
           description->describe(panel, options, error);
}

/* From a module's name and the wiring options to a checked description. */
#include <string.h>

#include "model/common/choices.h"
#include "model/common/time.h"
#include "model/controllers/list.h"
#include "model/panel/find.h"

#define WIDEST_MARGIN (10 * LCDSIM_US)

static const char *owner_of(unsigned option)
{
    const struct controller *const *each = lcdsim_controllers;
    while (!((*each)->options & option))
        each++;
    return (*each)->title;
}

/* An option of one controller is refused on the others, unless it says what holds anyway. */
static bool check_foreign_options(const struct lcdsim_panel *panel,
                                  const struct lcdsim_panel_options *options,
                                  struct lcdsim_error *error)
{
    const struct {
        unsigned option;
        const char *name, *value, *harmless, *what;
    } rows[] = {
        {OPTION_BUS, "BUS", options->bus, "8", "a 4-bit bus"},
        {OPTION_ROM, "ROM", options->rom, "", "a choice of ROMs"},
        {OPTION_CS, "CS", options->cs, "", "a choice of chip selects"},
        {OPTION_PAGES, "PAGES", options->pages, "1", "RAM for two pages"},
        {OPTION_RAM, "RAM", options->ram, "", "its RAM outside the chip"},
        {OPTION_POLL_AFTER, "POLL_AFTER", options->poll_after, "0", "clones that need it"},
        {OPTION_CHIP, "CHIP", options->chip, "any", "makes with rules of their own"},
    };
    const struct controller *controller = lcdsim_controller_of(panel);
    for (size_t i = 0; i < COUNT(rows); i++)
        if (!(controller->options & rows[i].option) && is_given(rows[i].value) &&
            strcmp(rows[i].value, rows[i].harmless) != 0)
            return lcdsim_fail(error, "%s=%s is not possible on %s (%s): only the %s has %s",
                               rows[i].name, rows[i].value, panel->module->name, controller->title,
                               owner_of(rows[i].option), rows[i].what);
    return true;
}

bool lcdsim_describe(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                     struct lcdsim_error *error)
{
    const struct lcdsim_module *module = lcdsim_find_module(options->panel, error);
    if (!module)
        return false;
    int blind = lcdsim_choose("READBACK", options->readback, WORDS("1", "0"), "use 1 or 0", error);
    *panel = (struct lcdsim_panel){.module = module,
                                   .controller = module->controller,
                                   .chips = 1,
                                   .width = module->width,
                                   .height = module->height,
                                   .bus = 8,
                                   .readback = !blind,
                                   .pages = 1,
                                   .ram_bytes = 8192};
    panel->margin_ns = lcdsim_controller_of(panel)->margin_ns;
    return blind >= 0 && check_foreign_options(panel, options, error) &&
           lcdsim_choose_time("MARGIN", options->margin, WIDEST_MARGIN, &panel->margin_ns, error) &&
           lcdsim_controller_of(panel)->describe(panel, options, error);
}

const char **lcdsim_panel_option(struct lcdsim_panel_options *options, const char *name)
{
    const char **fields[] = {&options->panel,      &options->bus, &options->readback,
                             &options->cs,         &options->rom, &options->font,
                             &options->pages,      &options->ram, &options->margin,
                             &options->poll_after, &options->chip};
    int index = lcdsim_find_word(name, WORDS("panel", "bus", "readback", "cs", "rom", "font",
                                             "pages", "ram", "margin", "poll-after", "chip"));
    return index < 0 ? NULL : fields[index];
}

/* From a module's name and the wiring options to a checked description. */
#include "base/words.h"
#include "panel/selects.h"

#include <stdio.h>
#include <string.h>
#include <strings.h>

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

static bool given(const char *value)
{
    return value && *value;
}

static const struct lcdsim_module *find_module(const char *name, struct lcdsim_error *error)
{
    char names[400] = "";
    for (const struct lcdsim_module *module = lcdsim_modules; module->name; module++) {
        if (given(name) && strcasecmp(name, module->name) == 0)
            return module;
        size_t used = strlen(names);
        snprintf(names + used, sizeof names - used, " %s", module->name);
    }
    if (given(name))
        lcdsim_fail(error, "unknown panel '%.80s'; the panels are:%s", name, names);
    else
        lcdsim_fail(error, "no panel given; choose one with PANEL= or --panel:%s", names);
    return NULL;
}

/* The position of the value among `choices`, the first being the default; or -1. */
static int choose(const char *option, const char *value, const char *const choices[],
                  const char *allowed, struct lcdsim_error *error)
{
    int index = given(value) ? lcdsim_find_word(value, choices) : 0;
    if (index < 0)
        lcdsim_fail(error, "%s=%s is not possible: %s", option, value, allowed);
    return index;
}

/* An option of one controller is refused on the others, unless it says what holds anyway. */
static bool only_on(enum lcdsim_controller controller, const struct lcdsim_panel *panel,
                    const char *option, const char *value, const char *harmless, const char *what,
                    struct lcdsim_error *error)
{
    if (panel->controller == controller || !given(value) || strcmp(value, harmless) == 0)
        return true;
    return lcdsim_fail(error, "%s=%s is not possible on %s (%s): only the %s has %s", option, value,
                       panel->module->name, lcdsim_controller_name(panel->controller),
                       lcdsim_controller_name(controller), what);
}

static bool describe_ks0108(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                            struct lcdsim_error *error)
{
    panel->chips = panel->width / 64;
    if (given(options->font))
        return lcdsim_fail(error, "FONT=%s is not possible on %s: the KS0108 has no font",
                           options->font, panel->module->name);
    if (!lcdsim_find_selects(given(options->cs) ? options->cs : "high", panel->chips,
                             &panel->selects))
        return lcdsim_fail(error, "CS=%s is not possible: use high, low, swapped or coded",
                           options->cs);
    return true;
}

static bool describe_hd44780(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                             struct lcdsim_error *error)
{
    const struct lcdsim_module *module = panel->module;
    int narrow = choose("BUS", options->bus, WORDS("8", "4"), "use 8 or 4", error);
    int rom = choose("ROM", options->rom, WORDS("a00", "a02", "cyrillic"),
                     "use a00, a02 or cyrillic", error);
    int tall = choose("FONT", options->font, WORDS("5x8", "5x10"),
                      "the HD44780's fonts are 5x8 and 5x10", error);
    if (narrow < 0 || rom < 0 || tall < 0)
        return false;
    if (tall && (module->height > 1 || module->split))
        return lcdsim_fail(error,
                           "FONT=5x10 is not possible on %s: it runs its HD44780 with two lines, "
                           "and the tall font needs one",
                           module->name);

    panel->bus = narrow ? 4 : 8;
    panel->rom = given(options->rom) ? (enum lcdsim_rom)rom : module->rom;
    panel->columns = module->width;
    panel->rows = module->height;
    panel->chips = panel->columns * panel->rows > 80 ? 2 : 1;
    panel->cell_width = 5;
    panel->cell_height = tall ? 11 : 8;
    panel->width = panel->columns * panel->cell_width;
    panel->height = panel->rows * panel->cell_height;
    return true;
}

static bool describe_t6963c(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                            struct lcdsim_error *error)
{
    int narrow = choose("FONT", options->font, WORDS("8x8", "6x8"),
                        "the T6963C's fonts are 8x8 and 6x8", error);
    int extra_pages = choose("PAGES", options->pages, WORDS("1", "2"), "use 1 or 2", error);
    if (narrow < 0 || extra_pages < 0)
        return false;

    panel->rom = LCDSIM_ROM_T6963C;
    panel->cell_width = narrow ? 6 : 8;
    panel->cell_height = 8;
    panel->columns = panel->width / panel->cell_width;
    panel->rows = panel->height / 8;
    panel->pages = 1 + extra_pages;

    int row_bytes = (panel->width + panel->cell_width - 1) / panel->cell_width;
    int needed = row_bytes * (panel->pages * panel->height + panel->rows);
    if (needed > panel->ram_bytes)
        return lcdsim_fail(error,
                           "PAGES=%d with FONT=%dx8 is not possible on %s: graphics and text would "
                           "take %d bytes, and the module has %d",
                           panel->pages, panel->cell_width, panel->module->name, needed,
                           panel->ram_bytes);
    return true;
}

bool lcdsim_describe(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                     struct lcdsim_error *error)
{
    const struct lcdsim_module *module = find_module(options->panel, error);
    if (!module)
        return false;
    int blind = choose("READBACK", options->readback, WORDS("1", "0"), "use 1 or 0", error);
    *panel = (struct lcdsim_panel){.module = module,
                                   .controller = module->controller,
                                   .chips = 1,
                                   .width = module->width,
                                   .height = module->height,
                                   .bus = 8,
                                   .readback = !blind,
                                   .pages = 1,
                                   .ram_bytes = 8192};
    if (blind < 0 ||
        !only_on(LCDSIM_HD44780, panel, "BUS", options->bus, "8", "a 4-bit bus", error) ||
        !only_on(LCDSIM_HD44780, panel, "ROM", options->rom, "", "a choice of ROMs", error) ||
        !only_on(LCDSIM_KS0108, panel, "CS", options->cs, "", "a choice of chip selects", error) ||
        !only_on(LCDSIM_T6963C, panel, "PAGES", options->pages, "1", "RAM for two pages", error))
        return false;

    switch (module->controller) {
    case LCDSIM_KS0108:
        return describe_ks0108(panel, options, error);
    case LCDSIM_HD44780:
        return describe_hd44780(panel, options, error);
    default:
        return describe_t6963c(panel, options, error);
    }
}

const char **lcdsim_panel_option(struct lcdsim_panel_options *options, const char *name)
{
    const char **fields[] = {&options->panel, &options->bus,  &options->readback, &options->cs,
                             &options->rom,   &options->font, &options->pages};
    int index =
        lcdsim_find_word(name, WORDS("panel", "bus", "readback", "cs", "rom", "font", "pages"));
    return index < 0 ? NULL : fields[index];
}

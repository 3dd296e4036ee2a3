/* The sizes of HD44780 modules, and their options. */
#include "model/common/time.h"
#include "model/controllers/hd44780/chip.h"

/* A host that waits longer than an instruction can take has no need to poll. */
#define LONGEST_POLL_AFTER LCDSIM_MS

static const char *trouble_with_size(int columns, int rows)
{
    if (rows != 1 && rows != 2 && rows != 4)
        return "the size is in characters, and an HD44780's one or two lines make 1, 2 or 4 rows";
    if (rows == 1 && columns > HD44780_CELLS)
        return "an HD44780 has 80 characters";
    if (rows > 1 && columns > HD44780_CELLS / 2)
        return "each of an HD44780's two lines has 40 characters";
    return NULL;
}

/* The waits that each make asks for, at its slowest. An unknown chip gets the longest of each. */
static bool choose_waits(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                         struct lcdsim_error *error)
{
    static const struct {
        int poll_after_ns, ready_wait_ns;
    } waits[] = {{80000, 15000}, {0, 0}, {0, 15000}, {0, 5000}, {80000, 0}};
    const char *name = is_given(options->chip)  ? options->chip
                       : panel->module->sunplus ? "splc780d"
                                                : "any";
    int chip =
        lcdsim_choose("CHIP", name, WORDS("any", "splc780d", "hd44780u", "ks0066u", "st7066u"),
                      "use any, splc780d, hd44780u, ks0066u or st7066u", error);
    if (chip < 0)
        return false;
    panel->ready_wait_ns = waits[chip].ready_wait_ns;
    panel->poll_after_ns = panel->readback ? waits[chip].poll_after_ns : 0;
    if (!lcdsim_choose_time("POLL_AFTER", options->poll_after, LONGEST_POLL_AFTER,
                            &panel->poll_after_ns, error))
        return false;
    return panel->readback || !panel->poll_after_ns ||
           lcdsim_fail(error, "POLL_AFTER=%s is not possible with READBACK=0, which never polls",
                       options->poll_after);
}

bool lcdsim_hd44780_describe(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                             struct lcdsim_error *error)
{
    const struct lcdsim_module *module = panel->module;
    const char *trouble = trouble_with_size(module->width, module->height);
    if (trouble)
        return refuse_size(panel, trouble, error);
    int narrow = lcdsim_choose("BUS", options->bus, WORDS("8", "4"), "use 8 or 4", error);
    int rom = lcdsim_choose("ROM", options->rom, WORDS("a00", "a02", "cyrillic"),
                            "use a00, a02 or cyrillic", error);
    int tall = lcdsim_choose("FONT", options->font, WORDS("5x8", "5x10"),
                             "the HD44780's fonts are 5x8 and 5x10", error);
    if (narrow < 0 || rom < 0 || tall < 0 || !choose_waits(panel, options, error))
        return false;
    if (tall && (module->height > 1 || module->split))
        return lcdsim_fail(error,
                           "FONT=5x10 is not possible on %s: it runs its HD44780 with two lines, "
                           "and the tall font needs one",
                           module->name);

    panel->bus = narrow ? 4 : 8;
    panel->rom = is_given(options->rom) ? (enum lcdsim_rom)rom : module->rom;
    panel->columns = module->width;
    panel->rows = module->height;
    panel->chips = panel->columns * panel->rows > HD44780_CELLS ? 2 : 1;
    panel->cell_width = 5;
    panel->cell_height = tall ? 11 : 8;
    panel->width = panel->columns * panel->cell_width;
    panel->height = panel->rows * panel->cell_height;
    return true;
}

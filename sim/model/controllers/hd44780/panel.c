/* The HD44780's description. */
#include "model/common/time.h"
#include "model/controllers/description.h"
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

static const char *const chips[] = {"any", "splc780d", "hd44780u", "ks0066u", "st7066u", NULL};

/* The waits that each make asks for, at its slowest. An unknown chip gets the longest of each. */
static bool choose_waits(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                         struct lcdsim_error *error)
{
    static const struct {
        int poll_after_ns, ready_wait_ns;
    } waits[] = {{80000, 15000}, {0, 0}, {0, 15000}, {0, 5000}, {80000, 0}};
    int chip = lcdsim_option_word(panel, options, "chip", error);
    if (chip < 0)
        return false;
    if (!is_given(options->chip) && panel->module->sunplus)
        chip = lcdsim_find_word("splc780d", chips);
    panel->ready_wait_ns = waits[chip].ready_wait_ns;
    panel->poll_after_ns = panel->readback ? waits[chip].poll_after_ns : 0;
    if (!lcdsim_choose_time("POLL_AFTER", options->poll_after, LONGEST_POLL_AFTER,
                            &panel->poll_after_ns, error))
        return false;
    return panel->readback || !panel->poll_after_ns ||
           lcdsim_fail(error, "POLL_AFTER=%s is not possible with READBACK=0, which never polls",
                       options->poll_after);
}

static bool describe(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                     struct lcdsim_error *error)
{
    const struct lcdsim_module *module = panel->module;
    const char *trouble = trouble_with_size(module->width, module->height);
    if (trouble)
        return refuse_size(panel, trouble, error);
    int rom = lcdsim_option_word(panel, options, "rom", error);
    int tall = lcdsim_option_word(panel, options, "font", error);
    if (rom < 0 || tall < 0 || !choose_waits(panel, options, error))
        return false;
    if (tall && (module->height > 1 || module->split))
        return lcdsim_fail(error,
                           "FONT=5x10 is not possible on %s: it runs its HD44780 with two lines, "
                           "and the tall font needs one",
                           module->name);

    if (panel->transport == LCDSIM_I2C && module->width * module->height > HD44780_CELLS)
        return refuse_size(panel, "it has two enables, and an I2C backpack has a pin for one",
                           error);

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

static uint8_t absent_pins(const struct lcdsim_panel *panel)
{
    enum { SECOND_ENABLE = 1 << 3 };
    return panel->chips < 2 ? SECOND_ENABLE : 0;
}

static const struct pin pins[CONTROL_PINS] = {
    {"rs", {"di", "a0"}, PIN_NEEDED},
    {"rw", {"rnw", "rwn"}, PIN_IDLE},
    {"e", {"en", "enable", "e1", "en1"}, PIN_NEEDED},
    {"e2", {"en2"}, PIN_NEEDED},
};

const struct description lcdsim_hd44780_description = {
    .name = "hd44780",
    .title = "HD44780",
    .sizes = "One row of up to 80 cells, or 2 or 4 rows of up to 40",
    .core = "hd44780",
    .margin_ns = LCDSIM_USUAL_MARGIN_NS,
    .buses = {{.name = "8", .width = 8, .pins = pins},
              {.name = "4", .width = 4, .pins = pins},
              {"i2c", LCDSIM_I2C, 4, lcdsim_i2c_pins, .write_only = true, .hz = 100000,
               .most_hz = 400000, .address = 0x27}},
    .options = {{"rom", WORDS("a00", "a02", "cyrillic"),
                 .values = "the module's own, a00, a02, cyrillic"},
                {"font", .words = WORDS("5x8", "5x10")},
                {"chip", chips,
                 .values = "the module's own or any, splc780d, hd44780u, ks0066u, st7066u"},
                {"poll-after", .values = "what the chip needs, or up to 1ms"}},
    .describe = describe,
    .absent_pins = absent_pins,
    .model = &lcdsim_hd44780,
};

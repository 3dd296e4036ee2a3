/* The KS0108's description. */
#include "model/controllers/description.h"
#include "model/controllers/ks0108/chip.h"

static const char *trouble_with_size(int width, int height)
{
    if (height < 32 || height > 64)
        return "the size is in dots, and a KS0108 drives 32 to 64 rows";
    if (width > 64 * LCDSIM_MAX_CHIPS)
        return "a KS0108 drives 64 columns, and lcdfb has selects for three, which is 192";
    if (width % 8)
        return "a row of the canvas is whole bytes, so the width is a multiple of 8";
    return NULL;
}

static bool describe(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                     struct lcdsim_error *error)
{
    const char *trouble = trouble_with_size(panel->width, panel->height);
    if (trouble)
        return refuse_size(panel, trouble, error);
    panel->chips = (panel->width + 63) / 64;
    return lcdsim_option_word(panel, options, "cs", error) >= 0 &&
           lcdsim_ks0108_find_selects(is_given(options->cs) ? options->cs : "high", panel->chips,
                                      &panel->selects);
}

static uint8_t absent_pins(const struct lcdsim_panel *panel)
{
    return ks0108_select_pins(~(unsigned)panel->selects.pins);
}

static const struct pin pins[CONTROL_PINS] = {
    {"rs", {"di", "a0"}, PIN_NEEDED},
    {"rw", {"rnw", "rwn"}, PIN_IDLE},
    {"e", {"en", "enable", "e1", "en1"}, PIN_NEEDED},
    {"cs1", {"csa", "cs1n", "ncs1"}, PIN_NEEDED},
    {"cs2", {"csb", "cs2n", "ncs2"}, PIN_NEEDED},
    {"rst_n", {RESET_ALIASES}, PIN_IDLE},
    {"cs3", {"csc", "cs3n", "ncs3"}, PIN_NEEDED},
};

const struct description lcdsim_ks0108_description = {
    .name = "ks0108",
    .title = "KS0108",
    .sizes = "8 to 192 dots across, in steps of 8, by 32 to 64",
    .core = "ks0108",
    .margin_ns = LCDSIM_USUAL_MARGIN_NS,
    .buses = {{.name = "8", .width = 8, .pins = pins}},
    .options = {{"cs", .words = WORDS("high", "low", "swapped", "coded")}},
    .describe = describe,
    .absent_pins = absent_pins,
    .model = &lcdsim_ks0108,
};

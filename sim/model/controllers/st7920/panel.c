/* The ST7920's description. */
#include "model/common/time.h"
#include "model/controllers/description.h"

#define SHEET_WAIT_NS 72000

extern const struct controller lcdsim_st7920;

static bool describe(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                     struct lcdsim_error *error)
{
    int wait_ns = SHEET_WAIT_NS;
    if (!lcdsim_choose_time("WAIT", lcdsim_option_text(options, "wait"), LCDSIM_MS, &wait_ns,
                            error))
        return false;
    lcdsim_add_parameter(panel, "T_WAIT_NS", wait_ns);
    if (panel->transport == LCDSIM_PARALLEL && !panel->readback)
        return lcdsim_fail(error,
                           "READBACK=0 is not possible on %s: use BUS=spi, which never reads",
                           panel->module->name);
    if (panel->width != 128 || panel->height != 64)
        return refuse_size(panel, "the ST7920 modules that lcdfb knows are 128x64", error);
    panel->cell_width = 8;
    panel->cell_height = 16;
    panel->columns = panel->width / panel->cell_width;
    panel->rows = panel->height / panel->cell_height;
    return true;
}

static const struct pin parallel_pins[CONTROL_PINS] = {
    {"rs", {"di", "a0"}, PIN_NEEDED},
    {"rw", {"rnw", "rwn"}, PIN_IDLE},
    {"e", {"en", "enable"}, PIN_NEEDED},
    [5] = {"rst_n", {RESET_ALIASES}, PIN_IDLE},
};

/* The same three pins of the module, with PSB low. */
static const struct pin serial_pins[CONTROL_PINS] = {
    {"cs", {"rs", "ss"}, PIN_NEEDED},
    {"mosi", {MOSI_ALIASES, "rw"}, PIN_NEEDED},
    {"sck", {SCK_ALIASES, "e", "en"}, PIN_NEEDED},
    [5] = {"rst_n", {RESET_ALIASES}, PIN_IDLE},
};

const struct description lcdsim_st7920_description = {
    .name = "st7920",
    .title = "ST7920",
    .sizes = "128x64",
    .core = "st7920",
    .margin_ns = LCDSIM_USUAL_MARGIN_NS,
    .buses = {{"8", LCDSIM_PARALLEL, 8, parallel_pins},
              {"4", LCDSIM_PARALLEL, 4, parallel_pins},
              {"spi", LCDSIM_SPI, 8, serial_pins, .write_only = true, .hz = 1500000,
               .most_hz = 1500000}},
    .options = {{"wait", NULL, "72us, or up to 1ms"}},
    .describe = describe,
    .model = &lcdsim_st7920,
};

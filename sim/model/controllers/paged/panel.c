/* The descriptions of the ST7565, the SSD1306 and the SH1106. */
#include "model/controllers/description.h"

extern const struct controller lcdsim_st7565, lcdsim_ssd1306, lcdsim_sh1106;

static bool describe(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                     struct lcdsim_error *error)
{
    (void)options;
    bool may_be_low = panel->controller == LCDSIM_SSD1306;
    if (panel->width == 128 && (panel->height == 64 || (panel->height == 32 && may_be_low)))
        return true;
    return refuse_size(panel, may_be_low ? "use 128x64 or 128x32" : "use 128x64", error);
}

/* Bit 0 of MIRRORED says that the picture is upright under 0xA1, not 0xA0; bit 1, under 0xC0, not
 * 0xC8. COLUMN_OFFSET counts under those. */
static bool describe_st7565(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                            struct lcdsim_error *error)
{
    int offset = 0;
    int seventh = lcdsim_option_word(panel, options, "bias", error);
    int direction = lcdsim_option_word(panel, options, "direction", error);
    if (seventh < 0 || direction < 0 ||
        !lcdsim_option_number(options, "column-offset", 0, 4, &offset, error))
        return false;
    lcdsim_add_parameter(panel, "BIAS", seventh ? 7 : 9);
    lcdsim_add_parameter(panel, "COLUMN_OFFSET", offset);
    lcdsim_add_parameter(panel, "MIRRORED", direction);
    return describe(panel, options, error);
}

static const struct pin spi_pins[CONTROL_PINS] = {
    {"dc", {"a0", "rs", "cd"}, PIN_NEEDED},
    {"mosi", {MOSI_ALIASES}, PIN_NEEDED},
    {"sck", {SCK_ALIASES}, PIN_NEEDED},
    {"cs_n", {"cs", "ncs", "ss", "ssn", "nss"}, PIN_LOW},
    [5] = {"rst_n", {RESET_ALIASES}, PIN_IDLE},
};

#define SPI(usual, most)                                                                           \
    {                                                                                              \
        "spi", LCDSIM_SPI, 8, spi_pins, .write_only = true, .hz = usual, .most_hz = most           \
    }
#define I2C                                                                                        \
    {                                                                                              \
        "i2c", LCDSIM_I2C, 8, lcdsim_i2c_pins, .write_only = true, .hz = 400000,                   \
                                               .most_hz = 1000000, .address = 0x3c                 \
    }

const struct description lcdsim_st7565_description = {
    .name = "st7565",
    .title = "ST7565",
    .sizes = "128x64",
    .core = "paged",
    .margin_ns = LCDSIM_USUAL_MARGIN_NS,
    .buses = {SPI(4000000, 20000000)},
    .options = {{"bias", WORDS("9", "7"), NULL},
                {"column-offset", NULL, "0 to 4"},
                {"direction", WORDS("normal", "mirror-x", "mirror-y", "rotated"), NULL}},
    .describe = describe_st7565,
    .model = &lcdsim_st7565,
};

const struct description lcdsim_ssd1306_description = {
    .name = "ssd1306",
    .title = "SSD1306",
    .sizes = "128x64 or 128x32",
    .core = "paged",
    .margin_ns = LCDSIM_USUAL_MARGIN_NS,
    .buses = {SPI(8000000, 10000000), I2C},
    .describe = describe,
    .model = &lcdsim_ssd1306,
};

const struct description lcdsim_sh1106_description = {
    .name = "sh1106",
    .title = "SH1106",
    .sizes = "128x64",
    .core = "paged",
    .margin_ns = LCDSIM_USUAL_MARGIN_NS,
    .buses = {SPI(4000000, 4000000), I2C},
    .describe = describe,
    .model = &lcdsim_sh1106,
};

/* Sitronix ST7565R at 3.3 V, which is what modules have. Its commands are the ST7565's and 0xF8. */
#include "model/controllers/paged/chip.h"
#include "model/transport/spi/spi.h"

#define RESET_CONTRAST 0x20
#define RESET_RATIO    4

static const struct spi_timing spi = {
    .cycle = 50 * LCDSIM_NS,
    .high = 25 * LCDSIM_NS,
    .low = 25 * LCDSIM_NS,
    .data_setup = 20 * LCDSIM_NS,
    .data_hold = 10 * LCDSIM_NS,
    .dc_setup = 20 * LCDSIM_NS,
    .dc_hold = 10 * LCDSIM_NS,
    .select_setup = 20 * LCDSIM_NS,
    .select_hold = 40 * LCDSIM_NS,
};

static void set_supplies(struct lcdsim *model, const uint8_t bytes[])
{
    page_chip(model)->supplied = (bytes[0] & ALL_SUPPLIES) == ALL_SUPPLIES;
}

/* Less than the pin does: the display stays on, with its supplies, bias and segment order. */
static void reset_by_command(struct lcdsim *model, const uint8_t bytes[])
{
    (void)bytes;
    struct page_chip *chip = page_chip(model);
    uint8_t *registers = chip->registers;
    registers[REG_START_LINE] = registers[REG_PAGE] = registers[REG_COM_REVERSE] = 0;
    registers[REG_CONTRAST] = RESET_CONTRAST;
    registers[REG_RESISTOR_RATIO] = RESET_RATIO;
    chip->column = 0;
    chip->modifying = chip->in_test_mode = chip->page_unknown = chip->column_unknown = false;
}

static void enter_test_mode(struct lcdsim *model, const uint8_t bytes[])
{
    page_chip(model)->in_test_mode = true;
    lcdsim_breach(model, is_out_of_sync(model, 0), 0, "undefined instruction",
                  "0x%02x, which is for the maker's tests", bytes[0]);
}

static const struct page_command commands[] = {
    {{0x20, 0x27}, 0, "resistor ratio", .sets = REG_RESISTOR_RATIO, .mask = 7, RESET_RATIO},
    {{0x28, 0x2f}, 0, "power control", .sets = REG_SUPPLY, .mask = 7, .run = set_supplies},
    {{0x81, 0x81}, 1, "contrast", .sets = REG_CONTRAST, .mask = 0x3f, RESET_CONTRAST},
    {{0xa2, 0xa3}, 0, "bias", .sets = REG_BIAS, .mask = 1},
    {{0xac, 0xac}, 0, .name = "static indicator off"},
    {{0xad, 0xad}, 1, "static indicator on", .mask = 3},
    {{0xb8, 0xb8}, 0, "page", .sets = REG_PAGE, .mask = 0x0f},
    {{0xc0, 0xcf}, 0, "COM reverse", .sets = REG_COM_REVERSE, .mask = 8},
    {{0xe0, 0xe0}, 0, "read-modify-write", .run = lcdsim_page_begin_modify},
    {{0xe2, 0xe2}, 0, "reset command", .run = reset_by_command},
    {{0xee, 0xee}, 0, "end", .run = lcdsim_page_end_modify},
    {{0xf8, 0xf8}, 1, "booster ratio", .sets = REG_BOOSTER, .mask = 3},
    {{0xf0, 0xff}, 0, "test mode", .run = enter_test_mode},
    {.name = NULL},
};

static const struct page_variant variant = {
    .columns = 132,
    .reset = {.pulse = LCDSIM_US, .ready = LCDSIM_US},
    .commands = commands,
};

const struct controller lcdsim_st7565 = {
    .interfaces = {[LCDSIM_SPI] = {&lcdsim_spi_four_wire, SPI_RST_N, .spi = &spi}},
    .variant = &variant,
    PAGE_OPERATIONS,
};

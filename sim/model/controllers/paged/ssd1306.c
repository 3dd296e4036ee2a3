/* Solomon Systech SSD1306. */
#include <string.h>

#include "model/controllers/paged/chip.h"
#include "model/transport/i2c/i2c.h"
#include "model/transport/spi/spi.h"

#define FRAME (10 * LCDSIM_MS) /* about that, at the clock settings of a reset */

static const struct spi_timing spi = {
    .cycle = 100 * LCDSIM_NS,
    .high = 20 * LCDSIM_NS,
    .low = 20 * LCDSIM_NS,
    .data_setup = 15 * LCDSIM_NS,
    .data_hold = 15 * LCDSIM_NS,
    .dc_setup = 15 * LCDSIM_NS,
    .dc_hold = 15 * LCDSIM_NS,
    .select_setup = 20 * LCDSIM_NS,
    .select_hold = 10 * LCDSIM_NS,
};

/* The sheet has no high, low or valid time, so those are fast mode's. */
static const struct i2c_timing i2c = {
    .cycle = 2500 * LCDSIM_NS,
    .high = 600 * LCDSIM_NS,
    .low = 1300 * LCDSIM_NS,
    .data_setup = 100 * LCDSIM_NS,
    .data_hold = 300 * LCDSIM_NS,
    .start_setup = 600 * LCDSIM_NS,
    .start_hold = 600 * LCDSIM_NS,
    .stop_setup = 600 * LCDSIM_NS,
    .bus_free = 1300 * LCDSIM_NS,
    .data_valid = 900 * LCDSIM_NS,
};

static bool is_addressing(uint8_t mode)
{
    return (mode & 3) != 3;
}

static bool is_multiplex(uint8_t ratio)
{
    return (ratio & 0x3f) >= 15;
}

static void set_columns(struct lcdsim *model, const uint8_t bytes[])
{
    struct page_chip *chip = page_chip(model);
    chip->columns = (struct range){bytes[1] & 0x7f, bytes[2] & 0x7f};
    chip->column = chip->columns.first;
    chip->column_unknown = false;
}

static void set_pages(struct lcdsim *model, const uint8_t bytes[])
{
    struct page_chip *chip = page_chip(model);
    chip->pages = (struct range){bytes[1] & 7, bytes[2] & 7};
    chip->registers[REG_PAGE] = chip->pages.first;
    chip->page_unknown = false;
}

static void set_up_scroll(struct lcdsim *model, const uint8_t bytes[])
{
    static const int frames[] = {5, 64, 128, 256, 3, 4, 25, 2};
    struct scroll *scroll = &page_chip(model)->scroll;
    if (scroll->active) {
        lcdsim_breach(model, page_excused(model, SUSPECT_SCROLL), 0, "write while scrolling",
                      "a new set-up, with no 0x2e since 0x2f");
        return;
    }
    scroll->left = bytes[0] == 0x27 || bytes[0] == 0x2a;
    scroll->pages = (struct range){bytes[2] & 7, bytes[4] & 7};
    scroll->step = frames[bytes[3] & 7] * FRAME;
}

static void switch_scroll(struct lcdsim *model, const uint8_t bytes[])
{
    struct page_chip *chip = page_chip(model);
    for (int page = 0; page < 8; page++) {
        uint8_t was[128];
        memcpy(was, chip->ram[page], sizeof was);
        int scrolled = lcdsim_page_scrolled(model, page);
        for (int segment = 0; scrolled && segment < 128; segment++)
            store_byte(model, &chip->ram[page][(segment + scrolled) % 128], was[segment]);
    }
    chip->scroll.active = bytes[0] & 1;
    chip->scroll.began = model->now;
    trust_setting(model, 0, SUSPECT_SCROLL);
}

static void switch_pump(struct lcdsim *model, const uint8_t bytes[])
{
    lcdsim_page_switch_pump(model, bytes[1] & 4);
}

static const struct page_command commands[] = {
    {{0x20, 0x20}, 1, "addressing", .sets = REG_ADDRESSING, 3, ADDRESSING_PAGE, is_addressing},
    {{0x21, 0x21}, 2, "columns", .run = set_columns},
    {{0x22, 0x22}, 2, "pages", .run = set_pages},
    {{0x23, 0x23}, 1, "fade", .sets = REG_FADE, .mask = 0x3f},
    {{0x26, 0x27}, 6, "horizontal scroll", .run = set_up_scroll},
    {{0x29, 0x2a}, 5, "diagonal scroll", .run = set_up_scroll},
    {{0x2e, 0x2f}, 0, "scrolling", .mask = 1, .run = switch_scroll},
    {{0x81, 0x81}, 1, "contrast", .sets = REG_CONTRAST, .mask = 0xff, 0x7f},
    {{0x8d, 0x8d}, 1, "charge pump", .sets = REG_SUPPLY, .mask = 4, .run = switch_pump},
    {{0xa3, 0xa3}, 2, .name = "vertical scroll area"},
    {{0xa8, 0xa8}, 1, "multiplex", .sets = REG_MULTIPLEX, .mask = 0x3f, 63, is_multiplex},
    {{0xd3, 0xd3}, 1, "offset", .sets = REG_OFFSET, .mask = 0x3f},
    {{0xd5, 0xd5}, 1, "clock", .sets = REG_CLOCK, .mask = 0xff, 0x80},
    {{0xd6, 0xd6}, 1, "zoom", .sets = REG_ZOOM, .mask = 1},
    {{0xd9, 0xd9}, 1, "precharge", .sets = REG_PRECHARGE, 0xff, 0x22, lcdsim_page_is_precharge},
    {{0xda, 0xda}, 1, "COM pins", .sets = REG_COM_PINS, .mask = 0x30, COM_ALTERNATIVE},
    {{0xdb, 0xdb}, 1, "VCOM", .sets = REG_VCOM, .mask = 0x70, 2},
    {.name = NULL},
};

static const struct page_variant variant = {
    .columns = 128,
    .oled = true,
    .reset = {.pulse = 3 * LCDSIM_US},
    .commands = commands,
};

const struct controller lcdsim_ssd1306 = {
    .interfaces = {[LCDSIM_SPI] = {&lcdsim_spi_four_wire, SPI_RST_N, .spi = &spi},
                   [LCDSIM_I2C] = {&lcdsim_i2c_control_byte, .i2c = &i2c}},
    .variant = &variant,
    PAGE_OPERATIONS,
};

/* Sino Wealth SH1106, from 2.4 V. */
#include "model/controllers/paged/chip.h"
#include "model/transport/i2c/i2c.h"
#include "model/transport/spi/spi.h"

enum { STATUS_BUSY = 0x80, STATUS_OFF = 0x40 };

static const struct spi_timing spi = {
    .cycle = 250 * LCDSIM_NS,
    .high = 100 * LCDSIM_NS,
    .low = 100 * LCDSIM_NS,
    .data_setup = 100 * LCDSIM_NS,
    .data_hold = 100 * LCDSIM_NS,
    .dc_setup = 150 * LCDSIM_NS,
    .dc_hold = 150 * LCDSIM_NS,
    .select_setup = 120 * LCDSIM_NS,
    .select_hold = 60 * LCDSIM_NS,
};

static const struct i2c_timing i2c = {
    .cycle = 2500 * LCDSIM_NS,
    .high = 600 * LCDSIM_NS,
    .low = 1300 * LCDSIM_NS,
    .data_setup = 100 * LCDSIM_NS,
    .start_setup = 600 * LCDSIM_NS,
    .start_hold = 600 * LCDSIM_NS,
    .stop_setup = 600 * LCDSIM_NS,
    .bus_free = 1300 * LCDSIM_NS,
    .data_valid = 900 * LCDSIM_NS,
};

static bool is_pump_setting(uint8_t operand)
{
    return (operand | 1) == 0x8b;
}

/* The sheet wants the display off for this. A host that cannot read has to repeat it, though, so
 * only a change counts. */
static void switch_pump(struct lcdsim *model, const uint8_t bytes[])
{
    const uint8_t *registers = page_chip(model)->registers;
    if (registers[REG_ON] && registers[REG_SUPPLY] != (bytes[1] & 1))
        lcdsim_breach(model, is_recovering(model, 0), 0, "pump switched while on",
                      "0xad 0x%02x, needs the display off", bytes[1]);
    lcdsim_page_switch_pump(model, bytes[1] & 1);
}

static const struct page_command commands[] = {
    {{0x30, 0x33}, 0, "pump voltage", .sets = REG_PUMP_VOLTAGE, .mask = 3, 2},
    {{0x81, 0x81}, 1, "contrast", .sets = REG_CONTRAST, .mask = 0xff, 0x80},
    {{0xa8, 0xa8}, 1, "multiplex", .sets = REG_MULTIPLEX, .mask = 0x3f, 63},
    {{0xad, 0xad}, 1, "charge pump", .sets = REG_SUPPLY, 1, 1, is_pump_setting, switch_pump},
    {{0xc0, 0xcf}, 0, "COM reverse", .sets = REG_COM_REVERSE, .mask = 8},
    {{0xd3, 0xd3}, 1, "offset", .sets = REG_OFFSET, .mask = 0x3f},
    {{0xd5, 0xd5}, 1, "clock", .sets = REG_CLOCK, .mask = 0xff, 0x50},
    {{0xd9, 0xd9}, 1, "precharge", .sets = REG_PRECHARGE, 0xff, 0x22, lcdsim_page_is_precharge},
    {{0xda, 0xda}, 1, "COM pins", .sets = REG_COM_PINS, .mask = 0x10, COM_ALTERNATIVE},
    {{0xdb, 0xdb}, 1, "VCOM", .sets = REG_VCOM, .mask = 0xff, 0x35},
    {{0xe0, 0xe0}, 0, "read-modify-write", .run = lcdsim_page_begin_modify},
    {{0xee, 0xee}, 0, "end", .run = lcdsim_page_end_modify},
    {.name = NULL},
};

/* Only I2C can ask. A read gives the byte that the one before it fetched. */
static uint8_t answer(const struct lcdsim *model, const struct access *access, lcdsim_time time,
                      lcdsim_time *until)
{
    (void)time;
    (void)until;
    const struct page_chip *chip = page_chip(model);
    if (access->data)
        return chip->latch;
    return (model->faults.stuck[0] ? STATUS_BUSY : 0) | (chip->registers[REG_ON] ? 0 : STATUS_OFF);
}

static const struct page_variant variant = {
    .columns = 132,
    .first_column = 2,
    .oled = true,
    .reset = {5 * LCDSIM_US, LCDSIM_US, .first_pulse = 10 * LCDSIM_US,
              .first_ready = 2 * LCDSIM_US},
    .commands = commands,
};

const struct controller lcdsim_sh1106 = {
    .interfaces = {[LCDSIM_SPI] = {&lcdsim_spi_four_wire, SPI_RST_N, .spi = &spi},
                   [LCDSIM_I2C] = {&lcdsim_i2c_control_byte, .i2c = &i2c}},
    .variant = &variant,
    .answer = answer,
    PAGE_OPERATIONS,
};

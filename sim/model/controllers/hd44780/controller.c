/* The HD44780's model, with the meaning of its pins and its times. */
#include "model/controllers/hd44780/chip.h"
#include "model/transport/i2c/i2c.h"
#include "model/transport/parallel/parallel.h"

enum { RS = 1, RW = 2, E1 = 4, E2 = 8 };

static const struct bus_timing *timing(const struct lcdsim_module *module)
{
    static const struct bus_timing at_5_volts = {
        .cycle = 500 * LCDSIM_NS,
        .pulse = 230 * LCDSIM_NS,
        .address_setup = 40 * LCDSIM_NS,
        .address_hold = 10 * LCDSIM_NS,
        .data_setup = 80 * LCDSIM_NS,
        .data_hold = 10 * LCDSIM_NS,
        .access = 160 * LCDSIM_NS,
        .read_hold = 5 * LCDSIM_NS,
        .release = 5 * LCDSIM_NS,
    };
    /* The worst of the Hitachi, Sunplus, Winstar and Electronic Assembly sheets. */
    static const struct bus_timing any_module = {
        .cycle = 1200 * LCDSIM_NS,
        .pulse = 450 * LCDSIM_NS,
        .address_setup = 140 * LCDSIM_NS,
        .address_hold = 20 * LCDSIM_NS,
        .data_setup = 195 * LCDSIM_NS,
        .data_hold = 10 * LCDSIM_NS,
        .access = 360 * LCDSIM_NS,
        .read_hold = 5 * LCDSIM_NS,
        .release = 20 * LCDSIM_NS,
    };
    return module->fast_bus ? &at_5_volts : &any_module;
}

static uint8_t idle(const struct lcdsim_panel *panel)
{
    (void)panel;
    return 0;
}

static struct request decode(const struct lcdsim_panel *panel, int port, uint8_t ctl)
{
    (void)panel;
    return (struct request){
        .strobe = ctl & E1 << port, .read = ctl & RW, .data = ctl & RS, .chips = 1 << port};
}

static uint8_t lines(const struct lcdsim *model, int index)
{
    return hd44780_at(model, index)->wide_bus && model->panel.bus == 8 ? 0xff : 0xf0;
}

static bool is_instruction(const struct lcdsim *model, uint8_t code)
{
    (void)model;
    return code != 0;
}

static bool is_function_set(const struct access *write)
{
    return !write->data && (write->value & 0xe0) == 0x20;
}

/* On a 4-bit bus one such strobe could be the second half of any instruction. */
static bool initialises(const struct lcdsim_panel *panel, const struct access *writes, size_t count)
{
    return count == 0 || (is_function_set(&writes[0]) &&
                          (panel->bus == 8 || (count > 1 && is_function_set(&writes[1]))));
}

static const struct parallel_rules parallel = {
    .address_pins = RS | RW,
    .read_pin = RW,
    .pull_ups = true,
    .strobe_a_chip = true,
    .pulse_rule = "E high",
    .setup_rule = "address setup",
    .hold_rule = "address hold",
    .timing = timing,
    .idle = idle,
    .decode = decode,
    .lines = lines,
};

const struct controller lcdsim_hd44780 = {
    .interfaces = {[LCDSIM_PARALLEL] = {&lcdsim_parallel, .parallel = &parallel},
                   [LCDSIM_I2C] = {&lcdsim_i2c_backpack, .parallel = &parallel,
                                   .i2c = &lcdsim_backpack_timing}},
    .glass = {lcdsim_hd44780_draw, lcdsim_hd44780_read_row},
    .has_parts = true,
    .can_lose_sync = true,
    .state_size = MAX_PORTS * sizeof(struct hd44780),
    .busy = {[LCDSIM_FAST] = 29 * LCDSIM_US,
             [LCDSIM_TYPICAL] = 38 * LCDSIM_US,
             [LCDSIM_SLOW] = 100 * LCDSIM_US},
    .long_busy = {[LCDSIM_FAST] = 1160 * LCDSIM_US,
                  [LCDSIM_TYPICAL] = 1520 * LCDSIM_US,
                  [LCDSIM_SLOW] = 4100 * LCDSIM_US},
    .power_up = lcdsim_hd44780_power_up,
    .reset = lcdsim_hd44780_reset,
    .answer = lcdsim_hd44780_answer,
    .take = lcdsim_hd44780_take,
    .is_instruction = is_instruction,
    .corrupt = lcdsim_hd44780_corrupt,
    .initialises = initialises,
};

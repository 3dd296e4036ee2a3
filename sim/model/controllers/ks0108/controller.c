/* The KS0108's model, with the meaning of its pins and its times. */
#include "model/controllers/ks0108/chip.h"
#include "model/transport/parallel/parallel.h"

enum { RS = 1, RW = 2, E = 4, CS1 = 8, CS2 = 16, RST_N = 32, CS3 = 64 };

/* The KS0108B's figures. The NT7108C asks for less data setup, but no module promises one. */
static const struct bus_timing *timing(const struct lcdsim_module *module)
{
    static const struct bus_timing at_5_volts = {
        .cycle = 1000 * LCDSIM_NS,
        .pulse = 450 * LCDSIM_NS,
        .gap = 450 * LCDSIM_NS,
        .address_setup = 140 * LCDSIM_NS,
        .address_hold = 10 * LCDSIM_NS,
        .data_setup = 200 * LCDSIM_NS,
        .data_hold = 10 * LCDSIM_NS,
        .access = 320 * LCDSIM_NS,
        .read_hold = 20 * LCDSIM_NS,
        .release = 20 * LCDSIM_NS,
    };
    /* Inferred, since no sheet has figures below 4.5 V: twice those above. The HD44780U, which is
     * specified at both supplies, needs about that. */
    static const struct bus_timing at_3_volts = {
        .cycle = 2000 * LCDSIM_NS,
        .pulse = 900 * LCDSIM_NS,
        .gap = 900 * LCDSIM_NS,
        .address_setup = 280 * LCDSIM_NS,
        .address_hold = 20 * LCDSIM_NS,
        .data_setup = 400 * LCDSIM_NS,
        .data_hold = 20 * LCDSIM_NS,
        .access = 640 * LCDSIM_NS,
        .read_hold = 20 * LCDSIM_NS,
        .release = 40 * LCDSIM_NS,
    };
    return module->supply_mv < 4500 ? &at_3_volts : &at_5_volts;
}

static uint8_t idle(const struct lcdsim_panel *panel)
{
    return RST_N | ks0108_select_pins(panel->selects.idle);
}

static struct request decode(const struct lcdsim_panel *panel, int port, uint8_t ctl)
{
    (void)port;
    struct request request = {.strobe = ctl & E, .read = ctl & RW, .data = ctl & RS};
    int pins = (ctl / CS1 & 3) | (ctl / CS3 & 1) << 2;
    for (int i = 0; request.strobe && i < panel->chips; i++)
        if (!((pins ^ panel->selects.levels[i]) & panel->selects.watched[i]))
            request.chips |= 1 << i;
    return request;
}

/* Before its first data, the host switches the display on or off. */
static bool initialises(const struct lcdsim_panel *panel, const struct access *writes, size_t count)
{
    (void)panel;
    return comes_before_data(writes, count, 0xfe, 0x3e);
}

static const struct parallel_rules parallel = {
    .address_pins = RS | RW | CS1 | CS2 | CS3,
    .read_pin = RW,
    .pulse_rule = "E high",
    .setup_rule = "address setup",
    .hold_rule = "address hold",
    .timing = timing,
    .idle = idle,
    .decode = decode,
};

const struct controller lcdsim_ks0108 = {
    .interfaces = {[LCDSIM_PARALLEL] = {&lcdsim_parallel, RST_N, .parallel = &parallel}},
    .glass = {lcdsim_ks0108_draw},
    .state_size = LCDSIM_MAX_CHIPS * sizeof(struct ks0108),
    .busy = {[LCDSIM_FAST] = 2500 * LCDSIM_NS,
             [LCDSIM_TYPICAL] = 8 * LCDSIM_US,
             [LCDSIM_SLOW] = 60 * LCDSIM_US},
    .power_up = lcdsim_ks0108_power_up,
    .reset = lcdsim_ks0108_reset,
    .released = lcdsim_ks0108_released,
    .answer = lcdsim_ks0108_answer,
    .take = lcdsim_ks0108_take,
    .is_instruction = lcdsim_ks0108_is_instruction,
    .corrupt = lcdsim_ks0108_corrupt,
    .miswire = lcdsim_ks0108_miswire,
    .miswirings = "or cs=high, low, swapped or coded",
    .initialises = initialises,
};

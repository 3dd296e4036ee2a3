/* The ST7920's table, with its times at 4.5 V and above. */
#include "model/controllers/st7920/chip.h"
#include "model/transport/parallel/parallel.h"
#include "model/transport/spi/spi.h"

enum { RS = 1, RW = 2, E = 4, RST_N = 32 };

/* The sheet does not say when the chip lets go of the bus, so that is inferred from its hold. */
static const struct bus_timing *timing(const struct lcdsim_module *module)
{
    static const struct bus_timing figures = {
        .cycle = 1200 * LCDSIM_NS,
        .pulse = 140 * LCDSIM_NS,
        .address_setup = 10 * LCDSIM_NS,
        .address_hold = 20 * LCDSIM_NS,
        .data_setup = 40 * LCDSIM_NS,
        .data_hold = 20 * LCDSIM_NS,
        .access = 100 * LCDSIM_NS,
        .read_hold = 20 * LCDSIM_NS,
        .release = 20 * LCDSIM_NS,
    };
    (void)module;
    return &figures;
}

static uint8_t idle(const struct lcdsim_panel *panel)
{
    (void)panel;
    return RST_N;
}

static struct request decode(const struct lcdsim_panel *panel, int port, uint8_t ctl)
{
    (void)panel;
    (void)port;
    return (struct request){.strobe = ctl & E, .read = ctl & RW, .data = ctl & RS, .chips = 1};
}

static uint8_t lines(const struct lcdsim *model, int index)
{
    (void)index;
    return st7920_of(model)->wide_bus && model->panel.bus == 8 ? 0xff : 0xf0;
}

static const struct parallel_rules parallel = {
    .address_pins = RS | RW,
    .read_pin = RW,
    .pull_ups = true,
    .pulse_rule = "E high",
    .setup_rule = "address setup",
    .hold_rule = "address hold",
    .timing = timing,
    .idle = idle,
    .decode = decode,
    .lines = lines,
};

static const struct spi_timing spi = {
    .cycle = 400 * LCDSIM_NS,
    .high = 200 * LCDSIM_NS,
    .low = 200 * LCDSIM_NS,
    .data_setup = 40 * LCDSIM_NS,
    .data_hold = 40 * LCDSIM_NS,
    .select_setup = 60 * LCDSIM_NS,
    .select_hold = 60 * LCDSIM_NS,
};

/* Hosts send function sets with every frame, so it is a display control that tells. On a 4-bit bus
 * that cannot be told from half of an address; there it is two function sets in a row. */
static bool initialises(const struct lcdsim_panel *panel, const struct access *writes, size_t count)
{
    if (panel->bus == 8)
        return comes_before_data(writes, count, 0xf8, 0x08);
    return count < 2 || (writes[0].value >> 4 == 3 && writes[1].value >> 4 == 3);
}

const struct controller lcdsim_st7920 = {
    .interfaces = {[LCDSIM_PARALLEL] = {&lcdsim_parallel, RST_N, .parallel = &parallel},
                   [LCDSIM_SPI] = {&lcdsim_spi_start_byte, RST_N, .spi = &spi}},
    .glass = {lcdsim_st7920_draw, lcdsim_st7920_read_row},
    /* The sheet's times are for 540 kHz, and its oscillator runs at 470 to 600. */
    .busy = {[LCDSIM_FAST] = 64800 * LCDSIM_NS,
             [LCDSIM_TYPICAL] = 72 * LCDSIM_US,
             [LCDSIM_SLOW] = 82700 * LCDSIM_NS},
    .long_busy = {[LCDSIM_FAST] = 1440 * LCDSIM_US,
                  [LCDSIM_TYPICAL] = 1600 * LCDSIM_US,
                  [LCDSIM_SLOW] = 1840 * LCDSIM_US},
    .can_lose_sync = true,
    .state_size = sizeof(struct st7920),
    .power_up = lcdsim_st7920_power_up,
    .reset = lcdsim_st7920_reset,
    .released = lcdsim_st7920_released,
    .answer = lcdsim_st7920_answer,
    .take = lcdsim_st7920_take,
    .is_instruction = lcdsim_st7920_is_instruction,
    .corrupt = lcdsim_st7920_corrupt,
    .initialises = initialises,
};

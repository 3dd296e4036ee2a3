/* The T6963C's model, with the meaning of its pins and its times. */
#include "model/controllers/t6963c/chip.h"
#include "model/transport/parallel/parallel.h"

enum { CD = 1, RD_N = 2, WR_N = 4, CE_N = 8, RST_N = 32 };

static const struct bus_timing *timing(const struct lcdsim_module *module)
{
    static const struct bus_timing figures = {
        .pulse = 80 * LCDSIM_NS,
        .address_setup = 100 * LCDSIM_NS,
        .address_hold = 10 * LCDSIM_NS,
        .data_setup = 80 * LCDSIM_NS,
        .data_hold = 40 * LCDSIM_NS,
        .access = 150 * LCDSIM_NS,
        .read_hold = 10 * LCDSIM_NS,
        .release = 50 * LCDSIM_NS,
    };
    (void)module;
    return &figures;
}

static uint8_t idle(const struct lcdsim_panel *panel)
{
    return RD_N | WR_N | CE_N | RST_N | (panel->cell_width == 6 ? T6963C_FS : 0);
}

/* In reset the chip ignores its bus, but for the status. */
static struct request decode(const struct lcdsim_panel *panel, int port, uint8_t ctl)
{
    (void)panel;
    (void)port;
    bool read = !(ctl & RD_N), write = !(ctl & WR_N), running = ctl & RST_N;
    return (struct request){.strobe = !(ctl & CE_N) && (read || write),
                            .read = read,
                            .data = !(ctl & CD),
                            .clash = read && write && running,
                            .chips = running || (read && !write && ctl & CD)};
}

/* Setting up takes operands, which look like any other data: only a reset tells. */
static bool initialises(const struct lcdsim_panel *panel, const struct access *writes, size_t count)
{
    (void)panel;
    for (size_t i = 0; i < count; i++)
        if (writes[i].data)
            return false;
    return true;
}

static bool miswire(struct lcdsim *model, const char *text)
{
    enum { FS_LOW, FS_HIGH, SMALL_RAM };
    int which = lcdsim_find_word(text, WORDS("fs=low", "fs=high", "ram=4k"));
    if (which == SMALL_RAM) {
        model->fitted.ram_bytes = 4096;
    } else if (which >= 0) {
        model->miswiring.tied_low = which == FS_LOW ? T6963C_FS : 0;
        model->miswiring.tied_high = which == FS_HIGH ? T6963C_FS : 0;
    }
    return which >= 0;
}

static const struct parallel_rules parallel = {
    .address_pins = CD,
    .read_pin = RD_N,
    .read_pin_low_reads = true,
    .setup_to_end = true,
    .pulse_rule = "strobe width",
    .setup_rule = "C/D setup",
    .hold_rule = "C/D hold",
    .timing = timing,
    .idle = idle,
    .decode = decode,
};

const struct controller lcdsim_t6963c = {
    .interfaces = {[LCDSIM_PARALLEL] = {&lcdsim_parallel, RST_N, .parallel = &parallel}},
    .glass = {lcdsim_t6963c_draw, lcdsim_t6963c_read_row},
    .can_lose_sync = true,
    .state_size = sizeof(struct t6963c),
    .busy = {[LCDSIM_FAST] = 2900 * LCDSIM_NS,
             [LCDSIM_TYPICAL] = 3300 * LCDSIM_NS,
             [LCDSIM_SLOW] = 12 * LCDSIM_US},
    .long_busy = {[LCDSIM_FAST] = 5800 * LCDSIM_NS,
                  [LCDSIM_TYPICAL] = 6600 * LCDSIM_NS,
                  [LCDSIM_SLOW] = 24 * LCDSIM_US},
    .power_up = lcdsim_t6963c_power_up,
    .reset = lcdsim_t6963c_reset,
    .released = lcdsim_t6963c_released,
    .answer = lcdsim_t6963c_answer,
    .take = lcdsim_t6963c_take,
    .is_instruction = lcdsim_t6963c_is_command,
    .corrupt = lcdsim_t6963c_corrupt,
    .miswire = miswire,
    .miswirings = "fs=low, fs=high or ram=4k",
    .initialises = initialises,
};

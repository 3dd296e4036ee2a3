#include <string.h>

#include "model/controllers/hd44780.h"

enum { RS = 1, RW = 2, E1 = 4 };
enum { STATUS_BUSY = 0x80 };

#define INTERNAL_RESET (10 * LCDSIM_MS)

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

static struct request decode(const struct lcdsim *model, int port, uint8_t ctl)
{
    (void)model;
    return (struct request){
        .strobe = ctl & E1 << port, .read = ctl & RW, .data = ctl & RS, .chips = 1 << port};
}

static uint8_t lines(const struct lcdsim *model, int index)
{
    return hd44780_at(model, index)->wide_bus && model->panel.bus == 8 ? 0xff : 0xf0;
}

static void corrupt_setting(struct random *random, struct hd44780 *chip)
{
    bool *flags[] = {&chip->on,        &chip->cursor,    &chip->blink,
                     &chip->increment, &chip->two_lines, &chip->shift_on_write};
    int which = random_below(random, 7);
    if (which < 6)
        *flags[which] = !*flags[which];
    else
        chip->shift = (uint8_t)((chip->shift + 1 + random_below(random, 39)) % HD44780_CELLS);
}

/* The internal reset. */
static void reset(struct lcdsim *model, int index)
{
    struct hd44780 *chip = hd44780_at(model, index);
    struct hd44780 fresh = {.increment = true,
                            .wide_bus = true,
                            .address_settles = LONG_AGO,
                            .powered = LONG_AGO,
                            .wake_up_calls = -1};
    memset(fresh.ddram, ' ', sizeof fresh.ddram);
    memcpy(fresh.cgram, chip->cgram, sizeof fresh.cgram);
    start_work(model, &fresh.work, INTERNAL_RESET);
    *chip = fresh;
}

static void wake_running(const struct lcdsim *model, struct hd44780 *chip)
{
    chip->on = chip->address_unknown = true;
    chip->wide_bus = model->panel.bus == 8;
    chip->two_lines = model->panel.rows > 1 || model->panel.module->split;
    chip->tall = model->panel.cell_height > 8;
    chip->half.lost = !chip->wide_bus && model->config.start == LCDSIM_RUNNING_ODD;
    chip->half.waiting = chip->half.unseen = chip->half.lost;
}

static void wake(struct lcdsim *model, enum waking waking)
{
    struct random *random = &model->random;
    for (int index = 0; index < model->panel.chips; index++) {
        struct hd44780 *chip = hd44780_at(model, index);
        random_fill(random, chip->cgram, sizeof chip->cgram);
        reset(model, index);
        if (waking == WAKE_RUNNING)
            wake_running(model, chip);
        if (waking == WAKE_RUNNING || waking == WAKE_LONG_AGO) {
            chip->work = (struct work){LONG_AGO, LONG_AGO};
            continue;
        }
        /* A host cannot know how fast the supply rose, so it may not count on a clear display. */
        random_fill(random, chip->ddram, sizeof chip->ddram);
        chip->powered = model->now;
        chip->wake_up_calls = 0;
        if (waking == WAKE_SLOW_RAMP) {
            for (int i = 0; i < 8; i++)
                corrupt_setting(random, chip);
            chip->wide_bus = random_below(random, 2);
            chip->half.waiting = !chip->wide_bus && random_below(random, 2);
            chip->half.value = random_byte(random);
        }
    }
}

static uint8_t answer(const struct lcdsim *model, const struct access *access, lcdsim_time time,
                      lcdsim_time *until)
{
    const struct hd44780 *chip = hd44780_at(model, access->chip);
    bool busy = is_busy(model, access->chip, &chip->work, time, until);
    uint8_t byte;
    if (access->data)
        byte = busy ? (uint8_t)~chip->latch : chip->latch;
    else
        byte =
            (busy ? STATUS_BUSY : 0) |
            (still_before(time, chip->address_settles, until) ? chip->old_address : chip->address);
    return chip->half.waiting ? (uint8_t)(byte << 4) : byte;
}

/* Initialisation by instruction: function sets 4.1 ms and then 100 us apart. */
static void check_wake_up_call(struct lcdsim *model, const struct access *access)
{
    static const lcdsim_time waits[] = {0, 4100 * LCDSIM_US, 100 * LCDSIM_US};
    struct hd44780 *chip = hd44780_at(model, access->chip);
    if (chip->wake_up_calls < 0)
        return;
    if (access->read || access->data || access->value >> 4 != 3 || chip->wake_up_calls == 3) {
        chip->wake_up_calls = -1;
        return;
    }
    check_least(model, PROTOCOL_RULE, access->chip, "initialisation wait",
                access->began - chip->last_call, waits[chip->wake_up_calls++]);
    chip->last_call = model->now;
}

static bool is_accepted(struct lcdsim *model, const struct access *access)
{
    struct hd44780 *chip = hd44780_at(model, access->chip);
    if (access->forced || (access->read && !access->data))
        return true;
    /* 15 ms from 4.5 V, or 40 ms from 2.7 V. */
    lcdsim_time wait = (model->panel.module->fast_bus ? 15 : 40) * LCDSIM_MS;
    if (!check_least(model, PROTOCOL_RULE, access->chip, "power-on wait",
                     access->began - chip->powered, wait) ||
        !lcdsim_check_ready(model, access, &chip->work))
        return false;
    check_wake_up_call(model, access);
    return true;
}

static const char *kind_of(bool read, bool data)
{
    return read ? (data ? "data read" : "status read") : (data ? "data write" : "instruction");
}

/* Joins two strobes into a byte. False after the first, and if either was lost. */
static bool join_halves(struct lcdsim *model, struct access *access, bool accepted)
{
    struct hd44780 *chip = hd44780_at(model, access->chip);
    chip->half.waiting = !chip->half.waiting;
    if (chip->half.waiting) {
        chip->half.unseen = false;
        chip->half.lost = !accepted;
        chip->half.read = access->read;
        chip->half.data = access->data;
        chip->half.value = access->value;
        return false;
    }
    if (!chip->half.unseen && (access->read != chip->half.read || access->data != chip->half.data))
        lcdsim_breach(model, PROTOCOL_RULE, access->chip, "nibble pairing",
                      "one byte is half %s, half %s", kind_of(chip->half.read, chip->half.data),
                      kind_of(access->read, access->data));
    access->value = (chip->half.value & 0xf0) | access->value >> 4;
    return accepted && !chip->half.lost;
}

static void take(struct lcdsim *model, const struct access *strobe)
{
    struct hd44780 *chip = hd44780_at(model, strobe->chip);
    struct access access = *strobe;
    bool is_status = access.read && !access.data;
    if (is_status && !chip->half.waiting && !(access.value & STATUS_BUSY))
        lcdsim_seen_ready(model, &chip->work.ends);

    /* A byte that has lost its first half has been reported once already. */
    bool accepted = (chip->half.waiting && chip->half.lost && !access.whole)
                        ? false
                        : is_accepted(model, &access);
    if (!chip->wide_bus && !access.whole)
        accepted = join_halves(model, &access, accepted);
    if (accepted && is_status)
        TELL(model, access.chip, "status 0x%02x", access.value);
    else if (accepted)
        lcdsim_hd44780_execute(model, &access);
    chip->half.waiting &= !chip->wide_bus;
}

static bool is_instruction(uint8_t code)
{
    return code != 0;
}

static void corrupt(struct lcdsim *model, int index)
{
    struct hd44780 *chip = hd44780_at(model, index);
    struct random *random = &model->random;
    for (int i = 0; i < CORRUPTED_BYTES; i++) {
        uint8_t *byte = i % 4 == 3 ? &chip->cgram[random_below(random, sizeof chip->cgram)]
                        : i == 0   ? &chip->ddram[random_below(random, 8)] /* on any glass */
                                   : &chip->ddram[random_below(random, HD44780_CELLS)];
        *byte ^= 1 + random_below(random, 31);
    }
    corrupt_setting(random, chip);
}

const struct controller lcdsim_hd44780 = {
    .name = "hd44780",
    .state_size = MAX_PORTS * sizeof(struct hd44780),
    .busy = {[LCDSIM_FAST] = 29 * LCDSIM_US,
             [LCDSIM_TYPICAL] = 38 * LCDSIM_US,
             [LCDSIM_SLOW] = 100 * LCDSIM_US},
    .long_busy = {[LCDSIM_FAST] = 1160 * LCDSIM_US,
                  [LCDSIM_TYPICAL] = 1520 * LCDSIM_US,
                  [LCDSIM_SLOW] = 4100 * LCDSIM_US},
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
    .wake = wake,
    .reset = reset,
    .answer = answer,
    .take = take,
    .is_instruction = is_instruction,
    .corrupt = corrupt,
    .draw = lcdsim_hd44780_draw,
    .read_row = lcdsim_hd44780_read_row,
};

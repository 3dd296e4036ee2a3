/* Samsung KS0108B, and its clones the NT7108C and SBN0064G: 64 x 64 dots a chip. */
#include "model/report.h"

enum { RS = 1, RW = 2, E = 4, CS1 = 8, CS2 = 16, RST_N = 32, CS3 = 64 };
enum { STATUS_BUSY = 0x80, STATUS_OFF = 0x20, STATUS_RESET = 0x10 };

#define RESET_PULSE LCDSIM_US

struct chip {
    uint8_t ram[8][64];
    uint8_t page, y, start_line, latch;
    bool on;
    bool page_unknown, y_unknown; /* in a recording that starts late */
    bool needs_reset;
    lcdsim_time reset_ends;
    struct work work;
};

static struct chip *chip_at(const struct lcdsim *model, int index)
{
    return (struct chip *)model->chips + index;
}

/* The KS0108B's figures. The NT7108C asks for less data setup, but no module promises one. */
static const struct bus_timing *timing(const struct lcdsim_module *module)
{
    static const struct bus_timing figures = {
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
    (void)module;
    return &figures;
}

static uint8_t idle(const struct lcdsim_panel *panel)
{
    return (uint8_t)(RST_N | (panel->selects.idle & 3) * CS1 | (panel->selects.idle >> 2) * CS3);
}

static struct request decode(const struct lcdsim *model, int port, uint8_t ctl)
{
    (void)port;
    struct request request = {.strobe = ctl & E, .read = ctl & RW, .data = ctl & RS};
    int pins = (ctl / CS1 & 3) | (ctl / CS3 & 1) << 2;
    for (int i = 0; request.strobe && i < model->panel.chips; i++)
        if (!((pins ^ model->selects.levels[i]) & model->selects.watched[i]))
            request.chips |= 1 << i;
    return request;
}

static void wake(struct lcdsim *model, enum waking waking)
{
    for (int i = 0; i < model->panel.chips; i++) {
        struct chip *chip = chip_at(model, i);
        *chip = (struct chip){.needs_reset = waking == WAKE_POWER_ON,
                              .reset_ends = LONG_AGO,
                              .work = {LONG_AGO, LONG_AGO}};
        if (waking == WAKE_RUNNING) {
            chip->on = chip->page_unknown = chip->y_unknown = true;
            continue;
        }
        random_fill(&model->random, (uint8_t *)chip->ram, sizeof chip->ram);
        chip->page = random_byte(&model->random) % 8;
        chip->y = random_byte(&model->random) % 64;
        chip->latch = random_byte(&model->random);
        if (waking != WAKE_LONG_AGO)
            chip->start_line = random_byte(&model->random) % 64;
        if (waking == WAKE_SLOW_RAMP)
            chip->on = random_below(&model->random, 2);
    }
}

static void reset(struct lcdsim *model, int index)
{
    struct chip *chip = chip_at(model, index);
    chip->on = false;
    chip->start_line = 0;
    chip->page = random_byte(&model->random) % 8;
    chip->y = random_byte(&model->random) % 64;
    chip->reset_ends = model->now + model->busy;
}

static void released(struct lcdsim *model, lcdsim_time fell)
{
    check_least(model, PROTOCOL_RULE, WHOLE_MODULE, "reset pulse", model->now - fell, RESET_PULSE);
    for (int i = 0; i < model->panel.chips; i++) {
        chip_at(model, i)->needs_reset = false;
        chip_at(model, i)->reset_ends = model->now + model->busy;
    }
}

static uint8_t answer(const struct lcdsim *model, const struct access *access, lcdsim_time time,
                      lcdsim_time *until)
{
    const struct chip *chip = chip_at(model, access->chip);
    bool busy = is_busy(model, access->chip, &chip->work, time, until);
    bool in_reset = model->in_reset || still_before(time, chip->reset_ends, until);
    if (access->data)
        return busy || in_reset ? (uint8_t)~chip->latch : chip->latch;
    return (busy ? STATUS_BUSY : 0) | (chip->on ? 0 : STATUS_OFF) | (in_reset ? STATUS_RESET : 0);
}

static bool is_instruction(uint8_t code)
{
    return (code & 0xfe) == 0x3e || (code & 0x40) || (code & 0xf8) == 0xb8;
}

static void execute(struct lcdsim *model, int index, uint8_t code)
{
    struct chip *chip = chip_at(model, index);
    if (!is_instruction(code)) {
        lcdsim_breach(model, PROTOCOL_RULE, index, "undefined instruction", "0x%02x", code);
    } else if (code >= 0xc0) {
        chip->start_line = code % 64;
        TELL(model, index, "set start line %d", chip->start_line);
    } else if (code >= 0xb8) {
        chip->page = code % 8;
        chip->page_unknown = false;
        TELL(model, index, "set page %d", chip->page);
    } else if (code >= 0x40) {
        chip->y = code % 64;
        chip->y_unknown = false;
        TELL(model, index, "set column %d", chip->y);
    } else {
        chip->on = code & 1;
        TELL(model, index, "display %s", on_or_off(chip->on));
    }
}

static void transfer(struct lcdsim *model, const struct access *access)
{
    struct chip *chip = chip_at(model, access->chip);
    if (chip->page_unknown || chip->y_unknown) {
        TELL(model, access->chip, "%s 0x%02x at an unknown address",
             access->read ? "read" : "write", access->value);
    } else if (access->read) {
        TELL(model, access->chip, "read 0x%02x, fetch page %d, column %d", access->value,
             chip->page, chip->y);
        chip->latch = chip->ram[chip->page][chip->y];
    } else {
        TELL(model, access->chip, "write 0x%02x at page %d, column %d", access->value, chip->page,
             chip->y);
        store_byte(model, &chip->ram[chip->page][chip->y], access->value);
    }
    chip->y = (chip->y + 1) % 64;
}

static bool check_out_of_reset(struct lcdsim *model, const struct access *access)
{
    struct chip *chip = chip_at(model, access->chip);
    if (model->in_reset) {
        lcdsim_breach(model, PROTOCOL_RULE, access->chip, "access in reset", "/RST is low");
        return false;
    }
    if (access->forced)
        return true;
    if (chip->needs_reset)
        lcdsim_breach(model, PROTOCOL_RULE, access->chip, "power-on reset",
                      "no reset since power-on, needs /RST low for 1 us");
    chip->needs_reset = false;
    return access->began >= chip->reset_ends ||
           check_least(model, PROTOCOL_RULE, access->chip, "wait after reset",
                       access->began - (chip->reset_ends - model->busy), model->busy);
}

static void take(struct lcdsim *model, const struct access *access)
{
    struct chip *chip = chip_at(model, access->chip);
    if (access->read && !access->data) {
        TELL(model, access->chip, "status 0x%02x", access->value);
        if (!(access->value & STATUS_BUSY))
            lcdsim_seen_ready(model, &chip->work.ends);
        if (!(access->value & STATUS_RESET))
            lcdsim_seen_ready(model, &chip->reset_ends);
        return;
    }
    if (!check_out_of_reset(model, access) || !lcdsim_check_ready(model, access, &chip->work))
        return;
    if (access->data)
        transfer(model, access);
    else
        execute(model, access->chip, access->value);

    /* No sheet times a read. A host must allow for a write's time, but a recorded panel may well
     * have needed less. */
    if (!access->read || !model->config.recorded)
        start_work(model, &chip->work, model->busy);
}

static void corrupt(struct lcdsim *model, int index)
{
    struct chip *chip = chip_at(model, index);
    struct random *random = &model->random;
    for (int i = 0; i < CORRUPTED_BYTES; i++) {
        int place = random_below(random, sizeof chip->ram);
        chip->ram[place / 64][place % 64] ^= 1 + random_below(random, 255);
    }
    if (random_below(random, 2))
        chip->on = !chip->on;
    else
        chip->start_line ^= 1 + random_below(random, 63);
}

static void draw(const struct lcdsim *model, struct lcdsim_glass *glass)
{
    for (int i = 0; i < model->panel.chips; i++) {
        const struct chip *chip = chip_at(model, i);
        for (int row = 0; chip->on && row < 64; row++) {
            int line = (row + chip->start_line) % 64;
            const uint8_t *columns = chip->ram[line / 8];
            uint8_t *out = &glass->bits[row * glass->stride + i * 8];
            for (int x = 0; x < 64; x++)
                out[x / 8] |= (uint8_t)((columns[x] >> line % 8 & 1) << (7 - x % 8));
        }
    }
}

const struct controller lcdsim_ks0108 = {
    .name = "ks0108",
    .state_size = LCDSIM_MAX_CHIPS * sizeof(struct chip),
    .busy = {[LCDSIM_FAST] = 2500 * LCDSIM_NS,
             [LCDSIM_TYPICAL] = 8 * LCDSIM_US,
             [LCDSIM_SLOW] = 60 * LCDSIM_US},
    .reset_pin = RST_N,
    .address_pins = RS | RW | CS1 | CS2 | CS3,
    .read_pin = RW,
    .pulse_rule = "E high",
    .setup_rule = "address setup",
    .hold_rule = "address hold",
    .timing = timing,
    .idle = idle,
    .decode = decode,
    .wake = wake,
    .reset = reset,
    .released = released,
    .answer = answer,
    .take = take,
    .is_instruction = is_instruction,
    .corrupt = corrupt,
    .draw = draw,
};

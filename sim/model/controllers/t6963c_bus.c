#include <string.h>

#include "model/controllers/t6963c.h"

enum { CD = 1, RD_N = 2, WR_N = 4, CE_N = 8, RST_N = 32 };
enum {
    STATUS_READY = 0x03,
    STATUS_AUTO_READ = 0x04,
    STATUS_AUTO_WRITE = 0x08,
    STATUS_RUNNING = 0x20,
    STATUS_ERROR = 0x40,
    STATUS_BLINK_ON = 0x80,
};

#define CLOCKS_A_BYTE  16
#define RESET_CLOCKS   5
#define POWER_ON_RESET LCDSIM_MS

static const uint8_t ready_bits[] = {[T6963C_SINGLE] = STATUS_READY,
                                     [T6963C_AUTO_WRITE] = STATUS_AUTO_WRITE,
                                     [T6963C_AUTO_READ] = STATUS_AUTO_READ};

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
static struct request decode(const struct lcdsim *model, int port, uint8_t ctl)
{
    (void)model;
    (void)port;
    bool read = !(ctl & RD_N), write = !(ctl & WR_N), running = ctl & RST_N;
    return (struct request){.strobe = !(ctl & CE_N) && (read || write),
                            .read = read,
                            .data = !(ctl & CD),
                            .clash = read && write && running,
                            .chips = running || (read && !write && ctl & CD)};
}

static void reset(struct lcdsim *model, int index)
{
    struct t6963c *chip = t6963c_of(model);
    (void)index;
    chip->display = 0;
    chip->operand_count = 0;
    chip->has_fetched = chip->error = chip->flow_unknown = false;
    lcdsim_t6963c_set_flow(model, T6963C_SINGLE);
}

static void released(struct lcdsim *model, lcdsim_time fell)
{
    struct t6963c *chip = t6963c_of(model);
    if (chip->needs_reset)
        check_least(model, PROTOCOL_RULE, 0, "power-on reset", model->now - fell, POWER_ON_RESET);
    else
        check_least(model, PROTOCOL_RULE, 0, "reset pulse", model->now - fell,
                    model->busy / CLOCKS_A_BYTE * RESET_CLOCKS);
    chip->needs_reset = false;
    start_work(model, &chip->work, model->long_busy);
}

static void corrupt_setting(struct random *random, struct t6963c *chip, int which)
{
    static const uint8_t modes[] = {T6963C_OR, T6963C_XOR, T6963C_AND, T6963C_ATTRIBUTES};
    uint8_t *bytes[] = {&chip->display,  &chip->offset,    &chip->cursor_x,
                        &chip->cursor_y, &chip->text_area, &chip->graphic_area};
    uint8_t mode = chip->mode;
    if (which < 6)
        *bytes[which] ^= 1 + random_below(random, 15);
    else if (which < 8)
        *(which == 6 ? &chip->text_home : &chip->graphic_home) ^= 1 + random_below(random, 0x1fff);
    else if (which == 8)
        chip->cursor_lines = (uint8_t)((chip->cursor_lines + random_below(random, 7)) % 8 + 1);
    while (which == 9 && chip->mode == mode)
        chip->mode = modes[random_below(random, 4)] | (random_byte(random) & T6963C_ALL_CG_RAM);
}
enum { SETTINGS = 10 };

static void wake(struct lcdsim *model, enum waking waking)
{
    struct t6963c *chip = t6963c_of(model);
    const struct lcdsim_panel *panel = &model->panel;
    memset(chip, 0, sizeof *chip);
    chip->work = (struct work){LONG_AGO, LONG_AGO};
    chip->cursor_lines = 1;
    chip->needs_reset = waking == WAKE_POWER_ON;
    if (waking == WAKE_RUNNING) {
        chip->graphic_area = (uint8_t)((panel->width + panel->cell_width - 1) / panel->cell_width);
        chip->text_area = chip->graphic_area;
        chip->display = T6963C_GRAPHICS;
        chip->flow_unknown = chip->pointer_unknown = true;
        return;
    }
    random_fill(&model->random, chip->ram, (size_t)panel->ram_bytes);
    chip->pointer = (uint16_t)random_next(&model->random);
    for (int which = 0; which < SETTINGS; which++)
        corrupt_setting(&model->random, chip, which);
    if (waking != WAKE_SLOW_RAMP)
        reset(model, 0);
}

static uint8_t answer(const struct lcdsim *model, const struct access *access, lcdsim_time time,
                      lcdsim_time *until)
{
    const struct t6963c *chip = t6963c_of(model);
    if (model->in_reset)
        return 0;
    bool busy = is_busy(model, 0, &chip->work, time, until);
    if (access->data) {
        uint8_t byte =
            chip->flow == T6963C_AUTO_READ ? *t6963c_byte(model, chip->pointer) : chip->fetched;
        return busy ? (uint8_t)~byte : byte;
    }
    return STATUS_RUNNING | (busy ? 0 : ready_bits[chip->flow] | (chip->loose_status & 15)) |
           (chip->error ? STATUS_ERROR : 0) |
           (t6963c_blinked_off(model, access->began) ? 0 : STATUS_BLINK_ON);
}

static void take(struct lcdsim *model, const struct access *access)
{
    struct t6963c *chip = t6963c_of(model);
    if (access->read && !access->data) {
        TELL(model, 0, "status 0x%02x", access->value);
        if ((access->value & ready_bits[chip->flow]) == ready_bits[chip->flow] ||
            (chip->flow_unknown && access->value & (STATUS_AUTO_READ | STATUS_AUTO_WRITE)))
            lcdsim_seen_ready(model, &chip->work.ends);
        return;
    }
    if (model->in_reset || !lcdsim_check_ready(model, access, &chip->work))
        return;
    if (chip->needs_reset && !access->forced) {
        lcdsim_breach(model, PROTOCOL_RULE, 0, "power-on reset",
                      "no reset since power-on, needs /RST low for 1 ms");
        chip->needs_reset = false;
    }
    if (access->data)
        lcdsim_t6963c_data(model, access);
    else
        lcdsim_t6963c_command(model, access->value);
    start_work(model, &chip->work, access->data ? model->busy : model->long_busy);
}

/* Half in each layer, and within what the glass shows. */
static void corrupt(struct lcdsim *model, int index)
{
    struct t6963c *chip = t6963c_of(model);
    struct random *random = &model->random;
    (void)index;
    for (int i = 0; i < CORRUPTED_BYTES; i++) {
        int column = random_below(random, model->panel.columns);
        int y = random_below(random, model->panel.height);
        int address = i % 2 ? chip->text_home + y / 8 * chip->text_area + column
                            : chip->graphic_home + y * chip->graphic_area + column;
        *t6963c_byte(model, address) ^= 1 + random_below(random, 63);
    }
    corrupt_setting(random, chip, random_below(random, SETTINGS));
}

const struct controller lcdsim_t6963c = {
    .name = "t6963c",
    .state_size = sizeof(struct t6963c),
    .busy = {[LCDSIM_FAST] = 2900 * LCDSIM_NS,
             [LCDSIM_TYPICAL] = 3300 * LCDSIM_NS,
             [LCDSIM_SLOW] = 12 * LCDSIM_US},
    .long_busy = {[LCDSIM_FAST] = 5800 * LCDSIM_NS,
                  [LCDSIM_TYPICAL] = 6600 * LCDSIM_NS,
                  [LCDSIM_SLOW] = 24 * LCDSIM_US},
    .reset_pin = RST_N,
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
    .wake = wake,
    .reset = reset,
    .released = released,
    .answer = answer,
    .take = take,
    .is_instruction = lcdsim_t6963c_is_command,
    .corrupt = corrupt,
    .draw = lcdsim_t6963c_draw,
    .read_row = lcdsim_t6963c_read_row,
};

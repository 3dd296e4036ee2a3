/* What a chip does with an access. */
#include "model/controllers/ks0108/chip.h"

enum { STATUS_BUSY = 0x80, STATUS_OFF = 0x20, STATUS_RESET = 0x10 };

uint8_t lcdsim_ks0108_answer(const struct lcdsim *model, const struct access *access,
                             lcdsim_time time, lcdsim_time *until)
{
    const struct ks0108 *chip = ks0108_at(model, access->chip);
    bool busy = is_busy(model, access->chip, &chip->work, time, until);
    bool in_reset = model->in_reset || still_before(time, chip->reset_ends, until);
    if (access->data)
        return busy || in_reset ? (uint8_t)~chip->latch : chip->latch;
    return (busy ? STATUS_BUSY : 0) | (chip->on ? 0 : STATUS_OFF) | (in_reset ? STATUS_RESET : 0);
}

bool lcdsim_ks0108_is_instruction(const struct lcdsim *model, uint8_t code)
{
    (void)model;
    return (code & 0xfe) == 0x3e || (code & 0x40) || (code & 0xf8) == 0xb8;
}

static void execute(struct lcdsim *model, const struct access *access)
{
    int index = access->chip;
    uint8_t code = access->value;
    struct ks0108 *chip = ks0108_at(model, index);
    if (!lcdsim_ks0108_is_instruction(model, code)) {
        lcdsim_breach(model, access->garbled, index, "undefined instruction", "0x%02x", code);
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
    struct ks0108 *chip = ks0108_at(model, access->chip);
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
    struct ks0108 *chip = ks0108_at(model, access->chip);
    if (model->in_reset) {
        lcdsim_breach(model, access->forced, access->chip, "access in reset", "/RST is low");
        return false;
    }
    if (access->forced)
        return true;
    if (chip->needs_reset)
        lcdsim_breach(model, was_cut_off(model, 0), access->chip, "power-on reset",
                      "no reset since power-on, needs /RST low for 1 us");
    chip->needs_reset = false;
    lcdsim_time released = chip->reset_ends - model->busy;
    return access->began >= chip->reset_ends ||
           check_least(model, is_wait_hidden(model, access->chip, released), access->chip,
                       "wait after reset", access->began - released, model->busy);
}

void lcdsim_ks0108_take(struct lcdsim *model, const struct access *access)
{
    struct ks0108 *chip = ks0108_at(model, access->chip);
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
        execute(model, access);

    /* No sheet times a read. A host must allow for a write's time, but a recorded panel may well
     * have needed less. */
    if (!access->read || !model->config.recorded)
        start_work(model, &chip->work, model->busy);
}

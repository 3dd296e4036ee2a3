/* From strobes to whole bytes, with the waits that the chip needs between them. */
#include "model/controllers/hd44780/chip.h"

enum { STATUS_BUSY = 0x80 };

#define ST7066U_POLL_AFTER (80 * LCDSIM_US)

uint8_t lcdsim_hd44780_answer(const struct lcdsim *model, const struct access *access,
                              lcdsim_time time, lcdsim_time *until)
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
    return half_to_read(&chip->nibbles, byte);
}

/* Initialisation by instruction: function sets 4.1 ms and then 100 us apart. */
static void check_initialisation_wait(struct lcdsim *model, const struct access *access)
{
    static const lcdsim_time waits[] = {0, 4100 * LCDSIM_US, 100 * LCDSIM_US};
    struct hd44780 *chip = hd44780_at(model, access->chip);
    if (chip->function_sets < 0)
        return;
    if (access->read || access->data || access->value >> 4 != 3 || chip->function_sets == 3) {
        chip->function_sets = -1;
        return;
    }
    check_least(model, is_wait_hidden(model, access->chip, chip->powered), access->chip,
                "initialisation wait", access->began - chip->last_function_set,
                waits[chip->function_sets++]);
    chip->last_function_set = model->now;
}

/* The sheets of the HD44780U (tADD) and the KS0066U ask for a little longer than the flag does. */
static bool check_wait_after_busy(struct lcdsim *model, const struct access *access)
{
    const struct hd44780 *chip = hd44780_at(model, access->chip);
    bool samsung = model->config.part == LCDSIM_PART_KS0066U;
    bool hitachi = model->config.part == LCDSIM_PART_HD44780U && chip->moves_address;
    if ((!samsung && !hitachi) || chip->end_unknown)
        return true;
    bool excused = is_wait_hidden(model, access->chip, chip->work.began);
    bool waited = check_least(
        model, excused, access->chip, samsung ? "wait after busy" : "address counter delay",
        model->now - chip->work.ends, hd44780_clock(model) * (samsung ? 1 : 3) / 2);
    if (!waited && excused)
        lcdsim_lose_access(model, access->chip);
    return waited;
}

static void check_wait_before_status(struct lcdsim *model, const struct access *access)
{
    const struct hd44780 *chip = hd44780_at(model, access->chip);
    if (model->config.part == LCDSIM_PART_ST7066U && !chip->nibbles.waiting)
        check_least(model, is_wait_hidden(model, access->chip, chip->last_write), access->chip,
                    "wait before status", access->began - chip->last_write, ST7066U_POLL_AFTER);
}

static bool is_accepted(struct lcdsim *model, const struct access *access)
{
    struct hd44780 *chip = hd44780_at(model, access->chip);
    if (access->forced)
        return true;
    if (access->read && !access->data) {
        check_wait_before_status(model, access);
        return true;
    }
    /* 15 ms from 4.5 V, or 40 ms from 2.7 V. */
    lcdsim_time wait = (model->panel.module->fast_bus ? 15 : 40) * LCDSIM_MS;
    if (!check_least(model, chip->lost_power, access->chip, "power-on wait",
                     access->began - chip->powered, wait)) {
        if (chip->lost_power)
            lcdsim_lose_access(model, access->chip);
        return false;
    }
    if (!lcdsim_check_ready(model, access, &chip->work) || !check_wait_after_busy(model, access))
        return false;
    check_initialisation_wait(model, access);
    return true;
}

void lcdsim_hd44780_take(struct lcdsim *model, const struct access *strobe)
{
    struct hd44780 *chip = hd44780_at(model, strobe->chip);
    struct access access = *strobe;
    bool is_status = access.read && !access.data;
    lcdsim_nibbles_watch(model, &chip->nibbles, strobe, chip->wide_bus);
    if (is_status && !chip->nibbles.waiting && !(access.value & STATUS_BUSY)) {
        lcdsim_seen_ready(model, &chip->work.ends);
        chip->end_unknown = model->config.recorded && model->config.trust_status;
    }

    bool accepted = !is_half_lost(&chip->nibbles, &access) && is_accepted(model, &access);
    if (!chip->wide_bus && !access.whole)
        accepted = lcdsim_nibbles_join(model, &chip->nibbles, &access, accepted);
    if (accepted && is_status)
        TELL(model, access.chip, "status 0x%02x", access.value);
    else if (accepted)
        lcdsim_hd44780_execute(model, &access);
    chip->nibbles.waiting &= !chip->wide_bus;
    if (!access.read)
        chip->last_write = model->now;
}

/* From accesses to whole bytes, with the waits that the chip needs between them. */
#include "model/controllers/st7920/chip.h"

enum { STATUS_BUSY = 0x80 };

#define POWER_ON_WAIT (40 * LCDSIM_MS)

uint8_t lcdsim_st7920_answer(const struct lcdsim *model, const struct access *access,
                             lcdsim_time time, lcdsim_time *until)
{
    struct st7920 *chip = st7920_of(model);
    bool busy = is_busy(model, 0, &chip->work, time, until) || model->in_reset;
    uint8_t byte = *st7920_addressed_byte(chip);
    if (!access->data)
        byte = (busy ? STATUS_BUSY : 0) | chip->address;
    else if (busy || !chip->fetched)
        byte = (uint8_t)~byte;
    return half_to_read(&chip->nibbles, byte);
}

/* A write counts from when it is latched, since hosts leave E high between writes. Real chips are
 * run at several times the sheet's rate, so a recorded byte that comes early is a breach, but is
 * lost only if the user has named a speed. */
static bool check_ready(struct lcdsim *model, struct access access)
{
    if (!access.read)
        access.began = model->now;
    return lcdsim_check_ready(model, &access, &st7920_of(model)->work) ||
           (model->config.recorded && model->config.trust_status && !model->faults.stuck[0]);
}

static bool is_accepted(struct lcdsim *model, const struct access *access)
{
    struct st7920 *chip = st7920_of(model);
    if (access->read && !access->data)
        return true;
    if (!access->forced && !check_least(model, chip->lost_power, 0, "power-on wait",
                                        model->now - chip->powered, POWER_ON_WAIT)) {
        if (chip->lost_power)
            lcdsim_lose_access(model, 0);
        return false;
    }
    return lcdsim_check_out_of_reset(model, &chip->reset, access) && check_ready(model, *access);
}

void lcdsim_st7920_take(struct lcdsim *model, const struct access *given)
{
    struct st7920 *chip = st7920_of(model);
    struct access access = *given;
    bool serial = model->panel.transport != LCDSIM_PARALLEL;
    bool is_status = access.read && !access.data;
    lcdsim_nibbles_watch(model, &chip->nibbles, given, chip->wide_bus || serial);
    if (is_status && !chip->nibbles.waiting && !(access.value & STATUS_BUSY))
        lcdsim_seen_ready(model, &chip->work.ends);

    bool accepted = !is_half_lost(&chip->nibbles, &access) && is_accepted(model, &access);
    if (!chip->wide_bus && !serial && !access.whole)
        accepted = lcdsim_nibbles_join(model, &chip->nibbles, &access, accepted);
    if (accepted && is_status)
        TELL(model, 0, "status 0x%02x", access.value);
    else if (accepted)
        lcdsim_st7920_execute(model, &access);
    chip->nibbles.waiting &= !chip->wide_bus;
}

#include "model/controllers/nibbles.h"

void lcdsim_nibbles_running(const struct lcdsim *model, struct nibbles *nibbles)
{
    nibbles->lost = model->panel.bus == 4 && model->config.start == LCDSIM_RUNNING_ODD;
    nibbles->waiting = nibbles->unseen = nibbles->lost;
}

/* A host changes RS or R/W only between bytes. So on a 4-bit bus the two are in sync if it does
 * that where the chip has just ended a byte too. */
void lcdsim_nibbles_watch(struct lcdsim *model, struct nibbles *nibbles,
                          const struct access *strobe, bool wide_bus)
{
    if (strobe->garbled)
        return;
    bool begins_byte =
        nibbles->previous.ended > model->faults.recovery[strobe->chip].sync_lost &&
        (strobe->read != nibbles->previous.read || strobe->data != nibbles->previous.data);
    if (model->panel.bus == 8 ? wide_bus : !wide_bus && !nibbles->waiting && begins_byte)
        lcdsim_regain_sync(model, strobe->chip);
    nibbles->previous.read = strobe->read;
    nibbles->previous.data = strobe->data;
    nibbles->previous.ended = model->now;
}

static const char *kind_of(bool read, bool data)
{
    return read ? (data ? "data read" : "status read") : (data ? "data write" : "instruction");
}

bool lcdsim_nibbles_join(struct lcdsim *model, struct nibbles *nibbles, struct access *access,
                         bool accepted)
{
    nibbles->waiting = !nibbles->waiting;
    if (nibbles->waiting) {
        nibbles->unseen = false;
        nibbles->lost = !accepted;
        nibbles->read = access->read;
        nibbles->data = access->data;
        nibbles->value = access->value;
        return false;
    }
    if (!nibbles->unseen && (access->read != nibbles->read || access->data != nibbles->data))
        lcdsim_breach(model, is_out_of_sync(model, access->chip), access->chip, "nibble pairing",
                      "one byte is half %s, half %s", kind_of(nibbles->read, nibbles->data),
                      kind_of(access->read, access->data));
    access->value = (nibbles->value & 0xf0) | access->value >> 4;
    return accepted && !nibbles->lost;
}

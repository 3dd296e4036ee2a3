#include "model/controllers/reset.h"

/* A module that brings out no reset pin has a circuit of its own for it. */
struct reset_state lcdsim_reset_at_power_up(const struct lcdsim *model, enum power_up how)
{
    return (struct reset_state){.needed = how == UP_POWER_ON && model->interface->reset_pin,
                                .released = LONG_AGO};
}

void lcdsim_reset_released(struct lcdsim *model, struct reset_state *reset,
                           const struct reset_times *times, lcdsim_time fell)
{
    bool first = reset->needed && times->first_pulse;
    check_least(model, was_cut_off(model, fell), WHOLE_MODULE, "reset pulse", model->now - fell,
                first ? times->first_pulse : times->pulse);
    *reset = (struct reset_state){.released = model->now,
                                  .wait = first ? times->first_ready : times->ready};
}

bool lcdsim_check_out_of_reset(struct lcdsim *model, struct reset_state *reset,
                               const struct access *access)
{
    if (model->in_reset) {
        lcdsim_breach(model, access->forced, 0, "access in reset", "/RST is low");
        return false;
    }
    if (access->forced)
        return true;
    if (reset->needed)
        lcdsim_breach(model, was_cut_off(model, 0), 0, "power-on reset", "no reset since power-on");
    reset->needed = false;
    return check_least(model, is_wait_hidden(model, 0, reset->released), 0, "wait after reset",
                       model->now - reset->released, reset->wait);
}

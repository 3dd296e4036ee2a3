/* Which breaches a fault can have caused. Each rule asks the question here that fits it.
 *
 * A fault misleads a host in two ways. It can hide a wait that is under way, which is over when the
 * wait is. Or it can put a chip out of sync, so that the two disagree on what the next strobe
 * means; that is over when the controller sees that they agree again. */
#ifndef LCDSIM_EXCUSES_H
#define LCDSIM_EXCUSES_H

#include "model/engine/state.h"

/* A strobe that a host's restart has cut into is over by then. */
#define STROBE_GRACE (10 * LCDSIM_US)

/* A fault has changed the chip's settings. */
void lcdsim_suspect_settings(struct lcdsim *model, int chip);

/* A fault has made the chip busy, or has hidden that it is. */
void lcdsim_hide_wait(struct lcdsim *model, int chip);

/* Both of those, and the chip has not had the strobes that its host sent. */
void lcdsim_lose_sync(struct lcdsim *model, int chip);

/* The same for an access that an excused breach has cost. That gives the host no more time. */
void lcdsim_lose_access(struct lcdsim *model, int chip);

/* The chip and its host agree again. */
void lcdsim_regain_sync(struct lcdsim *model, int chip);

/* Whether a fault has touched the chip within the time that a host has to recover. No host can
 * recover a chip that is stuck, so that time has not begun until it is free. */
static inline bool is_recovering(const struct lcdsim *model, int chip)
{
    return model->now < model->faults.recovery[chip].expires || model->faults.stuck[chip] ||
           model->miswiring.data;
}

static inline bool is_out_of_sync(const struct lcdsim *model, int chip)
{
    return model->faults.recovery[chip].out_of_sync && is_recovering(model, chip);
}

/* Whether a fault can have changed one of these settings, which the host has not set since. */
static inline bool is_suspect(const struct lcdsim *model, int chip, uint8_t settings)
{
    return model->faults.recovery[chip].settings & settings && is_recovering(model, chip);
}

/* The host has set them, unless the chip has misread it. */
static inline void trust_setting(struct lcdsim *model, int chip, uint8_t settings)
{
    if (!is_out_of_sync(model, chip))
        model->faults.recovery[chip].settings &= (uint8_t)~settings;
}

/* Whether the host cannot know of a wait that began at `since`, or cannot see its end. */
static inline bool is_wait_hidden(const struct lcdsim *model, int chip, lcdsim_time since)
{
    const struct recovery *recovery = &model->faults.recovery[chip];
    return model->miswiring.selects || ((recovery->out_of_sync || since <= recovery->wait_hidden) &&
                                        is_recovering(model, chip));
}

/* Whether the panel has been cut off from its host, or joined to it again, since then. */
static inline bool was_cut_off(const struct lcdsim *model, lcdsim_time since)
{
    return since <= model->faults.cable_changed && is_recovering(model, 0);
}

/* Only a host that restarts can be made to spoil the shape of a strobe. */
static inline bool is_restarting(const struct lcdsim *model)
{
    return model->now < model->faults.host_restarted + STROBE_GRACE;
}

#endif

#include "model/engine/excuses.h"

lcdsim_time lcdsim_recovery_time(const struct lcdsim_panel *panel)
{
    return panel->readback || panel->transport == LCDSIM_SPI ? 250 * LCDSIM_MS : LCDSIM_S;
}

static struct recovery *renewed_recovery(struct lcdsim *model, int chip)
{
    struct recovery *recovery = &model->faults.recovery[chip];
    recovery->expires = model->now + lcdsim_recovery_time(&model->panel);
    return recovery;
}

void lcdsim_suspect_settings(struct lcdsim *model, int chip)
{
    renewed_recovery(model, chip)->settings = UINT8_MAX;
}

void lcdsim_hide_wait(struct lcdsim *model, int chip)
{
    renewed_recovery(model, chip)->wait_hidden = model->now;
}

void lcdsim_lose_sync(struct lcdsim *model, int chip)
{
    lcdsim_hide_wait(model, chip);
    lcdsim_lose_access(model, chip);
}

void lcdsim_lose_access(struct lcdsim *model, int chip)
{
    struct recovery *recovery = &model->faults.recovery[chip];
    recovery->out_of_sync = model->controller->can_lose_sync;
    recovery->sync_lost = model->now;
    recovery->settings = UINT8_MAX;
}

/* What the chip began while it was out of sync is still unknown to the host. */
void lcdsim_regain_sync(struct lcdsim *model, int chip)
{
    struct recovery *recovery = &model->faults.recovery[chip];
    if (recovery->out_of_sync)
        raise_to(&recovery->wait_hidden, model->now - 1);
    recovery->out_of_sync = false;
}

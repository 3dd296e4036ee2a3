/* Injected faults, in order of time. */
#ifndef LCDSIM_SCHEDULE_H
#define LCDSIM_SCHEDULE_H

#include "model/engine/state.h"

static inline lcdsim_time next_fault_edge(const struct lcdsim *model)
{
    const struct faults *faults = &model->faults;
    return faults->count ? faults->edges[faults->count - 1].time : LCDSIM_NEVER;
}

/* Starts and ends those that are due at model->now. */
void lcdsim_run_faults(struct lcdsim *model);

#endif

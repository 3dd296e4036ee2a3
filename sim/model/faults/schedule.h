/* Injected faults, in order of time. */
#ifndef LCDSIM_SCHEDULE_H
#define LCDSIM_SCHEDULE_H

#include "model/state.h"

static inline lcdsim_time next_fault_edge(const struct lcdsim *model)
{
    const struct trouble *trouble = &model->trouble;
    return trouble->count ? trouble->edges[trouble->count - 1].time : LCDSIM_NEVER;
}

/* Starts and ends those that are due at model->now. */
void lcdsim_run_faults(struct lcdsim *model);

/* By enum lcdsim_fault_kind, and ended by null. */
extern const char *const lcdsim_fault_names[];

bool lcdsim_fault_lasts(enum lcdsim_fault_kind kind);

#endif

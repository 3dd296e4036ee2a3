/* The rules of a reset pin, for a controller of one chip whose sheet gives them as fixed times. */
#ifndef LCDSIM_RESET_H
#define LCDSIM_RESET_H

#include "model/engine/report.h"

struct reset_times {
    lcdsim_time pulse, ready;             /* the pin is low; then until the first access */
    lcdsim_time first_pulse, first_ready; /* after power-on, where the sheet asks for more */
};

struct reset_state {
    bool needed; /* there has been none since power-on */
    lcdsim_time released, wait;
};

struct reset_state lcdsim_reset_at_power_up(const struct lcdsim *model, enum power_up how);

void lcdsim_reset_released(struct lcdsim *model, struct reset_state *reset,
                           const struct reset_times *times, lcdsim_time fell);

/* False, with a breach, if the access is lost to a reset. */
bool lcdsim_check_out_of_reset(struct lcdsim *model, struct reset_state *reset,
                               const struct access *access);

#endif

/* The display core's RTL on a slow clock of its own, wired to the panel. It runs only when it is
   asked to catch up. */
#ifndef FAST_CORE_H
#define FAST_CORE_H

#include "access.h"
#include "cosim/harness/machine.h"

struct core {
    /* Set by the caller. */
    const struct machine *machine;
    const struct slave_shim *shim;
    uint32_t hz;

    struct slave *slave;
    struct slave_inputs inputs;
    struct slave_outputs outputs;
    uint64_t edge, model_due;
    bool led;
    bool unconfigured; /* by a `reset` fault; until core_configure() it only lets time pass */
};

/* Gives it the state that it has at power-on; a reset keeps its memories. */
void core_configure(struct core *core);
void core_reset(struct core *core);

/* To be called after anyone else has touched the panel's model. */
static inline void core_look_again(struct core *core)
{
    core->model_due = 0;
}

void core_run_until(struct core *core, lcdsim_time time);

/* Both come after core_run_until(). An access returns the time at which it ended. */
lcdsim_time core_access(struct core *core, struct access *access);
void core_set_led(struct core *core, lcdsim_time now, bool on);

#endif

/* The SoC wired to a panel model: clocks the one, and wakes the other only when a pin changes or
   something falls due. */
#ifndef HARNESS_MACHINE_H
#define HARNESS_MACHINE_H

#include <lcdsim.h>

#include "image.h"
#include "overhead.h"

/* The far end of the UART. */
struct console {
    void *context;
    int (*next_key)(void *context); /* a byte, or -1 if none waits */
    void (*show)(void *context, uint8_t byte);
};

struct machine {
    /* Set by the caller. */
    const struct shim *shim;
    struct soc *soc;
    const struct image *image;
    struct lcdsim *model;
    uint32_t clk_hz;
    uint64_t seed;
    struct console console;
    struct overhead *overhead; /* may be null */

    uint64_t edge; /* the number of the next rising edge */
    uint64_t model_due;
    bool in_reset;
    struct soc_inputs inputs;
    struct soc_outputs outputs;
    struct {
        uint64_t due;
        unsigned bits; /* those still to send, lowest first, under a marker bit */
    } key;
};

void machine_power_on(struct machine *machine);

/* Runs up to `time`. False if the program halts or touches a wild address first. */
bool machine_run_until(struct machine *machine, lcdsim_time time);

#endif

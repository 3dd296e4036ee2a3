/* The inside of the exact machine, and the passing of its clocks. The parts around the SoC are
   woken only when a pin changes or something falls due. */
#ifndef HARNESS_CLOCKING_H
#define HARNESS_CLOCKING_H

#include "overhead.h"
#include "parking.h"

struct exact {
    struct machine machine;
    const struct soc_shim *shim;
    struct soc *soc;
    struct soc_inputs inputs;
    struct soc_outputs outputs;
    struct overhead *overhead; /* may be null */
    struct parking parking;
    bool debugged, in_reset;
    enum machine_stop stop;
    struct soc_ending ending;

    uint64_t edge; /* the number of the next rising edge */
    uint64_t model_due, around_due, last_retired;
    struct {
        uint64_t due;
        unsigned bits; /* those still to send, lowest first, under a marker bit */
        uint32_t bit_clocks;
    } key;
    struct soc_access access; /* the last that was wild, was the user's, or ended the program */
};

/* As at power-on. */
void clocking_configure(struct exact *self);

enum machine_stop clocking_run_until(struct machine *machine, lcdsim_time time);

#endif

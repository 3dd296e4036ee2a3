/* A board whose whole SoC is simulated, clock by clock. */
#ifndef HARNESS_EXACT_H
#define HARNESS_EXACT_H

#include "machine.h"

struct exact_options {
    const struct soc_shim *shim;
    const char *wave, *scratch_file; /* see soc_shim's create() */
    bool overhead;                   /* see overhead.h */
};

struct machine *exact_power_on(const struct machine_parts *parts,
                               const struct exact_options *options);

#endif

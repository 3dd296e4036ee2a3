/* A board that runs as fast as life. The program runs on the Unicorn emulator and the peripherals
   are C, while the display core and the user's module are still their RTL. */
#ifndef FAST_FAST_H
#define FAST_FAST_H

#include "cosim/harness/machine.h"
#include "cosim/harness/shim/slave.h"

/* The core is built for this clock, whatever the SoC's is. */
enum { FAST_CORE_HZ = 2000000 };

struct fast_options {
    const struct slave_shim *core;
    const struct slave_shim *user; /* may be null */
};

struct machine *fast_power_on(const struct machine_parts *parts,
                              const struct fast_options *options);

#endif

/* What the harness and the panel model add to the Verilated SoC's own run time. A twin of the SoC
   is given the same inputs at the same clocks, with nothing else around it. The two take turns of
   a few milliseconds, so that a busy machine slows both alike. */
#ifndef HARNESS_OVERHEAD_H
#define HARNESS_OVERHEAD_H

#include "machine.h"

struct overhead;

struct overhead *overhead_start(const struct soc_shim *shim, uint32_t clk_hz);

/* What the real SoC has just been through. */
void overhead_note(struct overhead *overhead, struct soc_inputs inputs, uint64_t clocks);
void overhead_restart(struct overhead *overhead, const struct machine_parts *parts);

/* Gives the twin its turn. */
void overhead_catch_up(struct overhead *overhead);

/* Prints the result. False if the twin did not end where the real SoC did, which voids it. */
bool overhead_finish(struct overhead *overhead, const uint32_t *ram, uint32_t pc);

#endif

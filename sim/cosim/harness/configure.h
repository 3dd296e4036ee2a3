/* A Verilated SoC, about to run a program. */
#ifndef HARNESS_CONFIGURE_H
#define HARNESS_CONFIGURE_H

#include "machine.h"

/* Configures the SoC, fills its memories and resets it. `inputs` gets those with which it goes on.
 */
struct soc_memories configure_soc(const struct machine_parts *parts, const struct soc_shim *shim,
                                  struct soc *soc, struct soc_inputs *inputs);

#endif

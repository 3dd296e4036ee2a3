/* The choice between the SoC's two CPUs: see rtl/soc/soc_cpu.v. */
#ifndef SIM_CPU_H
#define SIM_CPU_H

#include "cosim/command/options.h"

/* --cpu small|fast */
void options_add_cpu(struct options *options, bool *fast);

/* The name of its Verilog, in lib/lcdfb. */
const char *cpu_verilog(bool fast);

#endif

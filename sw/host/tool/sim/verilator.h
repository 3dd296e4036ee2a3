/* Verilator as this computer has it, and what all designs share: its library, compiled once. */
#ifndef SIM_VERILATOR_H
#define SIM_VERILATOR_H

#include "cosim/command/words.h"

enum wave_format { NO_WAVE, WAVE_VCD, WAVE_FST };

struct source {
    const char *name, *text;
};

const char *verilator_command(void);

/* For all C++, whichever compiler and Verilator there are. */
struct words verilator_compiler_flags(enum wave_format wave);

/* The command that compiles a shim, and what follows its files to link it. */
struct toolchain {
    struct words compile, link;
};

/* Builds the library from prelude.h and runtime.cpp if the cache lacks it. Dies on any trouble. */
struct toolchain verilator_toolchain(enum wave_format wave, struct source prelude,
                                     struct source runtime);

bool write_source(const char *folder, struct source source);

/* Returns whether it succeeded, and gives all that it printed. */
bool run_tool(const char *folder, struct words argv, const char **messages);

#endif

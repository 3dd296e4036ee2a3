/* Compiles a program for the SoC, and links it with the library and the run-time. */
#ifndef SIM_COMPILER_H
#define SIM_COMPILER_H

#include "cosim/command/words.h"

/* As in struct program. */
struct compilation {
    struct words arguments, flags, sources;
};

bool compiler_takes_as_cpp(const char *path);

/* Dies on any trouble. */
void compiler_run(const struct compilation *job, const char *elf);

#endif

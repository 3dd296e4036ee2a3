/* How a program ended, in words and with its source line. */
#ifndef HARNESS_VERDICT_H
#define HARNESS_VERDICT_H

#include "machine.h"

/* For a program that has stopped. True if it succeeded; otherwise reports why not. */
bool verdict_on_end(const struct machine *machine, lcdsim_time now);

/* "in main at app.c:12", for one that is still running. */
const char *verdict_whereabouts(const struct machine *machine);

#endif

/* How a program ended, in words and with its source line. */
#ifndef HARNESS_VERDICT_H
#define HARNESS_VERDICT_H

#include "machine.h"

/* For a program that has stopped. True if it succeeded; otherwise reports why not. */
bool verdict_on_end(const struct image *image, const struct soc_state *state, lcdsim_time now);

/* For one that is still running: "in main at app.c:12", or "in printf, called at app.c:12". */
const char *verdict_whereabouts(const struct machine *machine, struct soc_state state);

#endif

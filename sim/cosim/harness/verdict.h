/* How a program ended, in words and with its source line. */
#ifndef HARNESS_VERDICT_H
#define HARNESS_VERDICT_H

#include "machine.h"

bool verdict_is_success(struct soc_ending ending);

/* For a program that has ended. True if it succeeded; otherwise reports why not. */
bool verdict_on_end(struct machine *machine);

/* For one that is still running: "in main at app.c:12", or "in printf, called at app.c:12". */
const char *verdict_whereabouts(struct machine *machine);

/* Says so if the glass is behind the program, going by the core's STATUS. */
void verdict_on_glass(int status);

#endif

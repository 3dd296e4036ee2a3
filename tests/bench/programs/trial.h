/* A program's side of protocol.h. */
#ifndef BENCH_TRIAL_H
#define BENCH_TRIAL_H

#include <soc.h>

#include "protocol.h"
#include "screen.h"

extern unsigned trials;

#define TRIAL(work)                                                                                \
    do {                                                                                           \
        soc_set_led(true);                                                                         \
        work;                                                                                      \
        soc_set_led(false);                                                                        \
        trials++;                                                                                  \
    } while (0)

/* Opens the screen, and times an empty trial. */
void begin(void);

void series(const char *pattern, ...) LCDFB_PRINTF(1, 2);

/* Waits for the panel, and then for a random time, so that trials meet upkeep at any point. */
void rest(void);

/* Returns main's status. */
int finish(void);

uint32_t random_word(void);
int random_below(int limit);

#endif

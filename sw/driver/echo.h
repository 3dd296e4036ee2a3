/* The self-test's traffic: a pattern written to a chip, and what comes back. */
#ifndef LCDFB_DRIVER_ECHO_H
#define LCDFB_DRIVER_ECHO_H

#include "core.h"

#define ECHO_BYTES 16

/* A walking one, then a walking zero. */
static inline uint8_t echo_pattern(int i)
{
    uint8_t one = (uint8_t)(1 << i % 8);
    return i % ECHO_BYTES < 8 ? one : (uint8_t)~one;
}

/* A broken data line also breaks commands, so several sets of them are tried. A KS0108 needs none.
 */
static inline int echo_routes(const struct lcdfb *lcd)
{
    return lcd->controller == LCDFB_KS0108 ? 1 : 3;
}

/*
 * A sound chip returns the pattern, starting anywhere in it. `wait` is 0 to poll the busy flag,
 * or RAW.TIMED. The panel must be held.
 */
enum lcdfb_result lcdfb_echo_(struct lcdfb *lcd, int chip, int route, uint32_t wait,
                              uint8_t echo[ECHO_BYTES]);

#endif

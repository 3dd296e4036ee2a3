/* The self-test's traffic: a pattern written to a chip, and what comes back. */
#ifndef LCDFB_DRIVER_ECHO_H
#define LCDFB_DRIVER_ECHO_H

#include <lcdfb/health.h>

#include "transfer.h"

#define ECHO_BYTES 16

/* A walking one, then a walking zero. */
static inline uint8_t echo_pattern(int i)
{
    uint8_t one = (uint8_t)(1 << i % 8);
    return i % ECHO_BYTES < 8 ? one : (uint8_t)~one;
}

static inline int count_bits(unsigned bits)
{
    int count = 0;
    for (; bits; bits &= bits - 1)
        count++;
    return count;
}

/* The way to a chip, while the scan-out is held. `wait` is 0 to poll it, or RAW.TIMED. */
struct path {
    struct lcdfb *lcd;
    int chip;
    uint32_t wait;
};

static inline enum lcdfb_result step(struct path path, uint32_t op, uint8_t *byte)
{
    return lcdfb_transfer_(path.lcd, path.chip, op | path.wait, byte);
}

/* A controller's part of the self-test. It is apart from its operations, since few link it. */
struct lcdfb_tests {
    /* A broken data line also breaks commands, so there may be several sets of them to try. */
    int routes;

    /* A sound chip returns the pattern, starting anywhere in it. */
    enum lcdfb_result (*echo)(struct path path, int route, uint8_t echoed[ECHO_BYTES]);

    /* The rest may be null. This corrects the lines to judge, and those that echoed rightly. */
    void (*allow_for_mode)(uint8_t moving, uint8_t *wired, uint8_t *sound);

    /* For a chip that echoes nothing. False if it does not answer at all. */
    bool (*examine_status)(struct lcdfb *lcd, struct lcdfb_diagnosis *found);

    /* For a chip whose lines are sound. */
    bool (*lacks_ram)(struct lcdfb *lcd);
};

/*
 * For an address counter that runs in a ring of `bytes`. With the ring full of the pattern,
 * reading on returns it, and no command has to arrive whole.
 */
enum lcdfb_result lcdfb_loopback_(struct path path, int bytes, uint8_t echoed[ECHO_BYTES]);

#endif

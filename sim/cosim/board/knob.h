/* A rotary encoder with two contacts to ground, both open in each click. */
#ifndef BOARD_KNOB_H
#define BOARD_KNOB_H

#include "contact.h"

/* Zeroed, it is at rest. */
struct knob {
    struct contact a, b;
    unsigned position; /* in changes */
    struct turn *turns, *last_turn;
};

/* Returns when the last change will have stopped bouncing. */
lcdsim_time knob_turn(struct knob *knob, lcdsim_time now, int steps, lcdsim_time step_time);

/* Must be called at each event. */
void knob_advance(struct knob *knob, struct random *random, lcdsim_time now);
lcdsim_time knob_next_event(const struct knob *knob);

void knob_free(struct knob *knob);

#endif

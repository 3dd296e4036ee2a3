#include "knob.h"

#include <stdlib.h>

enum { CHANGES_IN_STEP = 4 };
#define LONGEST_BOUNCE (2 * LCDSIM_MS)

struct turn {
    int direction;
    int64_t changes_left;
    lcdsim_time next_change, interval, end;
    struct turn *next;
};

static lcdsim_time earlier(lcdsim_time a, lcdsim_time b)
{
    return a < b ? a : b;
}

lcdsim_time knob_turn(struct knob *knob, lcdsim_time now, int steps, lcdsim_time step_time)
{
    lcdsim_time start = knob->turns ? knob->last_turn->end : now;
    lcdsim_time interval = step_time < CHANGES_IN_STEP ? 1 : step_time / CHANGES_IN_STEP;
    int64_t changes = llabs(steps) * CHANGES_IN_STEP;
    if (steps == 0)
        return start;

    struct turn *turn = malloc(sizeof *turn);
    if (!turn)
        abort();
    bool endless = changes > (LCDSIM_NEVER - start) / interval;
    *turn = (struct turn){.direction = steps > 0 ? 1 : -1,
                          .changes_left = changes,
                          .next_change = start,
                          .interval = interval,
                          .end = endless ? LCDSIM_NEVER : start + changes * interval};
    *(knob->turns ? &knob->last_turn->next : &knob->turns) = turn;
    knob->last_turn = turn;
    return turn->end;
}

static void drop_turn(struct knob *knob)
{
    struct turn *done = knob->turns;
    knob->turns = done->next;
    free(done);
}

/* One contact is at rest before the other moves, as a quadrature encoder requires. */
static void change(struct knob *knob, struct random *random, lcdsim_time now)
{
    struct turn *turn = knob->turns;
    lcdsim_time bounce = earlier(turn->interval * 3 / 4, LONGEST_BOUNCE);
    unsigned phase = (knob->position += (unsigned)turn->direction) % CHANGES_IN_STEP;

    contact_move(&knob->a, random, now, phase == 1 || phase == 2, bounce);
    contact_move(&knob->b, random, now, phase == 2 || phase == 3, bounce);
    turn->changes_left--;
    turn->next_change += turn->interval;
}

void knob_advance(struct knob *knob, struct random *random, lcdsim_time now)
{
    contact_advance(&knob->a, random, now);
    contact_advance(&knob->b, random, now);
    while (knob->turns && knob->turns->next_change <= now)
        if (knob->turns->changes_left > 0)
            change(knob, random, now);
        else
            drop_turn(knob);
}

lcdsim_time knob_next_event(const struct knob *knob)
{
    return earlier(knob->turns ? knob->turns->next_change : LCDSIM_NEVER,
                   earlier(contact_next_event(&knob->a), contact_next_event(&knob->b)));
}

void knob_free(struct knob *knob)
{
    while (knob->turns)
        drop_turn(knob);
}

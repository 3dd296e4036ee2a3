/* A mechanical contact. It first touches, or parts, at once; then it chatters for a while. */
#ifndef BOARD_CONTACT_H
#define BOARD_CONTACT_H

#include <lcdsim/base.h>

#include "model/common/random.h"

/* Zeroed, it is open and at rest. */
struct contact {
    bool closed, ends_closed, bouncing;
    lcdsim_time next_change, at_rest, longest_gap;
};

/* It bounces for between half of `bounce` and all of it. */
void contact_move(struct contact *contact, struct random *random, lcdsim_time now, bool closed,
                  lcdsim_time bounce);

void contact_advance(struct contact *contact, struct random *random, lcdsim_time now);

static inline lcdsim_time contact_next_event(const struct contact *contact)
{
    return contact->bouncing ? contact->next_change : LCDSIM_NEVER;
}

#endif

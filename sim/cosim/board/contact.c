#include "contact.h"

static lcdsim_time up_to(struct random *random, lcdsim_time most)
{
    return most * (1 + random_below(random, 100)) / 100;
}

static void plan(struct contact *contact, struct random *random, lcdsim_time now)
{
    lcdsim_time next = now + 1 + up_to(random, contact->longest_gap);
    contact->next_change = next < contact->at_rest ? next : contact->at_rest;
}

void contact_move(struct contact *contact, struct random *random, lcdsim_time now, bool closed,
                  lcdsim_time bounce)
{
    if (closed == contact->ends_closed)
        return;
    contact->closed = contact->ends_closed = closed;
    contact->bouncing = true;
    contact->at_rest = now + bounce / 2 + up_to(random, bounce / 2);
    contact->longest_gap = bounce / 5;
    plan(contact, random, now);
}

void contact_advance(struct contact *contact, struct random *random, lcdsim_time now)
{
    while (contact_next_event(contact) <= now) {
        contact->bouncing = contact->next_change < contact->at_rest;
        contact->closed = contact->bouncing ? !contact->closed : contact->ends_closed;
        plan(contact, random, contact->next_change);
    }
}

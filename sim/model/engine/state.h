/* The inside of a model. From the host inwards: a transport turns pins into accesses, a controller
 * acts on those, and its glass mapping shows the result. This folder is what the three share: the
 * state, the passing of time, and reports of breaches. */
#ifndef LCDSIM_STATE_H
#define LCDSIM_STATE_H

#include <lcdsim/faults.h>

#include "model/common/random.h"
#include "model/controllers/controller.h"

/* What lcdsim_miswire() has done. */
struct miswiring {
    bool data, selects;
    uint8_t stuck_low, stuck_high, open;
    uint8_t bridged[8]; /* the other lines that each is joined to */
    uint8_t goes_to[8]; /* the panel's line for each of the host's */
    uint8_t dead_chips;
    uint8_t tied_low, tied_high; /* masks of ctl */
};

/* The start or the end of a fault. */
struct edge {
    lcdsim_time time;
    bool ending;
    struct lcdsim_fault fault;
};

/* What faults have done to one chip that its host cannot know. See excuses.h. */
struct recovery {
    lcdsim_time wait_hidden; /* when one last changed the chip, or hid it */
    lcdsim_time sync_lost;   /* when one last added a strobe, changed one or took one away */
    lcdsim_time expires;
    bool out_of_sync;
    uint8_t settings; /* those that the host has not set since; the bits are the controller's */
};

/* Faults may overlap, so each lasting kind is a count. */
struct faults {
    struct edge *edges; /* the latest first */
    size_t count, room;
    int unpowered, unplugged, host_reset, nack, sda_held, scl_held;
    int drops, extra_clocks; /* that are waiting for the host's next */
    int stuck[LCDSIM_MAX_CHIPS];
    lcdsim_time cable_changed; /* the latest edge of a fault that cuts off the host */
    lcdsim_time host_restarted;
    struct recovery recovery[LCDSIM_MAX_CHIPS];
};

struct lcdsim {
    struct lcdsim_panel panel;  /* as the host was built for it */
    struct lcdsim_panel fitted; /* as it is, after any miswiring */
    struct lcdsim_config config;
    const struct controller *controller;
    const struct interface *interface;
    lcdsim_time busy, long_busy;
    struct lcdsim_counters counters;
    struct random random;

    bool started;
    lcdsim_time now, wire_event;
    struct lcdsim_pins pins;      /* as the bench last gave them */
    struct lcdsim_pins connector; /* as the observer last saw it */
    uint8_t floating;             /* what undriven data lines read */
    struct miswiring miswiring;
    struct faults faults;

    /* What the transport tells the controller, besides accesses. */
    uint8_t ctl;
    bool in_reset;
    lcdsim_time reset_fell;
    bool poll_unsure; /* a recording can have missed or misread the latest status read */

    /* If set, is shown each access before the controller is. */
    void (*monitor)(const struct lcdsim *model, const struct access *access);

    void *wires; /* the transport's own state */
    void *chips; /* the controller's */
};

static inline bool is_connected(const struct lcdsim *model)
{
    return !model->faults.unpowered && !model->faults.unplugged;
}

static inline void raise_to(lcdsim_time *time, lcdsim_time other)
{
    if (other > *time)
        *time = other;
}

static inline void lower_to(lcdsim_time *time, lcdsim_time other)
{
    if (other < *time)
        *time = other;
}

/* Whether `time` is before `end`, for an answer that holds until then. */
static inline bool still_before(lcdsim_time time, lcdsim_time end, lcdsim_time *until)
{
    if (time < end)
        lower_to(until, end);
    return time < end;
}

static inline void store_byte(struct lcdsim *model, uint8_t *place, uint8_t value)
{
    if (*place != value)
        model->counters.last_change = model->now;
    *place = value;
}

#endif

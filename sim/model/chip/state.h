/* The inside of a model. From the host inwards: cable.c carries the pins to the connector, bus.c
 * turns them into timed accesses, and a controller acts on those. */
#ifndef LCDSIM_STATE_H
#define LCDSIM_STATE_H

#include <lcdsim/faults.h>

#include "model/chip/controller.h"
#include "model/common/random.h"

#define MAX_PORTS 2

/* One strobe line, and the access on it now or last. */
struct port {
    struct request request;
    bool heard; /* the access reaches a chip */
    lcdsim_time began, ended;
    uint8_t lines;
    bool check_address_hold, check_data_hold;
    uint8_t answer; /* as the read ended */
};

/* Something that drives a bus, or did. */
struct driver {
    bool on;
    lcdsim_time stopped;
};

struct cable {
    struct lcdsim_pins pins; /* as the bench last gave them */
    struct driver to_panel, to_host;
    bool fpga_drives, panel_drives;
    bool panel_fight, host_fight;
    uint8_t floating;
    uint8_t ctl, db; /* at the connector */
    bool led;
};

/* The data lines on their way to the chips. */
struct data_lines {
    bool driven;
    uint8_t sent;    /* by the host, whose edges are the ones that are timed; 0 if not driven */
    uint8_t arrived; /* after any miswiring */
    bool garbled;    /* by that */
};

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
struct doubt {
    lcdsim_time upset;     /* when one last changed the chip, or hid it */
    lcdsim_time step_lost; /* when one last added a strobe, changed one or took one away */
    lcdsim_time expires;
    bool out_of_step;
    uint8_t settings; /* those that the host has not set since; the bits are the controller's */
};

/* Faults may overlap, so each lasting kind is a count. */
struct trouble {
    struct edge *edges; /* the latest first */
    size_t count, room;
    int unpowered, unplugged, host_reset, drops;
    int stuck[LCDSIM_MAX_CHIPS];
    lcdsim_time cable_changed; /* the latest edge of a fault that cuts off the host */
    lcdsim_time host_restarted;
    struct doubt doubts[LCDSIM_MAX_CHIPS];
};

struct lcdsim {
    struct lcdsim_panel panel;  /* as the host was built for it */
    struct lcdsim_panel fitted; /* as it is, after any miswiring */
    struct lcdsim_config config;
    const struct controller *controller;
    const struct bus_timing *timing;
    uint8_t address_pins; /* those of the controller that the module has */
    lcdsim_time busy, long_busy;
    struct lcdsim_counters counters;
    struct random random;

    bool started;
    lcdsim_time now, bus_event;
    struct cable cable;
    struct miswiring miswiring;
    struct trouble trouble;

    /* The bus as the chips last saw it. */
    uint8_t ctl;
    struct data_lines db;
    bool in_reset;
    lcdsim_time address_changed, nibble_changed[2], reset_fell;
    lcdsim_time last_poll; /* how long that strobe lasted */
    int port_count;
    struct port ports[MAX_PORTS];

    void *chips; /* the controller's own state */
};

static inline bool is_connected(const struct lcdsim *model)
{
    return !model->trouble.unpowered && !model->trouble.unplugged;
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

/* A 6800 or 8080 bus of 8 or 4 data lines, which can read unless it is wired not to. From the host
 * inwards: cable.c carries the pins to the connector, bus.c follows the levels there, and strobe.c
 * times each strobe and makes an access of it. */
#ifndef LCDSIM_PARALLEL_H
#define LCDSIM_PARALLEL_H

#include "model/transport/common.h"

#define MAX_PORTS 2

extern const struct transport lcdsim_parallel;

/* Least times, but for `access` and `release`. 0 where the sheets give none. */
struct bus_timing {
    lcdsim_time cycle, pulse, gap;
    lcdsim_time address_setup, address_hold;
    lcdsim_time data_setup, data_hold;
    lcdsim_time access;    /* from the start of a read until its data is good */
    lcdsim_time read_hold; /* from its end until the data is no longer good */
    lcdsim_time release;   /* from its end until the chip has let go of the bus */
};

/* What the control pins ask of one strobe line. */
struct request {
    bool strobe, read, data;
    bool clash;    /* a read and a write at once */
    uint8_t chips; /* a bit for each that is selected */
};

/* What a controller says of its bus. Pins are masks of ctl. */
struct parallel_rules {
    uint8_t address_pins, read_pin;
    bool read_pin_low_reads;
    bool pull_ups; /* on its data lines */
    bool strobe_a_chip;
    bool setup_to_end; /* address setup counts to the end of the strobe, not to its start */
    const char *pulse_rule, *setup_rule, *hold_rule;
    const struct bus_timing *(*timing)(const struct lcdsim_module *module);
    uint8_t (*idle)(const struct lcdsim_panel *panel);
    struct request (*decode)(const struct lcdsim_panel *panel, int port, uint8_t ctl);

    /* The data lines that the chip looks at now. Null means all. */
    uint8_t (*lines)(const struct lcdsim *model, int chip);
};

/* One strobe line, and the access on it now or last. */
struct port {
    struct request request;
    bool heard; /* the access reaches a chip */
    lcdsim_time began, ended;
    uint8_t lines;
    bool check_address_hold, check_data_hold;
    uint8_t answer; /* as the read ended */
};

/* The data lines on their way to the chips. */
struct data_lines {
    bool driven;
    uint8_t sent;    /* by the host, whose edges are the ones that are timed; 0 if not driven */
    uint8_t arrived; /* after any miswiring */
    bool garbled;    /* by that */
};

/* The bus as the chips last saw it. Its control pins are model->ctl. */
struct parallel_bus {
    const struct parallel_rules *rules;
    const struct bus_timing *timing;
    uint8_t address_pins; /* those of the controller that the module has */
    struct data_lines db;
    lcdsim_time address_changed, nibble_changed[2];
    int port_count;
    struct port ports[MAX_PORTS];
    bool port_disturbed; /* a fault has changed the pins of a port expander that drives the bus */
};

/* A transport that has such a bus keeps it at the start of its state. */
static inline struct parallel_bus *parallel_bus(const struct lcdsim *model)
{
    return model->wires;
}

static inline bool is_reading(const struct port *port)
{
    return port->heard && port->request.read && port->request.strobe;
}

/* Whether a fault can have spoiled the shape of a strobe. */
static inline bool is_shape_excused(const struct lcdsim *model)
{
    return is_restarting(model) || parallel_bus(model)->port_disturbed;
}

#endif

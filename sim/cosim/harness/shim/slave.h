/* A Wishbone slave by itself, seen from C: the display core, or the user's module. Each is a shared
   object that exports one `struct slave_shim` under the name SLAVE_SYMBOL. */
#ifndef SHIM_SLAVE_H
#define SHIM_SLAVE_H

#include <stdbool.h>

#include "edges.h"

#define SLAVE_SYMBOL "lcdfb_slave"

struct slave;

struct slave_inputs {
    bool rst;
    uint32_t pins; /* the panel's data bus, or the general-purpose pins */

    bool request, write;
    uint8_t lanes;
    uint32_t address, data;
};

struct slave_outputs {
    uint32_t pins; /* see edges.h; or pin_out, with pin_oe above it */
    bool irq;
    bool answered; /* the last edge ended the request */
    uint32_t data;
};

struct slave_shim {
    struct slave *(*create)(void);
    void (*destroy)(struct slave *slave);

    /* Makes rising edges, `count` at most. Stops after one that changes an output or ends the
       request, and returns how many it made. */
    uint64_t (*run)(struct slave *slave, const struct slave_inputs *inputs, uint64_t count,
                    struct slave_outputs *outputs);

    /* As in soc.h. */
    int (*panel_status)(struct slave *slave);
};

#endif

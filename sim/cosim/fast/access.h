/* A load or a store on the SoC's bus, which carries whole words. */
#ifndef FAST_ACCESS_H
#define FAST_ACCESS_H

#include <stdbool.h>
#include <stdint.h>

#include "cosim/harness/shim/slave.h"

struct access {
    uint32_t address; /* of the word */
    bool write;
    uint8_t lanes;
    uint32_t data; /* what is stored, or what was loaded */
};

static inline void access_begin(struct slave_inputs *inputs, const struct access *access,
                                uint32_t window_bytes)
{
    inputs->request = true;
    inputs->write = access->write;
    inputs->lanes = access->lanes;
    inputs->address = access->address % window_bytes;
    inputs->data = access->data;
}

#endif

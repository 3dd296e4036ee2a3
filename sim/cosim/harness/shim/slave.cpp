// The display core, or the user's module: see slave.h.
#include "prelude.h"

#include "design.h"
#include "slave.h"

struct slave : instance {
};

static slave *create()
{
    return new slave;
}

static void destroy(slave *self)
{
    delete self;
}

static uint64_t run(slave *self, const slave_inputs *inputs, uint64_t count, slave_outputs *outputs)
{
    Vdesign &top = *self->top;
    const uint32_t before = top.pins_out;
    const bool irq = top.irq;
    top.rst = inputs->rst;
    top.pins_in = inputs->pins;
    top.request = inputs->request;
    top.write = inputs->write;
    top.lanes = inputs->lanes;
    top.address = inputs->address;
    top.data_in = inputs->data;

    uint64_t made = 0;
    do
        tick(top);
    while (++made < count && !top.answered && top.pins_out == before && top.irq == irq);
    *outputs = {top.pins_out, top.irq != 0, top.answered != 0, top.data_out};
    return made;
}

static int panel_status(slave *self)
{
    return self->panel_status();
}

EXPORTED const slave_shim lcdfb_slave = {create, destroy, run, panel_status};

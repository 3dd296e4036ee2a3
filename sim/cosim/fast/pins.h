/* The buttons, the general-purpose pins and all that the SoC has on them: the encoder's counter,
   the I2C controller, and the user's module, whose RTL gets every clock. */
#ifndef FAST_PINS_H
#define FAST_PINS_H

#include "access.h"
#include "cosim/harness/machine.h"
#include "i2c.h"
#include "queue.h"

struct pins {
    /* Set by the caller. */
    struct machine *machine;
    const struct slave_shim *shim; /* null without the user's module */

    uint64_t clock, around_due, sample_due;
    struct surroundings_levels levels;
    struct pin_registers {
        uint32_t high, driven, watched, changed;
        uint32_t buttons, earlier_contacts;
        struct queue presses;
    } registers;
    struct encoder {
        uint32_t a, b; /* each pin's bit */
        bool was_a, was_b;
        uint16_t count;
    } encoder;
    struct i2c i2c;

    struct slave *user;
    struct slave_inputs inputs;
    struct slave_outputs outputs;
};

/* Gives it all the state that it has at power-on; a reset keeps the user's memories. */
void pins_configure(struct pins *pins, uint64_t clock);
void pins_reset(struct pins *pins);

/* To be called after anyone else has touched the surroundings. */
static inline void pins_look_again(struct pins *pins)
{
    pins->around_due = pins->clock;
}

void pins_run_until(struct pins *pins, uint64_t clock);

/* These come after pins_run_until(). The first two pass over a register that is not theirs. */
uint32_t pins_load(struct pins *pins, uint32_t offset);
void pins_store(struct pins *pins, uint32_t offset, uint32_t value);

/* Moves `clock` on to its end. False if the module never answered. */
bool pins_access_user(struct pins *pins, struct access *access);

#endif

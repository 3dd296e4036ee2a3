/* The OLED controllers on I2C. A control byte has D/C for what follows: for one byte if its Co bit
 * is set, and otherwise for the rest of the transfer. */
#include "model/transport/i2c/i2c.h"

enum { CONTROL_CO = 0x80, CONTROL_DATA = 0x40 };

struct control_bytes {
    struct i2c i2c;
    bool control_is_next;
    uint8_t control;
};

static void begin_write(struct lcdsim *model)
{
    struct control_bytes *state = model->wires;
    state->control_is_next = true;
}

static void write_byte(struct lcdsim *model, uint8_t byte, bool garbled)
{
    struct control_bytes *state = model->wires;
    if (state->control_is_next) {
        if (byte & ~(CONTROL_CO | CONTROL_DATA))
            lcdsim_breach(model, garbled, 0, "control byte", "0x%02x, needs six low zeros", byte);
        state->control = byte;
        state->control_is_next = false;
        return;
    }
    state->control_is_next = state->control & CONTROL_CO;
    lcdsim_deliver_byte(
        model,
        (struct access){.data = state->control & CONTROL_DATA, .value = byte, .garbled = garbled});
}

/* A read takes its D/C from the latest write. */
static struct access read_access(const struct lcdsim *model, uint8_t byte)
{
    const struct control_bytes *state = model->wires;
    return (struct access){.read = true,
                           .data = state->control & CONTROL_DATA,
                           .value = byte,
                           .garbled = state->i2c.target.garbled};
}

static uint8_t answer(struct lcdsim *model)
{
    struct access access = read_access(model, 0);
    lcdsim_time unused = LCDSIM_NEVER;
    if (model->controller->answer)
        return model->controller->answer(model, &access, model->now, &unused);
    lcdsim_breach(model, access.garbled, 0, "serial read", "this chip cannot be read over I2C");
    return 0xff;
}

static void was_read(struct lcdsim *model, uint8_t byte)
{
    if (model->controller->answer)
        lcdsim_deliver_byte(model, read_access(model, byte));
}

static uint8_t settle(struct lcdsim *model, bool first)
{
    static const struct i2c_device device = {begin_write, write_byte, answer, was_read};
    struct control_bytes *state = model->wires;
    return lcdsim_i2c_settle(model, &state->i2c, &device, first);
}

const struct transport lcdsim_i2c_control_byte = {
    .state_size = sizeof(struct control_bytes),
    .wire_faults = I2C_FAULTS,
    .idle = lcdsim_i2c_idle,
    .shortest_pulse = lcdsim_i2c_shortest_pulse,
    .settle = settle,
};

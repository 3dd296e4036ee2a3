#include "pins.h"

#include "fields.h"

enum { RESET_CLOCKS = 8, USER_PATIENCE = 65536, ALL_PINS = (1 << SURROUNDINGS_PINS) - 1 };
#define SAMPLE_PERIOD (4096 * LCDSIM_US) /* of the buttons */

/* As rtl/soc/soc_encoder.v. */
static void count_encoder(struct encoder *encoder, uint32_t levels)
{
    bool a = levels & encoder->a, b = levels & encoder->b;
    if ((a != encoder->was_a) != (b != encoder->was_b))
        encoder->count += a != encoder->was_b ? 1 : -1;
    encoder->was_a = a;
    encoder->was_b = b;
}

static void drive(struct pins *pins)
{
    const struct machine_parts *parts = &pins->machine->parts;
    struct pin_registers *registers = &pins->registers;
    uint32_t users = pins->outputs.pins >> 16, before = pins->levels.pins;
    pins->levels = surroundings_step(parts->around, edge_time(pins->clock, parts->clk_hz),
                                     (registers->high & ~users) | (pins->outputs.pins & users),
                                     registers->driven | i2c_pulled_low(&pins->i2c) | users);
    pins->machine->pins = pins->inputs.pins = pins->levels.pins &= ALL_PINS;
    pins->around_due = machine_edge_for(surroundings_next_event(parts->around), parts->clk_hz);
    registers->changed |= (before ^ pins->levels.pins) & registers->watched;
    count_encoder(&pins->encoder, pins->levels.pins);
    i2c_see(&pins->i2c, pins->clock, pins->levels.pins);
}

static void schedule_sample(struct pins *pins)
{
    pins->sample_due = pins->clock + first_edge_from(SAMPLE_PERIOD, pins->machine->parts.clk_hz);
}

/* As rtl/soc/soc_buttons.v: a button changes when two samples agree. */
static void sample_buttons(struct pins *pins)
{
    struct pin_registers *registers = &pins->registers;
    uint32_t now = pins->levels.buttons, before = registers->earlier_contacts;
    if (now & before & ~registers->buttons)
        queue_push(&registers->presses, (uint8_t)(now & before & ~registers->buttons));
    registers->buttons = (now & before) | (registers->buttons & (now | before));
    registers->earlier_contacts = now;
    schedule_sample(pins);
}

void pins_reset(struct pins *pins)
{
    pins->registers = (struct pin_registers){0};
    pins->encoder.count = 0;
    i2c_reset(&pins->i2c);
    pins->inputs = (struct slave_inputs){.rst = true, .pins = ALL_PINS};
    for (int i = 0; pins->user && i < RESET_CLOCKS; i++)
        pins->shim->run(pins->user, &pins->inputs, 1, &pins->outputs);
    pins->inputs.rst = false;
    drive(pins);
}

void pins_configure(struct pins *pins, uint64_t clock)
{
    if (pins->user)
        pins->shim->destroy(pins->user);
    pins->user = pins->shim ? pins->shim->create() : NULL;
    pins->clock = clock;
    pins->encoder = (struct encoder){.a = 1, .b = 1};
    pins->i2c = (struct i2c){.clk_hz = pins->machine->parts.clk_hz};
    schedule_sample(pins);
    pins_reset(pins);
}

void pins_run_until(struct pins *pins, uint64_t clock)
{
    pins->outputs.answered = false;
    while (pins->clock < clock && !pins->outputs.answered) {
        if (pins->clock >= pins->around_due)
            drive(pins);
        if (pins->clock >= pins->i2c.due) {
            i2c_step(&pins->i2c);
            drive(pins);
        }
        if (pins->clock >= pins->sample_due)
            sample_buttons(pins);
        uint64_t next =
            earlier(earlier(clock, pins->around_due), earlier(pins->i2c.due, pins->sample_due));
        uint64_t count = next > pins->clock ? next - pins->clock : 1;
        uint32_t before = pins->outputs.pins;
        pins->clock +=
            pins->user ? pins->shim->run(pins->user, &pins->inputs, count, &pins->outputs) : count;
        if (pins->outputs.pins != before)
            drive(pins);
    }
}

bool pins_access_user(struct pins *pins, struct access *access)
{
    access_begin(&pins->inputs, access, USER_BYTES);
    pins_run_until(pins, pins->clock + USER_PATIENCE);
    pins->inputs.request = false;
    access->data = pins->outputs.data;
    return pins->outputs.answered;
}

uint32_t pins_load(struct pins *pins, uint32_t offset)
{
    struct pin_registers *registers = &pins->registers;
    uint32_t changed = registers->changed;
    switch (offset) {
    case IO_BUTTONS:
        return registers->buttons;
    case IO_PRESSES:
        return queue_pop(&registers->presses);
    case IO_PINS:
        return pins->levels.pins;
    case IO_PINS_CHANGED:
        registers->changed = 0;
        return changed;
    case IO_ENCODER:
        return pins->encoder.count;
    case IO_I2C:
        return i2c_load(&pins->i2c);
    default:
        return 0;
    }
}

void pins_store(struct pins *pins, uint32_t offset, uint32_t value)
{
    struct pin_registers *registers = &pins->registers;
    switch (offset) {
    case IO_PINS_HIGH:
        registers->high |= value & ALL_PINS;
        break;
    case IO_PINS_LOW:
        registers->high &= ~value;
        break;
    case IO_PINS_DRIVE:
        registers->driven |= value & ALL_PINS;
        break;
    case IO_PINS_RELEASE:
        registers->driven &= ~value;
        break;
    case IO_PINS_WATCHED:
        registers->watched = value & ALL_PINS;
        registers->changed &= value;
        break;
    case IO_ENCODER_PINS:
        pins->encoder.a = PIN_IN(value, IO_ENCODER_PINS_A);
        pins->encoder.b = PIN_IN(value, IO_ENCODER_PINS_B);
        break;
    case IO_I2C_PINS:
    case IO_I2C_TIMING:
    case IO_I2C:
        i2c_store(&pins->i2c, pins->clock, offset, value);
        break;
    default:
        return;
    }
    drive(pins);
}

/* A PCF8574 port expander in front of a 4-bit parallel bus, which keeps all of its own rules. The
 * port's pins all move at once, so a setup or a hold time takes a byte of its own. */
#include "model/transport/i2c/i2c.h"
#include "model/transport/parallel/bus.h"

/* P0 to P2 are RS, R/W and E, as in ctl. */
enum { PORT_CONTROL = 0x07, PORT_BACKLIGHT = 0x08, PORT_DATA = 0xf0, PORT_AT_POWER_ON = 0xff };

/* TI's PCF8574: standard mode. */
const struct i2c_timing lcdsim_backpack_timing = {
    .cycle = 10 * LCDSIM_US,
    .high = 4000 * LCDSIM_NS,
    .low = 4700 * LCDSIM_NS,
    .data_setup = 250 * LCDSIM_NS,
    .start_setup = 4700 * LCDSIM_NS,
    .start_hold = 4000 * LCDSIM_NS,
    .stop_setup = 4000 * LCDSIM_NS,
    .bus_free = 4700 * LCDSIM_NS,
    .data_valid = 3400 * LCDSIM_NS,
};

struct backpack {
    struct parallel_bus bus;
    struct i2c i2c;
    uint8_t port;
};

static struct data_lines data_lines_of(uint8_t port)
{
    return (struct data_lines){.driven = true, .sent = port & PORT_DATA, .arrived = port | 0x0f};
}

static void write_port(struct lcdsim *model, uint8_t port, bool garbled)
{
    struct backpack *backpack = model->wires;
    if ((port ^ backpack->port) & PORT_BACKLIGHT)
        TELL(model, WHOLE_MODULE, "backlight %s", on_or_off(port & PORT_BACKLIGHT));
    if (garbled)
        lcdsim_lose_access(model, 0);
    backpack->port = port;
    backpack->bus.port_disturbed = is_out_of_sync(model, 0);
    lcdsim_bus_apply(model, port & PORT_CONTROL, data_lines_of(port));

    const struct port *strobe = &backpack->bus.ports[0];
    if (is_reading(strobe) && (port & PORT_DATA) != PORT_DATA)
        lcdsim_breach(model, is_shape_excused(model), WHOLE_MODULE, "bus contention",
                      "the port holds data lines low during a read");
}

/* A pin that is written 1 is only pulled up, and so can be read. */
static uint8_t answer(struct lcdsim *model)
{
    const struct backpack *backpack = model->wires;
    uint8_t lines;
    lcdsim_time unused = LCDSIM_NEVER;
    lcdsim_bus_output(model, &lines, &unused);
    return backpack->port & (lines | 0x0f);
}

/* What a recorded panel answered is known only from the wire. */
static void was_read(struct lcdsim *model, uint8_t byte)
{
    if (model->config.recorded)
        parallel_bus(model)->db.arrived = byte | 0x0f;
}

static uint8_t settle(struct lcdsim *model, bool first)
{
    static const struct i2c_device device = {NULL, write_port, answer, was_read};
    struct backpack *backpack = model->wires;
    if (first || model->faults.unpowered) {
        bool running = first && model->config.start >= LCDSIM_RUNNING;
        backpack->port = running ? PORT_BACKLIGHT : PORT_AT_POWER_ON;
        lcdsim_bus_start(model, backpack->port & PORT_CONTROL, data_lines_of(backpack->port));
    }
    return lcdsim_i2c_settle(model, &backpack->i2c, &device, first);
}

const struct transport lcdsim_i2c_backpack = {
    .state_size = sizeof(struct backpack),
    .wire_faults = I2C_FAULTS,
    .idle = lcdsim_i2c_idle,
    .shortest_pulse = lcdsim_i2c_shortest_pulse,
    .settle = settle,
};

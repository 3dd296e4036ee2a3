/* I2C, which can read. wires.c joins the open-drain lines and times their edges, target.c makes
 * bytes and acknowledges of them, and a device gives those bytes their meaning.
 *
 * In ctl, 1 releases a line. The host reads the wires back in the same two bits. */
#ifndef LCDSIM_I2C_H
#define LCDSIM_I2C_H

#include "model/transport/common.h"

/* The controller is the target, and control bytes say which bytes are commands. */
extern const struct transport lcdsim_i2c_control_byte;

/* A PCF8574 is the target, and its port drives the controller's parallel bus. */
extern const struct transport lcdsim_i2c_backpack;

enum { I2C_SDA = 2, I2C_SCL = 4, I2C_FREE = I2C_SDA | I2C_SCL };

#define I2C_FAULTS (FAULT_BIT(CLOCK) | FAULT_BIT(NACK) | FAULT_BIT(HOLD_SDA) | FAULT_BIT(HOLD_SCL))

/* Least times, but for `data_valid`. */
struct i2c_timing {
    lcdsim_time cycle, high, low;
    lcdsim_time data_setup, data_hold;
    lcdsim_time start_setup, start_hold, stop_setup, bus_free;
    lcdsim_time data_valid; /* from a fall of SCL until the target has pulled or released SDA */
};

extern const struct i2c_timing lcdsim_backpack_timing;

struct i2c_device {
    /* It has been addressed, to be written. May be null. */
    void (*begin_write)(struct lcdsim *model);
    void (*write)(struct lcdsim *model, uint8_t byte, bool garbled);

    /* The byte to send next; and that byte as the wire had it. */
    uint8_t (*answer)(struct lcdsim *model);
    void (*was_read)(struct lcdsim *model, uint8_t byte);
};

/* The chip's side of a transfer. */
struct i2c_target {
    enum { I2C_UNADDRESSED, I2C_ADDRESS, I2C_WRITE, I2C_READ } phase;
    int bits; /* of this byte; at 8, the acknowledge is next */
    uint8_t shift, sending;
    bool garbled; /* by a fault, since the host's latest START */
};

struct i2c {
    const struct i2c_device *device;
    uint8_t host, wires; /* as bits of ctl */
    bool in_transfer;    /* between a START and a STOP */
    lcdsim_time rose, fell, data_changed, started, stopped;

    bool pulling, will_pull; /* the target's hold on SDA, now and from `pull_changes` on */
    lcdsim_time pull_changes;
    bool target_had_sda; /* in the bit before this one */
    struct i2c_target target;
};

uint8_t lcdsim_i2c_settle(struct lcdsim *model, struct i2c *i2c, const struct i2c_device *device,
                          bool first);
uint8_t lcdsim_i2c_idle(const struct lcdsim_panel *panel);
lcdsim_time lcdsim_i2c_shortest_pulse(const struct lcdsim_panel *panel);

/* For wires.c: a START or a STOP, a rise of SCL, and what the target does with SDA for the next. */
void lcdsim_i2c_condition(struct lcdsim *model, struct i2c_target *target, bool start);
void lcdsim_i2c_clock(struct lcdsim *model, struct i2c *i2c, bool sda);
bool lcdsim_i2c_pulls(const struct lcdsim *model, const struct i2c_target *target);

/* Whether the next bit is the target's to send. */
static inline bool is_targets_turn(const struct i2c_target *target)
{
    return target->phase != I2C_UNADDRESSED && (target->bits == 8) != (target->phase == I2C_READ);
}

#endif

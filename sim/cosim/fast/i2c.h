/* As rtl/soc/soc_i2c.v, a change of a line at a time. Times are in the SoC's clocks. */
#ifndef FAST_I2C_H
#define FAST_I2C_H

#include <stdbool.h>
#include <stdint.h>

/* As rtl/soc/soc_spike_filter.v. */
struct i2c_line {
    bool level, earlier; /* the second is what the filter passed when the first began */
    uint64_t since;
};

struct i2c {
    uint32_t clk_hz; /* set by the caller */
    struct i2c_line scl_line, sda_line;
    uint64_t let_go; /* when it last stopped pulling SCL low */

    enum { I2C_IDLE, I2C_HOLD, I2C_SETUP, I2C_HIGH, I2C_CONDITION } state;
    uint64_t due;      /* UINT64_MAX while it is idle, or a device keeps SCL low */
    uint32_t scl, sda; /* each pin's bit */
    uint32_t half_low, high, bits;
    int bits_left;
    bool start, stop, scl_low, sda_low;
};

void i2c_reset(struct i2c *i2c);
void i2c_store(struct i2c *i2c, uint64_t clock, uint32_t offset, uint32_t value);
uint32_t i2c_load(const struct i2c *i2c);

/* The first is for when `due` has come; the second for whenever the pins' levels have changed. */
void i2c_step(struct i2c *i2c);
void i2c_see(struct i2c *i2c, uint64_t clock, uint32_t levels);

static inline uint32_t i2c_pulled_low(const struct i2c *i2c)
{
    return (i2c->scl_low ? i2c->scl : 0) | (i2c->sda_low ? i2c->sda : 0);
}

#endif

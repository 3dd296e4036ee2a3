#include "i2c.h"

#include "fields.h"

enum { SYNCHRONISER_CLOCKS = 2, BITS_A_BYTE = 9, SPIKE_HZ = 20000000 /* 50 ns */ };

void i2c_reset(struct i2c *i2c)
{
    i2c->state = I2C_IDLE;
    i2c->due = UINT64_MAX;
    i2c->scl_low = i2c->sda_low = false;
    i2c->scl = i2c->sda = 1;
}

void i2c_store(struct i2c *i2c, uint64_t clock, uint32_t offset, uint32_t value)
{
    if (offset == IO_I2C_PINS) {
        i2c_reset(i2c);
        i2c->scl = PIN_IN(value, IO_I2C_PINS_SCL);
        i2c->sda = PIN_IN(value, IO_I2C_PINS_SDA);
    } else if (offset == IO_I2C_TIMING) {
        i2c->half_low = FIELD(value, IO_I2C_TIMING_HALF_LOW) + 1;
        i2c->high = FIELD(value, IO_I2C_TIMING_HIGH) + 1;
    } else {
        i2c->bits = FIELD(value, IO_I2C_BITS);
        i2c->bits_left = BITS_A_BYTE;
        i2c->start = value & IO_I2C_START;
        i2c->stop = value & IO_I2C_STOP;
        i2c->scl_low |= !i2c->start;
        i2c->state = I2C_HOLD;
        i2c->due = clock + i2c->half_low;
    }
}

uint32_t i2c_load(const struct i2c *i2c)
{
    return i2c->bits | (i2c->state == I2C_IDLE ? 0 : IO_I2C_BUSY);
}

static bool filtered(const struct i2c *i2c, const struct i2c_line *line, uint64_t clock)
{
    return clock > line->since + i2c->clk_hz / SPIKE_HZ + 1 ? line->level : line->earlier;
}

static void follow(const struct i2c *i2c, struct i2c_line *line, uint64_t clock, bool level)
{
    if (level != line->level)
        *line = (struct i2c_line){level, filtered(i2c, line, clock), clock};
}

/* The high time of a command's first bit has one clock more. */
static uint32_t high_time(const struct i2c *i2c)
{
    return i2c->high + (i2c->bits_left == BITS_A_BYTE);
}

void i2c_see(struct i2c *i2c, uint64_t clock, uint32_t levels)
{
    clock += clock == i2c->let_go; /* its own change is sampled at the next edge */
    bool was_held = !i2c->scl_line.level && !filtered(i2c, &i2c->scl_line, clock);
    follow(i2c, &i2c->scl_line, clock, levels & i2c->scl);
    follow(i2c, &i2c->sda_line, clock, levels & i2c->sda);
    if (i2c->state != I2C_HIGH || !was_held || !i2c->scl_line.level)
        return;
    bool is_late = clock > i2c->let_go + 1;
    i2c->due = SYNCHRONISER_CLOCKS + (is_late ? clock + i2c->high : i2c->let_go + high_time(i2c));
}

static void end_high_time(struct i2c *i2c)
{
    uint64_t seen = i2c->due - SYNCHRONISER_CLOCKS;
    if (!filtered(i2c, &i2c->scl_line, seen)) {
        i2c->due = UINT64_MAX;
        return;
    }
    if (i2c->start || i2c->stop) {
        i2c->sda_low = i2c->start;
        i2c->state = I2C_CONDITION;
        i2c->due += i2c->high;
        return;
    }
    i2c->bits = (i2c->bits << 1 | filtered(i2c, &i2c->sda_line, seen)) & IO_I2C_BITS;
    i2c->scl_low = true;
    i2c->state = --i2c->bits_left ? I2C_HOLD : I2C_IDLE;
    i2c->due = i2c->bits_left ? i2c->due + i2c->half_low : UINT64_MAX;
}

void i2c_step(struct i2c *i2c)
{
    switch (i2c->state) {
    case I2C_HOLD:
        i2c->sda_low = i2c->stop || (!i2c->start && !(i2c->bits >> (BITS_A_BYTE - 1)));
        i2c->state = I2C_SETUP;
        i2c->due += i2c->half_low;
        break;
    case I2C_SETUP:
        i2c->scl_low = false;
        i2c->state = I2C_HIGH;
        i2c->let_go = i2c->due;
        i2c->due = i2c->scl_line.level ? i2c->due + high_time(i2c) : UINT64_MAX;
        break;
    case I2C_HIGH:
        end_high_time(i2c);
        break;
    default:
        i2c->scl_low = i2c->start;
        i2c->state = I2C_IDLE;
        i2c->due = UINT64_MAX;
    }
}

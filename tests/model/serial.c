#include "serial.h"

#include <stdlib.h>

struct spi_shape spi_shape;
struct i2c_shape i2c_shape;

void use_slow_shapes(void)
{
    spi_shape = (struct spi_shape){500 * NS, 500 * NS, 250 * NS, 250 * NS, US, US, US, US};
    i2c_shape = (struct i2c_shape){6 * US, 6 * US, US, 6 * US, 6 * US, 6 * US, 6 * US};
}

struct change {
    lcdsim_time time;
    uint8_t pin;
    bool high;
};

static int by_time(const void *a, const void *b)
{
    lcdsim_time first = ((const struct change *)a)->time, second = ((const struct change *)b)->time;
    return (first > second) - (first < second);
}

/* Outside its setup and hold times, each pin has the wrong level. */
void spi_send(uint64_t bits, int count, bool dc)
{
    const struct spi_shape *shape = &spi_shape;
    bool sitronix = bench.panel.controller == LCDSIM_ST7920;
    lcdsim_time first = bench.now + 2 * US, last = first + (count - 1) * (shape->high + shape->low);
    struct change changes[4 * 64 + 5] = {
        {first - shape->select_setup, sitronix ? CS : CS_N, sitronix},
        {last + shape->select_hold, sitronix ? CS : CS_N, !sitronix},
        {bench.now, sitronix ? 0 : DC, !dc},
        {first + 7 * (shape->high + shape->low) - shape->dc_setup, sitronix ? 0 : DC, dc},
        {last + shape->dc_hold, sitronix ? 0 : DC, !dc},
    };
    size_t used = 5;
    for (int i = 0; i < count; i++) {
        lcdsim_time rise = first + i * (shape->high + shape->low);
        bool bit = bits >> (count - 1 - i) & 1;
        changes[used++] = (struct change){rise - shape->data_setup, MOSI, bit};
        changes[used++] = (struct change){rise, SCK, true};
        changes[used++] = (struct change){rise + shape->data_hold, MOSI, !bit};
        changes[used++] = (struct change){rise + shape->high, SCK, false};
    }
    qsort(changes, used, sizeof changes[0], by_time);
    for (size_t i = 0; i < used; i++) {
        pass(changes[i].time - bench.now);
        set_pins(changes[i].pin, changes[i].high);
    }
    bench.strobe_ended = last;
}

void raise_clock_with(bool sda)
{
    pass(i2c_shape.data_hold);
    set_pins(SDA, sda);
    pass(i2c_shape.low - i2c_shape.data_hold);
    set_pins(SCL, true);
}

void i2c_start(void)
{
    bool repeated = !(bench.pins.ctl & SCL);
    if (repeated)
        raise_clock_with(true);
    pass(repeated ? i2c_shape.start_setup : i2c_shape.bus_free);
    set_pins(SDA, false);
    pass(i2c_shape.start_hold);
    set_pins(SCL, false);
}

void i2c_stop(void)
{
    raise_clock_with(false);
    pass(i2c_shape.stop_setup);
    set_pins(SDA, true);
}

bool i2c_bit(bool level)
{
    raise_clock_with(level);
    pass(i2c_shape.high);
    bool seen = bench.seen & SDA;
    set_pins(SCL, false);
    return seen;
}

bool i2c_write(uint8_t byte)
{
    for (int bit = 7; bit >= 0; bit--)
        i2c_bit(byte >> bit & 1);
    return !i2c_bit(true);
}

uint8_t i2c_read(bool more)
{
    uint8_t byte = 0;
    for (int bit = 7; bit >= 0; bit--)
        byte |= (uint8_t)(i2c_bit(true) << bit);
    i2c_bit(!more);
    return byte;
}

bool i2c_send(const uint8_t bytes[], size_t count)
{
    i2c_start();
    bool acknowledged = i2c_write((uint8_t)(bench.panel.address << 1));
    for (size_t i = 0; i < count && acknowledged; i++)
        acknowledged = i2c_write(bytes[i]);
    i2c_stop();
    return acknowledged;
}

void backpack_nibble(bool data, uint8_t nibble)
{
    uint8_t port = (uint8_t)(nibble << 4 | 0x08 | data);
    i2c_send(BYTES(port, port | E, port));
}

void serial_write(bool data, uint8_t value)
{
    if (bench.panel.controller == LCDSIM_HD44780) {
        backpack_nibble(data, value >> 4);
        if (bench.nibbles)
            backpack_nibble(data, value & 0x0f);
    } else if (bench.panel.transport == LCDSIM_I2C) {
        i2c_send(BYTES(data ? 0x40 : 0x00, value));
    } else if (bench.panel.controller == LCDSIM_ST7920) {
        spi_send((data ? 0xfa0000u : 0xf80000u) | (value & 0xf0u) << 8 | (value & 0x0fu) << 4, 24,
                 false);
    } else {
        spi_send(value, 8, data);
    }
}

void commands(const uint8_t codes[], size_t count)
{
    for (size_t i = 0; i < count; i++)
        command(codes[i]);
}

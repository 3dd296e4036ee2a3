/* The bench's host on SPI and I2C. command() and write_data() come here on those buses. */
#ifndef TESTS_SERIAL_H
#define TESTS_SERIAL_H

#include "bench.h"

enum { DC = 1, CS = 1, MOSI = 2, SCK = 4, CS_N = 8, SDA = 2, SCL = 4 };

/* Setup and hold count from a rise of SCK. */
struct spi_shape {
    lcdsim_time high, low, data_setup, data_hold, dc_setup, dc_hold, select_setup, select_hold;
};

/* SDA moves `data_hold` after SCL falls. */
struct i2c_shape {
    lcdsim_time high, low, data_hold, start_setup, start_hold, stop_setup, bus_free;
};

/* plug_in() makes both slow enough for any panel. */
extern struct spi_shape spi_shape;
extern struct i2c_shape i2c_shape;
void use_slow_shapes(void);

/* The low `count` bits, 64 at most, under one select. */
void spi_send(uint64_t bits, int count, bool dc);

void raise_clock_with(bool sda);
void i2c_start(void);
void i2c_stop(void);
bool i2c_bit(bool level);     /* returns SDA as SCL is about to fall */
bool i2c_write(uint8_t byte); /* true if it is acknowledged */
uint8_t i2c_read(bool more);

/* One transfer to the panel's address. False if a byte is not acknowledged. */
bool i2c_send(const uint8_t bytes[], size_t count);
#define BYTES(...) (const uint8_t[]){__VA_ARGS__}, sizeof((const uint8_t[]){__VA_ARGS__})

/* One strobe behind a backpack, with a byte each for setup, E high and hold. */
void backpack_nibble(bool data, uint8_t nibble);

void serial_write(bool data, uint8_t value);
void commands(const uint8_t codes[], size_t count);

#endif

/* The sensor's two wires: bits into bytes and back, and the times of I2C's fast mode. */
#ifndef BOARD_I2C_TARGET_H
#define BOARD_I2C_TARGET_H

#include "tmp102.h"

struct i2c_target {
    struct tmp102 sensor;
    lcdsim_time stretch;

    bool pulls_scl, pulls_sda;
    struct lcdsim_error breach; /* the first in a transfer that it took part in, or empty */

    enum { I2C_IDLE, I2C_ADDRESS, I2C_TAKING, I2C_GIVING } state;
    bool scl, sda, acknowledged, will_pull_sda;
    int clocks; /* of this byte */
    uint8_t byte;
    lcdsim_time scl_rose, scl_fell, sda_changed, started, stretched_until;
    struct lcdsim_error suspected; /* since the start, which may prove to be no call of its own */
};

void i2c_target_power_on(struct i2c_target *target, lcdsim_time stretch);

/* Takes the wires' levels at every change, its own included, and at each event. */
void i2c_target_step(struct i2c_target *target, lcdsim_time now, bool scl, bool sda);
lcdsim_time i2c_target_next_event(const struct i2c_target *target);

#endif

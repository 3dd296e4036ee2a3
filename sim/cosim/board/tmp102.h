/* The registers of Texas Instruments' TMP102 temperature sensor (SBOS397), with ADD0 grounded and
 * ALERT not wired. */
#ifndef BOARD_TMP102_H
#define BOARD_TMP102_H

#include <lcdsim/base.h>

enum { TMP102_ADDRESS = 0x48 };

struct tmp102 {
    double celsius;
    uint16_t registers[4], being_read;
    int pointer, bytes, faults;
    bool general_call, alert, one_shot_done;
    lcdsim_time converted_at; /* when the conversion under way, or the next, ends */
};

/* As at power-on; the temperature stays. */
void tmp102_reset(struct tmp102 *sensor, lcdsim_time now);
void tmp102_set_temperature(struct tmp102 *sensor, lcdsim_time now, double celsius);

/* The first byte after a start. Returns whether it is acknowledged; later bytes always are. */
bool tmp102_select(struct tmp102 *sensor, lcdsim_time now, uint8_t address_byte);
void tmp102_write(struct tmp102 *sensor, lcdsim_time now, uint8_t byte);
uint8_t tmp102_read(struct tmp102 *sensor);

#endif

/* What surrounds the SoC on a board, apart from the panel and the flash: buttons, and whatever is
 * wired to the general-purpose pins. It sees only pins and time, and time never goes back. */
#ifndef BOARD_SURROUNDINGS_H
#define BOARD_SURROUNDINGS_H

#include <lcdsim/base.h>

enum { SURROUNDINGS_PINS = 16, SURROUNDINGS_BUTTONS = 6, SURROUNDINGS_ABSENT = -1 };

/* Where the parts are wired. A part whose first pin is SURROUNDINGS_ABSENT is left out. */
struct surroundings_wiring {
    int sensor_scl, sensor_sda; /* a TMP102 at 0x48 */
    int encoder_a, encoder_b;   /* a knob that clicks, with both contacts open at rest */
    lcdsim_time stretch;   /* how long the sensor holds SCL after a byte; a real one never does */
    uint64_t seed;         /* of the bounce */
    const char *recording; /* a VCD file for the pins and the buttons, or null */
};

#define SURROUNDINGS_USUAL                                                                         \
    {                                                                                              \
        .sensor_scl = 0, .sensor_sda = 1, .encoder_a = 2, .encoder_b = 3                           \
    }

/* What the SoC sees: bit 0 is pin 0, or button 1. A pin that nothing drives is pulled high. */
struct surroundings_levels {
    uint32_t pins, buttons;
};

struct surroundings;

struct surroundings *surroundings_open(const struct surroundings_wiring *wiring,
                                       struct lcdsim_error *error);

/* Frees it. Returns false if the recording could not be written, or else with the first breach: a
 * pin that was driven both ways, or I2C timing that the sensor does not allow. */
bool surroundings_close(struct surroundings *around, lcdsim_time now, struct lcdsim_error *error);

/* Call this when the SoC's pin_out or pin_oe changes, at surroundings_next_event(), and after any
 * of the calls below. A late call catches up. */
struct surroundings_levels surroundings_step(struct surroundings *around, lcdsim_time now,
                                             uint32_t pin_out, uint32_t pin_oe);
lcdsim_time surroundings_next_event(const struct surroundings *around);

/* What a person or another circuit does. Buttons and pins must be among those above. */

/* The contact bounces for up to 5 ms. */
void surroundings_press(struct surroundings *around, lcdsim_time now, int button, bool down);

enum surroundings_drive { SURROUNDINGS_LOW, SURROUNDINGS_HIGH, SURROUNDINGS_RELEASED };
void surroundings_drive(struct surroundings *around, lcdsim_time now, int pin,
                        enum surroundings_drive drive);

/* Drives a square wave of 1 Hz to 10 MHz, until surroundings_drive() on that pin. */
void surroundings_square(struct surroundings *around, lcdsim_time now, int pin, uint32_t hz);

/* Turns the knob, A first for positive steps, after any turning that is still under way. Each step
 * is four changes that bounce, in `step_time`. Returns when the knob will be at rest. */
lcdsim_time surroundings_turn(struct surroundings *around, lcdsim_time now, int steps,
                              lcdsim_time step_time);

/* The sensor shows it after its next conversion. It starts at 21 degrees. */
void surroundings_set_temperature(struct surroundings *around, lcdsim_time now, double celsius);

#endif

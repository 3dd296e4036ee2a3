/* The lcdfb SoC, as a program sees it. stdin, stdout and stderr are the UART. */
#ifndef SOC_H
#define SOC_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Base addresses for lcdfb_init. Where the design has no core, loads give 0. */
#define SOC_LCD0 ((uintptr_t)0x90000000)
#define SOC_LCD1 ((uintptr_t)0x90010000)
#define SOC_LCD2 ((uintptr_t)0x90020000)

/* The 64 KiB of lcdfb_user. An access traps if the design has no such module, or if the module
 * does not answer within 65,536 clocks. */
#define SOC_USER ((uintptr_t)0xA0000000)

void soc_set_led(bool on);

/* Time */

/* Clocks since power-on. It wraps (after 179 s at 24 MHz), so compare differences. */
uint32_t soc_cycles(void);
uint32_t soc_clock_hz(void);

/* Microseconds since power-on. It does not wrap. */
uint64_t soc_micros(void);

/* Waits at least `us` microseconds, and about 100 clocks more at most. */
void soc_delay_us(uint32_t us);

/* The UART */

/* The next byte from the UART, or -1 at once if there is none. Up to 255 bytes queue. */
int soc_poll_key(void);

/* Waits until the last byte has left, and changes the rate both ways. Returns false, and changes
 * nothing, for less than 9,600 baud or a rate that the clock cannot give within 2%. */
bool soc_set_baud(uint32_t baud);

/* Buttons, numbered from 1 */

int soc_button_count(void);

/* The buttons that are down, debounced within 20 ms: bit 0 is button 1. */
uint32_t soc_buttons(void);

/* The button of the oldest press not yet taken, or 0 at once if there is none. Up to 255 presses
 * queue, in hardware, whatever the program is doing. */
int soc_poll_button(void);

/* General-purpose pins, numbered from 0. Each has a weak pull-up, and is an input after reset. */

enum soc_pin_mode {
    SOC_PIN_INPUT,
    SOC_PIN_OUTPUT,
    SOC_PIN_OPEN_DRAIN, /* pulls low, or lets go */
};

int soc_pin_count(void);

/* A pin keeps the level last given to soc_set_pin, which is low after reset: set that first for an
 * output that must start high. Both return false if the board has no such pin. */
bool soc_set_pin_mode(int n, enum soc_pin_mode mode);
bool soc_set_pin(int n, bool high);

/* The level on the wire, in any mode; false if the board has no such pin. */
bool soc_get_pin(int n);

/* A rotary encoder, counted in hardware */

/* Makes the two pins inputs and starts counting; there is one counter, so an earlier encoder stops.
 * A step is 1, 2 or 4 changes of the pins: 4 for most knobs that click. Returns false for any other
 * number, or unless `a` and `b` are two of the board's pins. */
bool soc_start_encoder(int a, int b, int changes_per_step);

/* The steps since the last call, positive when `a` changes first. Between two calls the knob may
 * move by up to 32,000 changes. */
int soc_poll_encoder(void);

/* I2C, as the only controller on its bus */

struct soc_i2c {
    uint32_t deadline_us;  /* for a byte whose clock a device holds; 100 ms unless changed */
    uint32_t pins, timing; /* private */
};

enum soc_i2c_result {
    SOC_I2C_OK,
    SOC_I2C_NO_DEVICE, /* the address was not acknowledged */
    SOC_I2C_REFUSED,   /* a byte was not acknowledged */
    SOC_I2C_TIMEOUT,   /* SCL stayed low past the deadline */
    SOC_I2C_STUCK,     /* SDA was low when it should have been high */
    SOC_I2C_INVALID,   /* an address above 0x7F, a null buffer, or a bus that is not set up */
};

/* Sets up a bus at `hz`, from 10,000 to 400,000, or at the nearest rate below. There may be a bus
 * on any two pins, each with its pull-up resistor. Returns false for a bad rate or bad pins. */
bool soc_i2c_init(struct soc_i2c *bus, int scl, int sda, uint32_t hz);

/* Writes `out` to the device with that 7-bit address, then reads `in` after a repeated start.
 * Either size may be 0; with both 0 it only looks for the device. A device that holds SDA low
 * beforehand is clocked until it lets go. One transfer runs at a time, on all buses together: a
 * handler must not start one while another is under way. */
enum soc_i2c_result soc_i2c_transfer(const struct soc_i2c *bus, unsigned address, const void *out,
                                     size_t out_size, void *in, size_t in_size);

/* Settings, kept in the board's flash. Neither call may interrupt the other, or itself. */

#define SOC_SETTINGS_MAX 4072

/* Replaces the settings, and reads them back. A power cut meanwhile leaves the old or the new,
 * whole. At 24 MHz it takes 3 to 7 ms for 32 bytes and about 30 ms for 1 KiB; when it starts a
 * sector, the flash adds 45 ms, or 400 at worst. Handlers still run, and must not change `data`.
 * Returns false for more than SOC_SETTINGS_MAX bytes, or a flash that is missing, protected or
 * worn out. */
bool soc_save_settings(const void *data, size_t size);

/* Returns false, with `data` untouched, unless the settings last saved have that size. */
bool soc_load_settings(void *data, size_t size);

/* Interrupts */

/* Handlers run with interrupts off, on the program's stack. A null handler detaches. */
typedef void soc_handler(void *context);

/* Calls `handler` while the core at `base` asks for an interrupt: the handler must clear the
 * cause. Returns false if `base` is not one of SOC_LCD0 to SOC_LCD2. */
bool soc_attach_lcd(uintptr_t base, soc_handler *handler, void *context);

/* Calls `handler` every `period_us`, without drift; ticks that a slow handler misses make one late
 * call, and the next is on time. Returns false for a period of 2^31 clocks or more, or of less than
 * 400 (17 us at 24 MHz), which would leave the program no time. */
bool soc_attach_timer(uint32_t period_us, soc_handler *handler, void *context);

/* Calls `handler` after the pin changes, either way; changes that come before it can run make one
 * call. Returns false if the board has no such pin. */
bool soc_attach_pin(int n, soc_handler *handler, void *context);

/* Calls `handler` while a byte waits for soc_poll_key: the handler must take it. */
void soc_attach_uart(soc_handler *handler, void *context);

/* Calls `handler` while lcdfb_user's irq is high: the handler must clear the cause. Returns false
 * if the design has no such module. */
bool soc_attach_user(soc_handler *handler, void *context);

/* Interrupts are on when main starts. Returns the earlier state, to restore it with. */
bool soc_set_interrupts(bool on);

#ifdef __cplusplus
}
#endif

#endif

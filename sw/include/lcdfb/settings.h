/*
 * Settings that several controllers have. Like all settings they live in the core, which sends
 * them, and restores them after a fault. No call here waits for the panel to take one.
 */
#ifndef LCDFB_SETTINGS_H
#define LCDFB_SETTINGS_H

#include <lcdfb/device.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Blanks the glass, or shows it again. The planes keep their contents and can be drawn on. An
 * ST7565 or an OLED sleeps while it is off.
 */
enum lcdfb_result lcdfb_set_display(struct lcdfb *lcd, bool on);

/* From 0, off, to 255, fully on. LCDFB_UNSUPPORTED: the core was built with BACKLIGHT=0. */
enum lcdfb_result lcdfb_set_backlight(struct lcdfb *lcd, int level);

/* From 0 to 255; it starts at 128. LCDFB_UNSUPPORTED: only an ST7565 and the OLEDs have it. */
enum lcdfb_result lcdfb_set_contrast(struct lcdfb *lcd, int level);

/*
 * Has an ST7565 or an OLED show its picture upside down, at no cost to drawing. LCDFB_UNSUPPORTED:
 * the controller cannot, so turn the canvas instead. LCDFB_INVALID: inside a frame or the raw path.
 */
enum lcdfb_result lcdfb_set_flip(struct lcdfb *lcd, bool flipped);

/* On an HD44780 the two are independent. A T6963C's one cursor either blinks or does not. */
enum lcdfb_cursor { LCDFB_CURSOR_OFF = 0, LCDFB_CURSOR_BLINK = 1, LCDFB_CURSOR_STEADY = 2 };

/* `style` is any of enum lcdfb_cursor, ORed. LCDFB_UNSUPPORTED: only those two have a cursor. */
enum lcdfb_result lcdfb_set_cursor_style(struct lcdfb *lcd, unsigned style);

/*
 * Puts the cursor on a cell. On an HD44780 that is a cell of the plane, shown or not, and the
 * cursor moves with a display shift. On a T6963C it is a place on the glass.
 */
enum lcdfb_result lcdfb_set_cursor(struct lcdfb *lcd, int column, int row);
enum lcdfb_result lcdfb_get_cursor(const struct lcdfb *lcd, int *column, int *row);

/*
 * With READBACK=0, how long the core waits after a write: 1 to 1023 us. Slower instructions get a
 * multiple of it. For a panel slower than the default, call it straight after lcdfb_open.
 * LCDFB_UNSUPPORTED: the core polls, and needs no such figure.
 */
enum lcdfb_result lcdfb_set_wait(struct lcdfb *lcd, int microseconds);

#ifdef __cplusplus
}
#endif

#endif

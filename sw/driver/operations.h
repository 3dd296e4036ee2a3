/* All that the shared files know of a controller. NAME_operations.c fills it in. */
#ifndef LCDFB_DRIVER_OPERATIONS_H
#define LCDFB_DRIVER_OPERATIONS_H

#include <string.h>

#include "core.h"

/*
 * The controllers that lcdfb_open knows, by the names that `lcdfb panels` shows. With --panel, the
 * command defines the others' tables as 0, and the linker drops their code. Firmware that compiles
 * the driver itself may define a shorter list, to the same end.
 */
#ifndef LCDFB_CONTROLLERS
#define LCDFB_CONTROLLERS(X) X(KS0108) X(HD44780) X(T6963C) X(ST7920) X(ST7565) X(SSD1306) X(SH1106)
#endif

/* Every program links these, so what only some need is in echo.h or in a call of its own. */
struct lcdfb_operations {
    /* Completes the handle, blanks the planes and gives each setting its first value. */
    void (*start)(struct lcdfb *lcd);
    void (*set_display)(struct lcdfb *lcd, bool on); /* null where SETTINGS.ON does it */

    /* Null without a cursor. `style` has been checked. */
    void (*set_cursor_style)(struct lcdfb *lcd, unsigned style);
    enum lcdfb_result (*set_cursor)(struct lcdfb *lcd, int column, int row);
    void (*get_cursor)(const struct lcdfb *lcd, int *column, int *row);

    /*
     * Null if the controller is never read.
     * Has a chip show that it is there and set up, in a way that noise on an empty bus cannot
     * imitate, and that changes no dot. Sets `*differs` if a sample of its RAM is not as in the
     * mirror. The scan-out is held.
     */
    enum lcdfb_result (*probe)(struct lcdfb *lcd, int chip, bool *differs);

    /* Null, unless an empty bus at a steady level can pass the probe. Then this rules that out. */
    enum lcdfb_result (*confirm_presence)(struct lcdfb *lcd);

    /* Where an empty bus that is pulled up looks ready: bits that a real status always has. */
    uint8_t status_ones;

    uint8_t harmless_command; /* on I2C: sent just to be acknowledged */
    bool has_contrast_and_flip;

    /* May be null. The flags of RAW for the transfer after `op`. Only a command can set any. */
    uint16_t (*flags_after)(const struct lcdfb *lcd, uint32_t op);

    /* Null, unless upkeep can change the glass for a moment. Then this waits until it is done. */
    void (*await_gap)(const struct lcdfb *lcd);
};

/* The `start` of a controller that has a canvas alone. */
static inline void start_canvas(struct lcdfb *lcd)
{
    enum { FIRST_CONTRAST = 128 };
    int contrast = lcd->driver.operations->has_contrast_and_flip ? FIRST_CONTRAST : 0;
    change_settings(lcd, UINT32_MAX,
                    LCDFB_REG_SETTINGS_ON | TO_FIELD(LCDFB_REG_SETTINGS_CONTRAST, contrast));
    memset(lcd->canvas.pixels, 0, READ_FIELD(lcd, MEMORY, MIRROR_BYTES));
}

#define DECLARE_OPERATIONS(name) extern const struct lcdfb_operations lcdfb_##name##_operations_;
LCDFB_CONTROLLERS(DECLARE_OPERATIONS)

#endif

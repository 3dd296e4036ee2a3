/* The screen, with no core: the CPU works the pins. */
#include <string.h>

#include "port.h"

struct lcdfb lcd;
uint32_t frame[FRAME_WORDS];

static const struct driver *driver;

void screen_open(void)
{
    static const struct driver *const drivers[] = {[LCDFB_KS0108] = &ks0108_driver,
                                                   [LCDFB_HD44780] = &hd44780_driver,
                                                   [LCDFB_T6963C] = &t6963c_driver};
    lcd.controller = (enum lcdfb_controller)(PORT >> 8);
    driver = drivers[lcd.controller];
    driver->open();

    /* Unlike every byte of a blank screen, so that all are sent. */
    memset(driver->shown, 0xFF, driver->size);
    screen_show();
}

/* The frame is the plane itself, which spares the baseline a copy. */
void screen_show(void)
{
    if (lcd.canvas.pixels)
        screen_changed(0, 0, lcd.canvas.width, lcd.canvas.height);
    else
        screen_changed(0, 0, lcd.text.columns, lcd.text.rows);
}

void screen_changed(int x, int y, int width, int height)
{
    driver->update(x, y, x + width - 1, y + height - 1);
}

void screen_wait(void)
{
}

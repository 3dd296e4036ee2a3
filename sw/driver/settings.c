#include <lcdfb/settings.h>

#include "t6963c_core.h"

static enum lcdfb_result need_cursor(const struct lcdfb *lcd)
{
    TRY(need_core(lcd));
    return lcd->text.cells ? LCDFB_OK : LCDFB_UNSUPPORTED;
}

enum lcdfb_result lcdfb_set_display(struct lcdfb *lcd, bool on)
{
    TRY(need_core(lcd));
    if (lcd->controller == LCDFB_T6963C) {
        lcd->driver.off = !on;
        t6963c_change_display(lcd, 0, 0);
    } else {
        change_settings(lcd, LCDFB_REG_SETTINGS_ON, on ? LCDFB_REG_SETTINGS_ON : 0);
    }
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_set_backlight(struct lcdfb *lcd, int level)
{
    TRY(need_core(lcd));
    if (!within(level, 256))
        return LCDFB_INVALID;
    if (!READ_FIELD(lcd, BUILD, BACKLIGHT))
        return LCDFB_UNSUPPORTED;
    write_register(lcd, LCDFB_REG_BACKLIGHT, (uint32_t)level);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_set_cursor_style(struct lcdfb *lcd, unsigned style)
{
    TRY(need_cursor(lcd));
    if (style > (LCDFB_CURSOR_STEADY | LCDFB_CURSOR_BLINK))
        return LCDFB_INVALID;
    bool blinks = style & LCDFB_CURSOR_BLINK;
    if (lcd->controller == LCDFB_T6963C)
        t6963c_change_display(lcd, T6963C_CURSOR_SHOWN | T6963C_CURSOR_BLINKS,
                              (style ? T6963C_CURSOR_SHOWN : 0) |
                                  (blinks ? T6963C_CURSOR_BLINKS : 0));
    else
        change_settings(lcd, LCDFB_REG_SETTINGS_UNDERLINE | LCDFB_REG_SETTINGS_BLINK,
                        (style & LCDFB_CURSOR_STEADY ? LCDFB_REG_SETTINGS_UNDERLINE : 0) |
                            (blinks ? LCDFB_REG_SETTINGS_BLINK : 0));
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_set_cursor(struct lcdfb *lcd, int column, int row)
{
    TRY(need_cursor(lcd));
    if (lcd->controller == LCDFB_HD44780)
        return lcdfb_hd44780_set_cursor_(lcd, column, row);
    if (!within(column, lcd->text.columns) || !within(row, lcd->text.rows))
        return LCDFB_INVALID;
    t6963c_set_operand(lcd, LCDFB_CORE_T6963C_CURSOR, row << 8 | column);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_get_cursor(const struct lcdfb *lcd, int *column, int *row)
{
    TRY(need_cursor(lcd));
    if (lcd->controller == LCDFB_HD44780) {
        lcdfb_hd44780_get_cursor_(lcd, column, row);
    } else {
        int place = t6963c_operand(lcd, LCDFB_CORE_T6963C_CURSOR);
        *column = place & 0xFF;
        *row = place >> 8;
    }
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_set_wait(struct lcdfb *lcd, int microseconds)
{
    TRY(need_core(lcd));
    if (lcd->readback)
        return LCDFB_UNSUPPORTED;
    if (microseconds < 1 || microseconds > (int)LCDFB_REG_WAIT_MICROSECONDS)
        return LCDFB_INVALID;
    write_register(lcd, LCDFB_REG_WAIT, (uint32_t)microseconds);
    return LCDFB_OK;
}

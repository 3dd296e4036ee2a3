#include <lcdfb/settings.h>

#include "operations.h"
#include "sync.h"

static enum lcdfb_result need_cursor(const struct lcdfb *lcd)
{
    TRY(need_core(lcd));
    return lcd->driver.operations->set_cursor ? LCDFB_OK : LCDFB_UNSUPPORTED;
}

static enum lcdfb_result need_contrast_and_flip(const struct lcdfb *lcd)
{
    TRY(need_core(lcd));
    return lcd->driver.operations->has_contrast_and_flip ? LCDFB_OK : LCDFB_UNSUPPORTED;
}

enum lcdfb_result lcdfb_set_display(struct lcdfb *lcd, bool on)
{
    TRY(need_core(lcd));
    if (lcd->driver.operations->set_display)
        lcd->driver.operations->set_display(lcd, on);
    else
        change_settings(lcd, LCDFB_REG_SETTINGS_ON, TO_FIELD(LCDFB_REG_SETTINGS_ON, on));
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

enum lcdfb_result lcdfb_set_contrast(struct lcdfb *lcd, int level)
{
    TRY(need_contrast_and_flip(lcd));
    if (!within(level, 256))
        return LCDFB_INVALID;
    change_settings(lcd, LCDFB_REG_SETTINGS_CONTRAST, TO_FIELD(LCDFB_REG_SETTINGS_CONTRAST, level));
    return LCDFB_OK;
}

/* The chips' columns turn round only for later writes, so everything is painted again. */
enum lcdfb_result lcdfb_set_flip(struct lcdfb *lcd, bool flipped)
{
    TRY(need_contrast_and_flip(lcd));
    TRY(need_flow(lcd));
    if (flipped == SETTING(lcd, FLIP))
        return LCDFB_OK;
    TRY(lcdfb_hold_(lcd));
    change_settings(lcd, LCDFB_REG_SETTINGS_FLIP, TO_FIELD(LCDFB_REG_SETTINGS_FLIP, flipped));
    lcdfb_resume_(lcd, LCDFB_REG_CONTROL_RESTART);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_set_cursor_style(struct lcdfb *lcd, unsigned style)
{
    TRY(need_cursor(lcd));
    if (style > (LCDFB_CURSOR_STEADY | LCDFB_CURSOR_BLINK))
        return LCDFB_INVALID;
    lcd->driver.operations->set_cursor_style(lcd, style);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_set_cursor(struct lcdfb *lcd, int column, int row)
{
    TRY(need_cursor(lcd));
    return lcd->driver.operations->set_cursor(lcd, column, row);
}

enum lcdfb_result lcdfb_get_cursor(const struct lcdfb *lcd, int *column, int *row)
{
    TRY(need_cursor(lcd));
    lcd->driver.operations->get_cursor(lcd, column, row);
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

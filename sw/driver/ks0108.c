#include <lcdfb/ks0108.h>
#include <lcdfb/raw.h>

#include "core.h"

enum { LINES = 64, PAGES = 8, CHIP_COLUMNS = 64, SET_COLUMN = 0x40, SET_PAGE = 0xB8 };

enum lcdfb_result lcdfb_ks0108_set_start_line(struct lcdfb *lcd, int line)
{
    TRY(need(lcd, LCDFB_KS0108));
    change_settings(lcd, LCDFB_REG_SETTINGS_SCROLL,
                    TO_FIELD(LCDFB_REG_SETTINGS_SCROLL, (unsigned)line % LINES));
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_ks0108_set_icon(struct lcdfb *lcd, enum lcdfb_icon icon, bool on)
{
    TRY(need(lcd, LCDFB_KS0108));
    if (!lcd->has_icons)
        return LCDFB_UNSUPPORTED;
    if ((unsigned)icon > LCDFB_ICON_4)
        return LCDFB_INVALID;

    int row = (SETTING(lcd, SCROLL) + LINES - 1) % LINES;
    uint8_t *last = &lcd->canvas.pixels[row * lcd->canvas.stride + lcd->canvas.width / 8 - 1];
    uint8_t bit = 0x08 >> icon;
    *last = on ? *last | bit : *last & ~bit;
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_ks0108_read_status(struct lcdfb *lcd, int chip, uint8_t *status)
{
    TRY(need(lcd, LCDFB_KS0108));
    return lcdfb_read_status_(lcd, chip, status);
}

static enum lcdfb_result read_columns(struct lcdfb *lcd, int page, int x, uint8_t *columns,
                                      int count)
{
    for (int i = 0; i < count; i++, x++) {
        int chip = x / CHIP_COLUMNS, column = x % CHIP_COLUMNS;
        if (i == 0 || column == 0) {
            TRY(lcdfb_raw_command(lcd, chip, SET_PAGE | page));
            TRY(lcdfb_raw_command(lcd, chip, SET_COLUMN | column));
            TRY(lcdfb_raw_read(lcd, chip, NULL)); /* reads lag by one */
        }
        TRY(lcdfb_raw_read(lcd, chip, &columns[i]));
    }
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_ks0108_read(struct lcdfb *lcd, int page, int x, uint8_t *columns, int count)
{
    TRY(need(lcd, LCDFB_KS0108));
    if (!within(page, PAGES) || !span_within(x, count, lcd->canvas.width))
        return LCDFB_INVALID;
    TRY(lcdfb_borrow_(lcd, true));
    return lcdfb_give_back_(lcd, read_columns(lcd, page, x, columns, count));
}

#include "case.h"

static uint8_t scene_column(int page, int x)
{
    uint8_t column = 0;
    for (int row = 0; row < 8; row++)
        column |= (uint8_t)(scene_dot(x, 8 * page + row) << row);
    return column;
}

static void check_status(uint8_t expected)
{
    for (int chip = 0; chip < lcd.chips; chip++) {
        uint8_t status;
        OK(lcdfb_ks0108_read_status(&lcd, chip, &status));
        EQUAL(status, expected);
    }
}

void display(void)
{
    OK(lcdfb_set_display(&lcd, false));
    draw_pixels(&lcd.canvas);
    check_status(LCDFB_KS0108_OFF);
    OK(lcdfb_set_display(&lcd, VALUE));
    check_status(VALUE ? 0 : LCDFB_KS0108_OFF);
}

void start_line(void)
{
    draw_pixels(&lcd.canvas);
    OK(lcdfb_ks0108_set_start_line(&lcd, VALUE));
    OK(lcdfb_sync(&lcd));
}

void read_ram(void)
{
    uint8_t columns[20];
    draw_pixels(&lcd.canvas);
    for (int page = 0; page < 8; page++) {
        int x = page == 7 ? 108 : 15 * page;
        OK(lcdfb_ks0108_read(&lcd, page, x, columns, sizeof columns));
        for (int i = 0; i < (int)sizeof columns; i++)
            EQUAL(columns[i], scene_column(page, x + i));
    }

    /* The scan-out must not trust the address that it left. */
    lcd.canvas.pixels[0] ^= 0xFF;
    OK(lcdfb_ks0108_read(&lcd, 5, 3, columns, 1));
    lcd.canvas.pixels[0] ^= 0xFF;
    OK(lcdfb_sync(&lcd));
    EQUAL(lcdfb_counts(&lcd).repaints, 1);
}

void reset(void)
{
    draw_pixels(&lcd.canvas);
    OK(lcdfb_ks0108_set_start_line(&lcd, 9));
    OK(lcdfb_reset_panel(&lcd));
    EQUAL(lcdfb_counts(&lcd).repaints, 2);
}

void icons(void)
{
    OK(lcdfb_ks0108_set_start_line(&lcd, 5));
    for (int icon = LCDFB_ICON_1; icon <= LCDFB_ICON_4; icon++)
        OK(lcdfb_ks0108_set_icon(&lcd, icon, true));
    OK(lcdfb_ks0108_set_icon(&lcd, LCDFB_ICON_2, false));
    EQUAL(lcdfb_ks0108_set_icon(&lcd, 4, true), LCDFB_INVALID);
    OK(lcdfb_sync(&lcd));
}

/* Ends with the panel still held. */
void raw_column(void)
{
    uint8_t byte;
    OK(lcdfb_raw_begin(&lcd));
    OK(lcdfb_raw_command(&lcd, 1, 0xB8 + 2));
    OK(lcdfb_raw_command(&lcd, 1, 0x40 + 3));
    OK(lcdfb_raw_write(&lcd, 1, 0x81));
    OK(lcdfb_raw_command(&lcd, 1, 0x40 + 3));
    OK(lcdfb_raw_read(&lcd, 1, &byte));
    OK(lcdfb_raw_read(&lcd, 1, &byte));
    EQUAL(byte, 0x81);
}

void refusals(void)
{
    uint8_t bytes[2];
    EQUAL(lcdfb_ks0108_read(&lcd, 8, 0, bytes, 1), LCDFB_INVALID);
    EQUAL(lcdfb_ks0108_read(&lcd, 0, 127, bytes, 2), LCDFB_INVALID);
    EQUAL(lcdfb_ks0108_read(&lcd, 0, 1, bytes, INT32_MAX), LCDFB_INVALID);
    EQUAL(lcdfb_ks0108_read_status(&lcd, 2, bytes), LCDFB_INVALID);
    EQUAL(lcdfb_set_cursor(&lcd, 0, 0), LCDFB_UNSUPPORTED);
    EQUAL(lcdfb_hd44780_clear(&lcd), LCDFB_UNSUPPORTED);
    EQUAL(lcdfb_t6963c_set_text_home(&lcd, 0), LCDFB_UNSUPPORTED);
    EQUAL(lcdfb_set_wait(&lcd, 10), LCDFB_UNSUPPORTED);
    EQUAL(lcdfb_set_backlight(&lcd, 256), LCDFB_INVALID);
    EQUAL(lcdfb_set_upkeep(&lcd, 127), LCDFB_INVALID);
    EQUAL(lcdfb_set_upkeep(&lcd, 2048), LCDFB_INVALID);
    EQUAL(lcdfb_raw_command(&lcd, 0, 0x3E), LCDFB_INVALID);
    EQUAL(lcdfb_raw_end(&lcd), LCDFB_INVALID);

    OK(lcdfb_raw_begin(&lcd));
    EQUAL(lcdfb_raw_begin(&lcd), LCDFB_INVALID);
    EQUAL(lcdfb_sync(&lcd), LCDFB_INVALID);
    EQUAL(lcdfb_raw_command(&lcd, 2, 0x3E), LCDFB_INVALID);
    OK(lcdfb_raw_end(&lcd));
    OK(lcdfb_sync(&lcd));

    struct lcdfb none;
    EQUAL(lcdfb_init(&none, SOC_LCD1), LCDFB_NO_CORE);
    CHECK(!none.canvas.pixels && !none.text.cells);
    EQUAL(lcdfb_sync(&none), LCDFB_NO_CORE);
    EQUAL(lcdfb_set_display(&none, true), LCDFB_NO_CORE);
}

#include <lcdfb/registers.h>

#include "case.h"

static void put(const char *text)
{
    while (*text)
        OK(lcdfb_hd44780_put(&lcd, (uint8_t)*text++));
}

void clear(void)
{
    OK(lcdfb_hd44780_set_entry_mode(&lcd, LCDFB_ENTRY_BACKWARDS));
    OK(lcdfb_set_cursor(&lcd, 9, 1));
    put("stale");
    OK(lcdfb_hd44780_shift(&lcd, 3));
    OK(lcdfb_sync(&lcd));
    OK(lcdfb_hd44780_clear(&lcd));
    put("new");
    OK(lcdfb_sync(&lcd));
}

void home(void)
{
    put("kept");
    OK(lcdfb_hd44780_shift(&lcd, -5));
    OK(lcdfb_sync(&lcd));
    OK(lcdfb_hd44780_home(&lcd));
    put("K");
    OK(lcdfb_sync(&lcd));
}

void entry_mode(void)
{
    OK(lcdfb_set_cursor(&lcd, 8, 0));
    OK(lcdfb_hd44780_set_entry_mode(&lcd, VALUE));
    put("abc");
    OK(lcdfb_sync(&lcd));
}

void hidden_cells(void)
{
    EQUAL(lcd.text.columns + lcd.text.hidden_columns, 40);
    memcpy(lcd.text.cells, "0123456789abcdefghijklmnopqrstuvwxyzABCD", 40);
    memcpy(lcd.text.cells + lcd.text.stride + 36, "tail", 4);
    OK(lcdfb_hd44780_set_shift(&lcd, -10));
    OK(lcdfb_sync(&lcd));
}

void display_off(void)
{
    put("unseen");
    OK(lcdfb_set_display(&lcd, false));
    OK(lcdfb_sync(&lcd));
}

/* K13. The later stores move the controller's address, and the cursor has to come back. */
void cursor(void)
{
    uint8_t address;
    int column, row;
    OK(lcdfb_set_cursor(&lcd, 4, 1));
    OK(lcdfb_hd44780_move_cursor(&lcd, 1));
    OK(lcdfb_set_cursor_style(&lcd, LCDFB_CURSOR_STEADY));
    OK(lcdfb_sync(&lcd));
    draw_glyphs();
    OK(lcdfb_hd44780_read_cells(&lcd, 0, 0, &address, 1));
    OK(lcdfb_hd44780_read_address(&lcd, 0, &address));
    EQUAL(address, 0x45);
    for (int i = 0; i < 40; i++) { /* lcdfb_sync must not return in the middle of upkeep */
        soc_delay_us(37 * i);
        OK(lcdfb_sync(&lcd));
        CHECK(*(volatile uint32_t *)(SOC_LCD0 + LCDFB_REG_STATUS) & LCDFB_REG_STATUS_IDLE);
    }
    OK(lcdfb_get_cursor(&lcd, &column, &row));
    CHECK(column == 5 && row == 1);
    OK(lcdfb_sync(&lcd));
}

void blink(void)
{
    OK(lcdfb_set_cursor_style(&lcd, LCDFB_CURSOR_BLINK));
    soc_delay_us(100000 + 379000 * VALUE);
    OK(lcdfb_sync(&lcd));
}

void glyphs(void)
{
    uint8_t rows[16];
    draw_cells(lcd.text.rows);
    for (int slot = 0; slot < SCENE_GLYPHS; slot++) {
        OK(lcdfb_hd44780_read_glyph(&lcd, slot, rows));
        for (int row = 0; row < lcd.text.glyph_stride; row++)
            EQUAL(rows[row], scene_glyph_row(slot, row) & 0x1F);
    }
    EQUAL(lcdfb_hd44780_read_glyph(&lcd, lcd.text.glyph_count, rows), LCDFB_INVALID);
}

void read_cells(void)
{
    uint8_t codes[40], status;
    int count = lcd.text.columns + lcd.text.hidden_columns;
    count = count > 40 ? 40 : count;
    for (int row = 0; row < lcd.text.rows; row++) {
        uint8_t *cells = lcd.text.cells + row * lcd.text.stride;
        for (int i = 0; i < count; i++)
            cells[i] = scene_byte(i, row);
        OK(lcdfb_hd44780_read_cells(&lcd, 0, row, codes, count));
        EQUAL(memcmp(codes, cells, (size_t)count), 0);
    }
    EQUAL(lcdfb_hd44780_read_cells(&lcd, 0, lcd.text.rows, codes, 1), LCDFB_INVALID);
    EQUAL(lcdfb_set_cursor(&lcd, lcd.text.columns + lcd.text.hidden_columns, 0), LCDFB_INVALID);

    OK(lcdfb_raw_begin(&lcd));
    OK(lcdfb_raw_command(&lcd, 0, 0x01));
    OK(lcdfb_raw_status(&lcd, 0, &status));
    CHECK(status & 0x80);
    soc_delay_us(2000);
    OK(lcdfb_raw_status(&lcd, 0, &status));
    EQUAL(status, 0);
}

/* One random script, by the typed calls or, with VALUE=1, by the instructions themselves. */
void script(void)
{
    OK(lcdfb_set_cursor_style(&lcd, LCDFB_CURSOR_STEADY));
    OK(lcdfb_sync(&lcd));
    if (VALUE)
        OK(lcdfb_raw_begin(&lcd));
    for (uint32_t step = 0; step < 300; step++) {
        uint32_t dice = scramble(step), kind = dice >> 8 & 15;
        uint8_t letter = (uint8_t)('A' + (dice & 15));
        bool left = dice & 1, shifts = (dice & 6) == 0;
        if (step == 20)
            OK(VALUE ? lcdfb_raw_command(&lcd, 0, 0x01) : lcdfb_hd44780_clear(&lcd));
        else if (step == 60)
            OK(VALUE ? lcdfb_raw_command(&lcd, 0, 0x02) : lcdfb_hd44780_home(&lcd));
        else if (step % 100 == 10)
            OK(VALUE ? lcdfb_raw_command(&lcd, 0, 0x04 | (step != 10) << 1 | shifts)
                     : lcdfb_hd44780_set_entry_mode(&lcd, (step == 10) | shifts << 1));
        else if (kind == 0)
            OK(VALUE ? lcdfb_raw_command(&lcd, 0, left ? 0x10 : 0x14)
                     : lcdfb_hd44780_move_cursor(&lcd, left ? -1 : 1));
        else if (kind == 1)
            OK(VALUE ? lcdfb_raw_command(&lcd, 0, left ? 0x18 : 0x1C)
                     : lcdfb_hd44780_shift(&lcd, left ? 1 : -1));
        else
            OK(VALUE ? lcdfb_raw_write(&lcd, 0, letter) : lcdfb_hd44780_put(&lcd, letter));
    }

    uint8_t status;
    if (!VALUE) {
        OK(lcdfb_sync(&lcd));
        OK(lcdfb_raw_begin(&lcd));
    }
    soc_delay_us(200);
    OK(lcdfb_raw_status(&lcd, 0, &status));
    printf("address %02x\n", status);
}

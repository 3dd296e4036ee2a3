#include "case.h"

static void draw_both(void)
{
    draw_pixels(&lcd.canvas);
    draw_cells(lcd.text.rows);
}

void blend(void)
{
    draw_both();
    OK(lcdfb_t6963c_set_blend(&lcd, VALUE));
    OK(lcdfb_sync(&lcd));
}

void layers(void)
{
    draw_both();
    OK(lcdfb_set_display(&lcd, false));
    OK(lcdfb_t6963c_set_layers(&lcd, VALUE ? VALUE : LCDFB_LAYER_TEXT));
    OK(lcdfb_set_display(&lcd, VALUE != 0));
    OK(lcdfb_sync(&lcd));
}

static void await_blink(bool shown)
{
    uint8_t status;
    uint32_t start = soc_cycles();
    do {
        soc_delay_us(20000);
        OK(lcdfb_t6963c_read_status(&lcd, &status));
        CHECK(milliseconds_since(start) < 1200);
    } while (!(status & LCDFB_T6963C_BLINK_SHOWN) == shown);
}

void attributes(void)
{
    draw_cells(lcd.text.rows);
    OK(lcdfb_t6963c_set_blend(&lcd, LCDFB_BLEND_ATTRIBUTES));
    OK(lcdfb_t6963c_set_attribute(&lcd, 1, 2, LCDFB_ATTRIBUTE_REVERSE));
    OK(lcdfb_t6963c_set_attribute(&lcd, 3, 4, LCDFB_ATTRIBUTE_HIDDEN));
    OK(lcdfb_t6963c_set_attribute(&lcd, 5, 6, LCDFB_ATTRIBUTE_BLINK));
    EQUAL(lcdfb_t6963c_set_attribute(&lcd, 0, 0, 1), LCDFB_INVALID);
    EQUAL(lcdfb_t6963c_copy_row(&lcd, 0), LCDFB_REFUSED);
    await_blink(VALUE);
}

/* VALUE is whether it should show at the end; 2 shows it steadily, in the dark phase. */
void cursor(void)
{
    OK(lcdfb_set_cursor(&lcd, 29, 15));
    OK(lcdfb_t6963c_set_cursor_height(&lcd, 3));
    OK(lcdfb_set_cursor_style(&lcd, VALUE == 2 ? LCDFB_CURSOR_STEADY : LCDFB_CURSOR_BLINK));
    EQUAL(lcdfb_set_cursor(&lcd, 30, 0), LCDFB_INVALID);
    EQUAL(lcdfb_t6963c_set_cursor_height(&lcd, 9), LCDFB_INVALID);
    await_blink(VALUE == 1);
}

void glyph_offset(void)
{
    EQUAL(lcdfb_t6963c_set_glyph_offset(&lcd, 1), LCDFB_INVALID);
    EQUAL(lcdfb_t6963c_set_glyph_offset(&lcd, 4), LCDFB_INVALID);
    OK(lcdfb_t6963c_set_glyph_offset(&lcd, 3));
    EQUAL(lcd.text.glyph_count, 124);
    draw_cells(lcd.text.rows);
    OK(lcdfb_sync(&lcd));
}

void own_font(void)
{
    lcd.text.glyphs -= 8 * (128 - ('A' - ' '));
    lcd.text.glyph_cell = 'A';
    draw_cells(lcd.text.rows);
    OK(lcdfb_t6963c_use_rom(&lcd, false));
    OK(lcdfb_sync(&lcd));
}

void text_view(void)
{
    draw_cells(2 * lcd.text.rows);
    OK(lcdfb_t6963c_set_text_home(&lcd, lcd.text.stride));
    OK(lcdfb_t6963c_set_text_area(&lcd, 2 * lcd.text.stride));
    EQUAL(lcdfb_t6963c_set_text_home(&lcd, INT32_MAX), LCDFB_INVALID);
    EQUAL(lcdfb_t6963c_set_text_area(&lcd, 0), LCDFB_INVALID);
    OK(lcdfb_sync(&lcd));
}

void graphic_view(void)
{
    draw_pixels(&lcd.canvas);
    OK(lcdfb_t6963c_set_graphic_home(&lcd, 5 * lcd.text.stride));
    OK(lcdfb_t6963c_set_graphic_area(&lcd, lcd.text.stride / 2));
    EQUAL(lcdfb_t6963c_show_page(&lcd, 1), LCDFB_UNSUPPORTED);
    OK(lcdfb_sync(&lcd));
}

void pages(void)
{
    struct lcdfb_canvas back;
    OK(lcdfb_t6963c_get_page(&lcd, 1, &back));
    draw_pixels(&back);
    OK(lcdfb_t6963c_show_page(&lcd, VALUE));
}

void transfers(void)
{
    static const uint8_t bytes[] = {0x12, 0x34, 0x56};
    uint8_t seen[3];
    struct lcdfb_t6963c_map map = lcdfb_t6963c_map(&lcd);
    for (int step = LCDFB_STEP_AUTO; step <= LCDFB_STEP_STAY; step++) {
        int address = map.graphics + step * lcd.text.stride + 2;
        OK(lcdfb_t6963c_write(&lcd, address, step, bytes, 3));
        OK(lcdfb_t6963c_read(&lcd, address, step, seen, 3));
        for (int i = 0; i < 3; i++)
            EQUAL(seen[i], bytes[step == LCDFB_STEP_STAY ? 2 : i]);
    }
    EQUAL(lcd.canvas.pixels[2 * lcd.canvas.stride], 0x56);

    lcd.text.cells[100] = 'A';
    OK(lcdfb_t6963c_read(&lcd, map.text + 100, LCDFB_STEP_UP, seen, 1));
    EQUAL(seen[0], 0x21);
    OK(lcdfb_t6963c_write(&lcd, map.text + 100, LCDFB_STEP_UP, (const uint8_t[]){0}, 1));
    EQUAL(lcd.text.cells[100], ' ');

    EQUAL(lcdfb_t6963c_write(&lcd, map.end - 2, LCDFB_STEP_AUTO, bytes, 3), LCDFB_INVALID);
    EQUAL(lcdfb_t6963c_read(&lcd, 1, LCDFB_STEP_DOWN, seen, 3), LCDFB_INVALID);
    OK(lcdfb_sync(&lcd));
}

void bits(void)
{
    int address = lcdfb_t6963c_map(&lcd).graphics;
    lcd.canvas.pixels[0] = 0x0F;
    OK(lcdfb_t6963c_write_bit(&lcd, address, 7, true));
    OK(lcdfb_t6963c_write_bit(&lcd, address, 0, false));
    EQUAL(lcd.canvas.pixels[0], 0x8E);
    OK(lcdfb_sync(&lcd));
}

/* Copies rows 12 and 127, and then takes the text away. */
void peek_and_copy(void)
{
    int width = lcd.text.glyph_width;
    draw_both();
    OK(lcdfb_t6963c_set_blend(&lcd, LCDFB_BLEND_XOR));
    for (int y = 3; y < 128; y += 31) {
        uint8_t dots, expected = scene_glyph_row(scene_slot(y / 5, y / 8), y % 8);
        for (int i = 0; i < width; i++)
            expected ^= (uint8_t)(scene_dot(y / 5 * width + i, y) << (width - 1 - i));
        OK(lcdfb_t6963c_peek(&lcd, y / 5, y, &dots));
        EQUAL((dots ^ expected) & ((1 << width) - 1), 0);
    }
    OK(lcdfb_t6963c_copy_row(&lcd, 12));
    OK(lcdfb_t6963c_copy_row(&lcd, 127));
    OK(lcdfb_t6963c_set_layers(&lcd, LCDFB_LAYER_GRAPHICS));
    soc_delay_us(140000); /* a lap of upkeep, which must find nothing */
    EQUAL(lcdfb_counts(&lcd).faults, 0);
    OK(lcdfb_sync(&lcd));
}

static void check_auto_flag(uint8_t command, uint8_t flag)
{
    uint8_t status;
    OK(lcdfb_raw_command(&lcd, 0, command));
    soc_delay_us(30);
    OK(lcdfb_raw_status(&lcd, 0, &status));
    CHECK(status & flag);
    OK(lcdfb_raw_command(&lcd, 0, 0xB2));
}

void status(void)
{
    const uint8_t idle =
        LCDFB_T6963C_COMMAND_READY | LCDFB_T6963C_DATA_READY | LCDFB_T6963C_RUNNING;
    uint8_t seen;
    OK(lcdfb_t6963c_read_status(&lcd, &seen));
    EQUAL(seen & (idle | LCDFB_T6963C_ERROR), idle);
    OK(lcdfb_t6963c_set_text_area(&lcd, 40));
    OK(lcdfb_t6963c_set_graphic_area(&lcd, 40));
    OK(lcdfb_sync(&lcd));

    /* A peek at address 0, which is outside the picture. */
    OK(lcdfb_raw_begin(&lcd));
    OK(lcdfb_raw_write(&lcd, 0, 0));
    OK(lcdfb_raw_write(&lcd, 0, 0));
    OK(lcdfb_raw_command(&lcd, 0, 0x24));
    OK(lcdfb_raw_command(&lcd, 0, 0xE0));
    soc_delay_us(30);
    OK(lcdfb_raw_status(&lcd, 0, &seen));
    CHECK(seen & LCDFB_T6963C_ERROR);

    check_auto_flag(0xB0, LCDFB_T6963C_AUTO_WRITE_READY);
    check_auto_flag(0xB1, LCDFB_T6963C_AUTO_READ_READY);
}

/* The console, on planes in ordinary memory. */
#include <limits.h>

#include "mock.h"

static void it_wraps_and_scrolls_only_when_a_character_needs_the_row(void **state)
{
    (void)state;
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 6, 2);
    struct lcdfb_console console;
    assert_int_equal(lcdfb_console_init(&console, &lcd), LCDFB_OK);
    assert_int_equal(lcdfb_console_printf(&console, "%s\n%d\n", "sixsix", 42), LCDFB_OK);
    assert_cells(&lcd, "sixsix|42    |");
    lcdfb_console_printf(&console, "abcdefgh");
    assert_cells(&lcd, "abcdef|gh    |");
    lcdfb_console_printf(&console, "\n\nx");
    assert_cells(&lcd, "      |x     |");
}

static void control_characters_move_the_cursor(void **state)
{
    (void)state;
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 6, 2);
    struct lcdfb_console console;
    lcdfb_console_init(&console, &lcd);
    lcdfb_console_printf(&console, "junk\n\f\babc\b\bX\rY\tZ\t\t\tW\r\n");
    assert_cells(&lcd, "YXc Z |W     |");
}

static void a_character_may_be_split_between_calls(void **state)
{
    (void)state;
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 6, 1);
    struct lcdfb_console console;
    lcdfb_console_init(&console, &lcd);
    for (const char *byte = "°→"; *byte; byte++)
        assert_int_equal(lcdfb_console_write(&console, byte, 1), LCDFB_OK);
    assert_int_equal(lcdfb_console_write(&console, "\342\202", 2), LCDFB_OK);
    assert_int_equal(lcdfb_console_write(&console, "a\200", 2), LCDFB_REPLACED);
    assert_cells(&lcd, "\337\176?a? |");
}

static void letters_that_scroll_away_give_their_slots_back(void **state)
{
    (void)state;
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 16, 2);
    struct lcdfb_console console;
    lcdfb_console_init(&console, &lcd);
    assert_int_equal(lcdfb_console_printf(&console, "БГДЖ\nИЛПФ\nЦШЮЯ\n"), LCDFB_OK);
    assert_drawn(&lcd, 0, 0, "И");
    assert_drawn(&lcd, 3, 1, "Я");
}

static void on_a_canvas_it_keeps_to_its_box(void **state)
{
    (void)state;
    struct sheet sheet = blank_sheet(64, 48);
    struct lcdfb_canvas expected = sheet.canvas;
    expected.pixels = sheet.expected;
    lcdfb_fill_rect(&sheet.canvas, 0, 0, 64, 48, LCDFB_SET);
    lcdfb_fill_rect(&expected, 0, 0, 64, 48, LCDFB_SET);
    lcdfb_fill_rect(&expected, 3, 5, 32, 23, LCDFB_CLEAR);
    lcdfb_draw_text(&expected, 3, 5, &lcdfb_font_6x10, "Приве\nт!", LCDFB_SET);

    struct lcdfb_console console;
    const struct lcdfb_font *font = &lcdfb_font_6x10;
    assert_int_equal(lcdfb_console_init_box(&console, &sheet.canvas, 3, 5, 32, 23, font), LCDFB_OK);
    assert_int_equal(lcdfb_console_printf(&console, "gone\nПривет#\b!\n"), LCDFB_OK);

    assert_int_equal(lcdfb_console_init_box(&console, &sheet.canvas, 0, 0, 5, 48, font),
                     LCDFB_INVALID);
    assert_int_equal(lcdfb_console_init_box(&console, &sheet.canvas, INT_MAX, 0, 9, 48, font),
                     LCDFB_INVALID);
    assert_int_equal(lcdfb_console_printf(&console, "nowhere"), LCDFB_INVALID);
    finish_sheet(&sheet, "a console in a box");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_wraps_and_scrolls_only_when_a_character_needs_the_row),
        cmocka_unit_test(control_characters_move_the_cursor),
        cmocka_unit_test(a_character_may_be_split_between_calls),
        cmocka_unit_test(letters_that_scroll_away_give_their_slots_back),
        cmocka_unit_test(on_a_canvas_it_keeps_to_its_box),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The state of each test is the width of the bus. */
#include "run.h"

#define HD44780(name, value) RUN_CASE("fdcc1602g", "hd44780", name, value, "--bus", *state)
#define BLANK                "                \n"

static void clear_blanks_and_starts_over(void **state)
{
    assert_string_equal(HD44780(clear, 0).cells, "new             \n" BLANK);
}

static void home_keeps_the_cells(void **state)
{
    assert_string_equal(HD44780(home, 0).cells, "Kept            \n" BLANK);
}

static void entry_modes_steer_the_cursor_and_the_display(void **state)
{
    assert_string_equal(HD44780(entry_mode, 1).cells, "      cba       \n" BLANK);
    assert_string_equal(HD44780(entry_mode, 2).cells, "     abc        \n" BLANK);
    assert_string_equal(HD44780(entry_mode, 3).cells, "         cba    \n" BLANK);
}

static void a_shift_shows_the_hidden_cells(void **state)
{
    assert_string_equal(HD44780(hidden_cells, 0).cells, "uvwxyzABCD012345\n      tail      \n");
}

static void the_display_goes_off(void **state)
{
    ASSERT_DOTS(HD44780(display_off, 0), false);
}

static void the_cursor_returns_after_every_update(void **state)
{
    ASSERT_DOTS(HD44780(cursor, 0), x / 5 == 5 && y == 15);
}

static void the_cursor_blinks(void **state)
{
    int first = count_dots(HD44780(blink, 0).dots), second = count_dots(HD44780(blink, 1).dots);
    assert_int_equal(first + second, 5 * 8);
    assert_int_equal(first * second, 0);
}

static void glyphs_are_memory_and_read_back(void **state)
{
    ASSERT_DOTS(HD44780(glyphs, 0), cell_dot(x, y, 5, 8));
}

static void cells_and_the_busy_flag_read_back(void **state)
{
    ASSERT_DOTS(HD44780(read_cells, 0), false);
}

static void assert_script_agrees(const char *panel, const char *option, const char *value)
{
    struct simulation typed = RUN_CASE(panel, "hd44780", script, 0, option, value);
    struct simulation sent = RUN_CASE(panel, "hd44780", script, 1, option, value);
    assert_true(count_dots(sent.dots) > 100);
    assert_dots_equal(typed.dots, sent.dots);
    assert_string_equal(typed.outcome.out, sent.outcome.out);
}

static void the_calls_do_what_the_instructions_do(void **state)
{
    assert_script_agrees("fdcc1602g", "--bus", *state);
}

static void the_tall_font_has_four_glyphs(void **state)
{
    (void)state;
    ASSERT_DOTS(RUN_CASE("hd44780-16x1", "hd44780", glyphs, 0, "--font", "5x10"),
                cell_dot(x, y, 5, 11));
    assert_script_agrees("hd44780-16x1", "--font", "5x10");
}

/* K11 */
static void the_calls_know_each_layout(void **state)
{
    (void)state;
    assert_script_agrees("hd44780-20x4", NULL, NULL);
    assert_script_agrees("hd44780-16x1-split", NULL, NULL);
    RUN_CASE("hd44780-20x4", "hd44780", read_cells, 0, NULL);
    RUN_CASE("hd44780-16x1-split", "hd44780", read_cells, 0, NULL);
    RUN_CASE("hd44780-40x4", "hd44780", read_cells, 0, NULL);
}

#define ON_BOTH_BUSES(test) TEST_ON(test, "8"), TEST_ON(test, "4")

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        ON_BOTH_BUSES(clear_blanks_and_starts_over),
        ON_BOTH_BUSES(home_keeps_the_cells),
        ON_BOTH_BUSES(entry_modes_steer_the_cursor_and_the_display),
        ON_BOTH_BUSES(a_shift_shows_the_hidden_cells),
        ON_BOTH_BUSES(the_display_goes_off),
        ON_BOTH_BUSES(the_cursor_returns_after_every_update),
        ON_BOTH_BUSES(the_cursor_blinks),
        ON_BOTH_BUSES(glyphs_are_memory_and_read_back),
        ON_BOTH_BUSES(cells_and_the_busy_flag_read_back),
        ON_BOTH_BUSES(the_calls_do_what_the_instructions_do),
        cmocka_unit_test(the_tall_font_has_four_glyphs),
        cmocka_unit_test(the_calls_know_each_layout),
    };
    return run_filtered("hd44780", tests, COUNT(tests), argc > 1 ? argv[1] : NULL);
}

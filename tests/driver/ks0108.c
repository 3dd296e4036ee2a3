#include "run.h"

#define KS0108(name, value, ...) RUN_CASE("lg12864b", "ks0108", name, value, __VA_ARGS__)

static void the_display_goes_off_and_on(void **state)
{
    (void)state;
    ASSERT_DOTS(KS0108(display, false, NULL), false);
    ASSERT_DOTS(KS0108(display, true, NULL), scene_dot(x, y));
}

static void the_start_line_scrolls(void **state)
{
    (void)state;
    ASSERT_DOTS(KS0108(start_line, -47, NULL), scene_dot(x, (y + 17) % 64));
}

static void display_ram_reads_back(void **state)
{
    (void)state;
    ASSERT_DOTS(KS0108(read_ram, 0, NULL), scene_dot(x, y));
}

static void a_reset_is_followed_by_a_repaint(void **state)
{
    (void)state;
    const char *pins = scratch_path("reset.log");
    ASSERT_DOTS(KS0108(reset, 0, "--log", pins), scene_dot(x, (y + 9) % 64));
    assert_succeeded(SHELL(10, "sed '1,/display on/d' \"$1\" | grep -q reset", pins));
}

static void icons_light_under_any_start_line(void **state)
{
    (void)state;
    ASSERT_DOTS(KS0108(icons, 0, NULL), y == 63 && x >= 124 && x != 125);
}

static void raw_transfers_reach_the_chosen_chip(void **state)
{
    (void)state;
    ASSERT_DOTS(KS0108(raw_column, 0, NULL), x == 67 && (y == 16 || y == 23));
}

static void bad_calls_change_nothing(void **state)
{
    (void)state;
    ASSERT_DOTS(KS0108(refusals, 0, NULL), false);
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_display_goes_off_and_on),
        cmocka_unit_test(the_start_line_scrolls),
        cmocka_unit_test(display_ram_reads_back),
        cmocka_unit_test(a_reset_is_followed_by_a_repaint),
        cmocka_unit_test(icons_light_under_any_start_line),
        cmocka_unit_test(raw_transfers_reach_the_chosen_chip),
        cmocka_unit_test(bad_calls_change_nothing),
    };
    return run_filtered("ks0108", tests, COUNT(tests), argc > 1 ? argv[1] : NULL);
}

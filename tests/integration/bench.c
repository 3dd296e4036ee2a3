/* The example of a panel model in a user's own bench, built against the build folder. */
#include "check.h"
#include "simulate.h"

static struct outcome make_with(const char *setting)
{
    return RUN(600, "make", "-s", "-C", "sim/examples/bench", format("PREFIX=%s", build_path(".")),
               format("OUT=%s", scratch_path("out")), setting);
}

static void assert_chequerboard(const char *arguments)
{
    const char *shot = scratch_path("glass.pbm");
    assert_succeeded(make_with(format("ARGS=--shot %s %s", shot, arguments)));
    struct dots dots = read_dots(shot);
    assert_int_equal(dots.width, 128);
    assert_int_equal(dots.height, 64);
    for (int y = 0; y < dots.height; y++)
        for (int x = 0; x < dots.width; x++)
            assert_int_equal(dot_at(dots, x, y), (x / 8 + y / 8) % 2 == 0);
}

static void the_chequerboard_is_on_the_glass(void **state)
{
    (void)state;
    assert_chequerboard("");
}

static void it_survives_a_fault_on_a_slow_panel(void **state)
{
    (void)state;
    assert_chequerboard("--corner slow --fault reset@45ms+1ms");
}

static void a_panel_that_is_never_there_fails_the_run(void **state)
{
    (void)state;
    struct outcome outcome = make_with("ARGS=--fault unplug@0ms+1s");
    assert_int_not_equal(outcome.status, 0);
    assert_contains(outcome.err, "the picture was never sent");
}

/* This module wants its power-up wait and its own instructions, and gets a KS0108's. */
static void a_breach_fails_the_run(void **state)
{
    (void)state;
    struct outcome outcome = make_with("ARGS=--panel hd44780-20x4");
    assert_int_not_equal(outcome.status, 0);
    assert_contains(outcome.err, "needs 1.2 us");
}

static void mistakes_are_explained(void **state)
{
    (void)state;
    assert_contains(make_with("PREFIX=no/such/folder").err, "name where lcdfb is installed");
    assert_contains(make_with("OUT=two words").err, "cannot build with a space");
    assert_contains(make_with("ARGS=--corner").err, "usage:");
    assert_contains(make_with("ARGS=--corner warm").err, "warm");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_chequerboard_is_on_the_glass),
        cmocka_unit_test(it_survives_a_fault_on_a_slow_panel),
        cmocka_unit_test(a_panel_that_is_never_there_fails_the_run),
        cmocka_unit_test(a_breach_fails_the_run),
        cmocka_unit_test(mistakes_are_explained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

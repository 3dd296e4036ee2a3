/* The examples that are whole devices, driven by scripts; and the manual's menu. */
#include <string.h>

#include "check.h"
#include "simulate.h"

#define QUICK_AND_STRICT "--fast", "-Wextra", WERROR
#define THERMOSTAT       "sw/examples/thermostat/thermostat"
#define COUNTER          "sw/examples/counter/counter"

#define PRESS(button) "press " #button "\nwait 30ms\nrelease " #button "\nwait 30ms\n"

static const char *script_of(const char *steps)
{
    return scratch_file("steps", format("wait 150ms\n%swait 100ms\n", steps));
}

/* The degree sign, which shares its code with a kana mark, as *. */
static const char *plain(const char *cells)
{
    return SHELL(10, "printf %s \"$1\" | LC_ALL=C sed 's/[\200-\377][\200-\377]*/*/g'", cells).out;
}

static void the_thermostat_passes_its_script(void **state)
{
    (void)state;
    SIMULATE("fdcg12864b", THERMOSTAT ".c", QUICK_AND_STRICT, "--script", THERMOSTAT ".script");
}

static void the_thermostat_works_by_buttons_and_keeps_only_what_was_confirmed(void **state)
{
    (void)state;
    const char *flash = scratch_path("flash");
    const char *steps =
        PRESS(3) PRESS(1) PRESS(1) PRESS(1) PRESS(3) "wait 100ms\n" PRESS(3) PRESS(2);
    struct simulation run = SIMULATE("fdcc1602g", THERMOSTAT ".c", QUICK_AND_STRICT, "--flash",
                                     flash, "--script", script_of(steps));
    assert_string_equal(plain(run.cells), " 21.0*C heat    \n>Set to [21.0*C]\n");

    run = SIMULATE("fdcc1602g", THERMOSTAT ".c", QUICK_AND_STRICT, "--flash", flash, "--script",
                   script_of("temperature -0.5\nwait 300ms\n"));
    assert_string_equal(plain(run.cells), " -0.5*C heat    \n>Set to   21.5*C\n");
}

static void the_thermostat_moves_off_the_icebreakers_led_pins(void **state)
{
    (void)state;
    struct simulation run =
        SIMULATE("fdcc1602g", THERMOSTAT ".c", QUICK_AND_STRICT, "-DFIRST_PIN=3", "--sensor", "3,4",
                 "--encoder", "5,6", "--script",
                 script_of("pin 0 0\npin 1 0\npin 2 0\n" PRESS(3) "turn 1\n"));
    assert_string_equal(plain(run.cells), " 21.0*C idle    \n>Set to [20.5*C]\n");
}

static void the_thermostat_says_when_it_has_no_sensor(void **state)
{
    (void)state;
    struct simulation run = SIMULATE("fecg240128a", THERMOSTAT ".c", QUICK_AND_STRICT, "--sensor",
                                     "none", "--script", script_of(""));
    assert_contains(run.cells, ">Set to");
    run = SIMULATE("fdcc1602g", THERMOSTAT ".c", QUICK_AND_STRICT, "--sensor", "none", "--script",
                   script_of(""));
    assert_contains(run.cells, "No sensor");
}

static void the_counter_passes_its_script(void **state)
{
    (void)state;
    SIMULATE("fdcc1602g", COUNTER ".c", QUICK_AND_STRICT, "--rtl",
             "sw/examples/counter/lcdfb_user.v", "--script", COUNTER ".script");
}

static void the_manuals_menu_shows_what_the_manual_says(void **state)
{
    (void)state;
    const char *source = strstr(read_file("docs/menu.md", NULL), "```c\n") + strlen("```c\n");
    const char *end = strstr(source, "```\n"), *shown = strstr(end + 1, "```\n") + strlen("```\n");
    struct simulation run =
        SIMULATE("fdcc1602g", scratch_file("menu.c", format("%.*s", (int)(end - source), source)),
                 QUICK_AND_STRICT, "--script", script_of(""));
    assert_string_equal(plain(run.cells), plain(format("%.*s", (int)strcspn(shown, "`"), shown)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_thermostat_passes_its_script),
        cmocka_unit_test(the_thermostat_works_by_buttons_and_keeps_only_what_was_confirmed),
        cmocka_unit_test(the_thermostat_moves_off_the_icebreakers_led_pins),
        cmocka_unit_test(the_thermostat_says_when_it_has_no_sensor),
        cmocka_unit_test(the_counter_passes_its_script),
        cmocka_unit_test(the_manuals_menu_shows_what_the_manual_says),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

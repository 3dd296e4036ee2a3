/* Runs every file in sw/examples, on each panel that it names as PANEL=name; and the demo. */
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "simulate.h"

#define STRICT "-Wextra", WERROR

static void runs_on_the_panels_that_it_names(void **state)
{
    const char *path = *state, *mention = strstr(read_file(path, NULL), "PANEL=");
    if (!mention)
        fail_msg("%s does not say which PANEL= to run it on", path);
    for (; mention; mention = strstr(mention, "PANEL=")) {
        mention += strlen("PANEL=");
        const char *panel = format("%.*s", (int)strcspn(mention, " \n"), mention);
        assert_true(count_dots(SIMULATE(panel, path, STRICT, "--run-for", "200ms").dots) > 20);
    }
}

/* Runs an example with keys waiting at the UART. */
static void type_into(const char *panel, const char *path, const char *keys, const char *shot)
{
    write_file(scratch_path("keys"), keys, strlen(keys));
    assert_succeeded(RUN(300, "sh", "-c", "exec \"$@\" <\"$0\"", scratch_path("keys"),
                         lcdfb_command(), "sim", "--panel", panel, path, "--run-for", "250ms",
                         "--shot", shot));
}

static void the_menu_follows_its_keys(void **state)
{
    (void)state;
    type_into("fb12864gl", "sw/examples/menu.c", "j j", scratch_path("menu.pbm"));
    struct dots dots = read_dots(scratch_path("menu.pbm"));
    for (int item = 0; item < 4; item++) {
        bool chosen = item == 2, ticked = item < 2;
        assert_int_equal(dot_at(dots, 120, 8 + 15 * item), chosen);
        assert_int_equal(dot_at(dots, 8, 8 + 15 * item), ticked != chosen);
    }
}

static void the_console_shows_what_is_typed(void **state)
{
    (void)state;
    type_into("fdcc1602g", "sw/examples/console.c", "Юля", scratch_path("console.txt"));
    assert_string_equal(read_file(scratch_path("console.txt"), NULL),
                        "Sensor 10: 28\uFFFDC \n> Юля           \n");
}

static void the_marquee_brings_hidden_text_into_view(void **state)
{
    (void)state;
    struct simulation run = SIMULATE("fdcc1602g", "sw/examples/hd44780.c", "--clk-hz", "8000000",
                                     "--run-for", "1300ms");
    assert_contains(run.cells, "y cells a line, \n");
}

static struct simulation run_demo(const char *panel)
{
    glob_t sources;
    assert_int_equal(glob("sw/demo/*.c", 0, NULL, &sources), 0);
    const char *arguments[32] = {STRICT, format("-DPANEL_NAME=\"%s\"", panel)};
    assert_true(3 + sources.gl_pathc < COUNT(arguments));
    for (size_t i = 0; i < sources.gl_pathc; i++)
        arguments[3 + i] = sources.gl_pathv[i];
    struct simulation run = simulate(panel, arguments);
    globfree(&sources);
    return run;
}

static void the_demo_has_a_scene_for_each_module(void **state)
{
    (void)state;
    struct dots scope = run_demo("fdcg12864b").dots, weather = run_demo("fb12864gl").dots;
    struct dots player = run_demo("lg12864b").dots;
    assert_memory_not_equal(scope.bits, weather.bits, 1024);
    assert_true(count_dots(scope) > 1000 && count_dots(weather) > 1000);
    assert_int_equal(player.bits[1023] & 0x0F, 0x0F); /* the icons */

    const char *cells = run_demo("fdcc1602g").cells;
    assert_contains(cells, "Пpивeт!");
    assert_null(strchr(cells, '?'));
    struct simulation sunset = run_demo("fecg240128a");
    assert_contains(sunset.cells, "Hello");
    assert_true(count_dots(sunset.dots) > 5000);
}

int main(void)
{
    struct CMUnitTest tests[64] = {
        cmocka_unit_test(the_menu_follows_its_keys),
        cmocka_unit_test(the_console_shows_what_is_typed),
        cmocka_unit_test(the_marquee_brings_hidden_text_into_view),
        cmocka_unit_test(the_demo_has_a_scene_for_each_module),
    };
    size_t count = 4;
    glob_t examples;
    if (glob("sw/examples/*.c", 0, NULL, &examples) != 0 ||
        count + examples.gl_pathc > COUNT(tests))
        return EXIT_FAILURE;
    for (char **path = examples.gl_pathv; *path; path++)
        tests[count++] = (struct CMUnitTest){
            .name = *path, .test_func = runs_on_the_panels_that_it_names, .initial_state = *path};
    return _cmocka_run_group_tests("examples", tests, count, NULL, NULL);
}

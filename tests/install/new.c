/* `lcdfb new`, and the project that it starts. */
#include <string.h>
#include <unistd.h>

#include "check.h"
#include "simulate.h"

#define NEW(...) RUN(600, lcdfb_command(), "new", __VA_ARGS__)

static struct outcome make_in(const char *project, const char *goal)
{
    return RUN(600, "make", "-s", "-C", project, format("LCDFB=%s", lcdfb_command()), goal);
}

static bool has(const char *project, const char *name)
{
    return access(format("%s/%s", project, name), F_OK) == 0;
}

static void the_golden_test_catches_a_change_until_it_is_accepted(void **state)
{
    (void)state;
    const char *project = scratch_path("it's a $project");
    assert_succeeded(NEW(project, "--panel", "fdcc1602g"));
    const char *workflow = read_file(format("%s/.github/workflows/test.yml", project), NULL);
    assert_contains(workflow, "run: make test");
    assert_null(strstr(workflow, "vars.")); /* a pull request from a fork gets none */
    assert_succeeded(make_in(project, "test"));

    assert_succeeded(SHELL(10, "sed -i 's/Hello!/Hullo!/' \"$1/main.c\"", project));
    assert_int_not_equal(make_in(project, "test").status, 0);
    assert_true(has(project, "expected-diff.png"));

    assert_succeeded(RUN(600, "make", "-s", "-C", project, format("LCDFB=%s", lcdfb_command()),
                         "accept", "SIM_ARGS=--fast"));
    assert_succeeded(make_in(project, "test"));
    assert_false(has(project, "expected-diff.png"));

    assert_succeeded(SHELL(10, "sed -i 's/Key/Kay/' \"$1/main.c\"", project));
    assert_contains(make_in(project, "test").err, "test.script:7");
}

static void the_wiring_and_the_board_reach_the_bitstream_command(void **state)
{
    (void)state;
    const char *project = scratch_path("wired");
    assert_succeeded(NEW("--board", "ulx3s", "--panel", "fecg240128a", "--font=8x8", project));
    assert_contains(RUN(10, "make", "-n", "-C", project, "bitstream").out,
                    " bitstream --board ulx3s --panel fecg240128a --font 8x8 main.c");
    assert_contains(RUN(10, "make", "-n", "-C", project, "flash", "DEVICE=25f").out,
                    " --board ulx3s --device 25f --panel ");
    assert_true(count_dots(read_dots(format("%s/expected.pbm", project))) > 1000);
}

static void the_fast_cpu_gets_a_board_that_can_have_it(void **state)
{
    (void)state;
    const char *project = scratch_path("quick");
    assert_succeeded(NEW("--cpu", "fast", project));
    assert_contains(RUN(10, "make", "-n", "-C", project, "bitstream").out,
                    " --board ulx3s --panel fdcg12864b --cpu fast main.c");
}

static void an_existing_file_stops_it_before_any_write(void **state)
{
    (void)state;
    const char *project = scratch_path("taken");
    assert_succeeded(RUN(10, "mkdir", project));
    const char *makefile = scratch_file("taken/Makefile", "mine");
    assert_refused(NEW(project), "Makefile exists already");
    assert_string_equal(read_file(makefile, NULL), "mine");
    assert_false(has(project, "main.c"));
    assert_refused(NEW(makefile), "Not a directory");
}

static void bad_choices_leave_no_folder(void **state)
{
    (void)state;
    const char *project = scratch_path("never");
    assert_refused(NEW(project, "--panel", "$(shell date)"), "unknown panel");
    assert_refused(NEW(project, "--bus", "4"), "BUS=4 is not possible");
    assert_refused(NEW(project, "--board", "arty"), "the boards are: icebreaker ulx3s");
    assert_refused(NEW(project, "--board", "icebreaker", "--cpu", "fast"), "needs an ECP5");
    assert_refused(NEW("--board", "ulx3s"), "name the project's folder");
    assert_false(has(project, "."));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_golden_test_catches_a_change_until_it_is_accepted),
        cmocka_unit_test(the_wiring_and_the_board_reach_the_bitstream_command),
        cmocka_unit_test(the_fast_cpu_gets_a_board_that_can_have_it),
        cmocka_unit_test(an_existing_file_stops_it_before_any_write),
        cmocka_unit_test(bad_choices_leave_no_folder),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

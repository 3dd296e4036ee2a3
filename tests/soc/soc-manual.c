/* The examples in docs/soc.md and docs/inputs.md, taken from the pages. */
#include "manual.h"
#include "scripted.h"

static const char *example_file(const char *page, const char *language, const char *name)
{
    const char *text = example(page, language, 0);
    assert_non_null(text);
    return scratch_file(name, text);
}

static void the_first_program_compiles_by_hand_and_ends_at_q(void **state)
{
    (void)state;
    example_file("docs/soc.md", "c", "app.c");
    assert_succeeded(SHELL(60, "ln -s \"$PWD/sw\" \"$1\"; cd \"$1\"; ln -s \"$2\" build; sh \"$3\"",
                           scratch_path(""), build_path(""),
                           example_file("docs/soc.md", "sh", "line")));
    assert_succeeded(SHELL(600, "echo pq | \"$1\" sim --panel fdcg12864b \"$2\" --time-limit 9ms",
                           lcdfb_command(), scratch_path("app.elf")));
}

static void the_knob_sets_a_level_that_the_next_run_has(void **state)
{
    (void)state;
    const char *source = example_file("docs/inputs.md", "c", "level.c"),
               *flash = scratch_path("flash");
    assert_string_equal(
        TRY_SCRIPTED("wait 4ms\nturn 3 every 1ms\npress 1\nwait 65ms\n", source, "--flash", flash)
            .out,
        "saved 53\n");
    assert_string_equal(TRY_SCRIPTED("press 1\nwait 20ms\n", source, "--flash", flash).out,
                        "saved 53\n");
}

static void the_users_module_fits_the_soc(void **state)
{
    (void)state;
    assert_succeeded(RUN(60, "iverilog", "-g2005", "-tnull", "-Psoc_user.USER=1",
                         "rtl/soc/soc_user.v",
                         example_file("docs/inputs.md", "verilog", "user.v")));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_first_program_compiles_by_hand_and_ends_at_q),
        cmocka_unit_test(the_knob_sets_a_level_that_the_next_run_has),
        cmocka_unit_test(the_users_module_fits_the_soc),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* A program holds only what it calls, and only what its panel needs. */
#include "check.h"
#include "simulate.h"

static void a_program_for_one_panel_finds_no_core_of_another(void **state)
{
    (void)state;
    const char *source = program("int main(void) { struct lcdfb lcd;\n"
                                 "putchar('0' + lcdfb_open(&lcd, SOC_LCD0)); return 0; }");
    const char *elf = scratch_path("two.elf");
    assert_succeeded(RUN(300, lcdfb_command(), "compile", "-o", elf, source, "--panel",
                         "fecg240128a+fdcg12864b"));
    assert_string_equal(SIMULATE("fdcg12864b", elf, "--fast").outcome.out, "0");
    assert_string_equal(SIMULATE("fecg240128a", elf, "--fast").outcome.out, "0");
    assert_string_equal(SIMULATE("fdcc1602g", elf, "--fast").outcome.out, "1");
    assert_refused(RUN(60, lcdfb_command(), "compile", "-o", elf, source, "--panel", "oled"),
                   "unknown panel 'oled'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_program_for_one_panel_finds_no_core_of_another),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

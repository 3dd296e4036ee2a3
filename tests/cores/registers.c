/* The files that come from the register map are not stale. */
#include "check.h"
#include "process.h"

static void the_generated_files_are_current(void **state)
{
    static const char *const files[][2] = {{"verilog", "rtl/common/lcdfb_registers.vh"},
                                           {"c", "sw/include/lcdfb/registers.h"},
                                           {"markdown", "docs/registers.md"}};
    (void)state;
    for (size_t i = 0; i < COUNT(files); i++)
        assert_succeeded(SHELL(10, "\"$1\" \"$2\" | diff - \"$3\" || ! echo run make registers",
                               build_path("registers/generate"), files[i][0], files[i][1]));
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(the_generated_files_are_current)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

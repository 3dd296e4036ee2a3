/* The FuseSoC core files name what is in the tree, and its version. */
#include <string.h>

#include "check.h"
#include "process.h"

static const char *output_of(const char *line)
{
    struct outcome outcome = SHELL(10, line, NULL);
    assert_succeeded(outcome);
    return outcome.out;
}

static void each_verilog_file_is_in_one_core_file(void **state)
{
    (void)state;
    const char *present = output_of("find rtl -path rtl/soc -prune -o "
                                    "\\( -name '*.v' -o -name '*.vh' \\) -print | sort");
    const char *listed = output_of("for core in $(find rtl -name '*.core'); do "
                                   "sed -n \"s|^      - \\([^:]*\\).*|${core%/*}/\\1|p\" $core; "
                                   "done | sort");
    assert_contains(present, "rtl/lcdfb.v\n");
    assert_string_equal(listed, present);
}

static void every_name_has_the_version_of_the_project(void **state)
{
    (void)state;
    assert_string_equal(
        output_of("grep -rhoE --include='*.core' 'lcdfb:rtl:[a-z0-9_]+[^\"]*' rtl | "
                  "cut -d : -f 4 | sort -u"),
        VERSION "\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_verilog_file_is_in_one_core_file),
        cmocka_unit_test(every_name_has_the_version_of_the_project),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The table of mutations still fits the RTL, and one that does not is refused. */
#include <string.h>

#include "check.h"
#include "process.h"

#define TABLE "tests/mutations/table.txt"
#define APPLY "tests/mutations/apply.sh"

static void every_mutation_changes_one_line(void **state)
{
    (void)state;
    int count = 0;
    const char *copy = scratch_path("rtl");
    for (const char *line = RUN(10, "grep", "^[a-z]", TABLE).out; *line; count++) {
        int length = (int)strcspn(line, "\n");
        assert_succeeded(RUN(10, APPLY, TABLE, format("%.*s", length, line), copy));
        assert_string_equal(SHELL(10, "diff -r rtl \"$1\" | grep -c '^[<>]'", copy).out, "2\n");
        line += length + 1;
    }
    assert_true(count >= 30);
}

static struct outcome apply_to_link(const char *from)
{
    const char *table = scratch_file(
        "table.txt", format("it\n in common/lcdfb_link.v\n from %s\n to 0\n proof any\n", from));
    return RUN(10, APPLY, table, "it", scratch_path("rtl"));
}

static void a_mutation_must_fit_just_one_place(void **state)
{
    (void)state;
    assert_succeeded(apply_to_link("endmodule"));
    assert_refused(apply_to_link("no such text"), "it no longer applies");
    assert_refused(apply_to_link("clk"), "it no longer applies");
    assert_refused(RUN(10, APPLY, TABLE, "nameless", scratch_path("rtl")), "is not in");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_mutation_changes_one_line),
                                       cmocka_unit_test(a_mutation_must_fit_just_one_place)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

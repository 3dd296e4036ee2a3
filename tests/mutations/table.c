/* The tables of mutations still fit the tree, and one that does not is refused. */
#include <stdbool.h>
#include <stdio.h>
#include <string.h>

#include "check.h"
#include "process.h"

#define TABLE "tests/mutations/table.txt"
#define APPLY "tests/mutations/apply.sh"

/* A catcher is "KIND SUITE NAME". A test's name is a string in its suite's program. */
static bool exists(const char *catcher)
{
    char kind[8], suite[64], name[128];
    assert_int_equal(sscanf(catcher, "%7s %63s %127[a-z0-9_]", kind, suite, name), 3);
    if (strcmp(kind, "proof") == 0)
        return RUN(10, "grep", "-rqw", format("%s: assert", name), "tests/formal").status == 0;
    const char *program = format("tests/bin/%s%s", strcmp(kind, "test") ? "" : "cores-", suite);
    return RUN(10, "grep", "-q", name, build_path(program)).status == 0;
}

static int apply_all_of(const char *table)
{
    int count = 0;
    for (const char *line = RUN(10, "grep", "^[a-z]", table).out; *line; count++) {
        int length = (int)strcspn(line, "\n");
        const char *name = format("%.*s", length, line), *copy = scratch_path(name);
        struct outcome catcher = RUN(10, APPLY, table, name, copy);
        assert_succeeded(catcher);
        if (!exists(catcher.out))
            fail_msg("%s has lost its catcher, %s", name, catcher.out);
        assert_string_equal(SHELL(10, "diff -r . \"$1\" | grep -c '^[<>]'", copy).out, "2\n");
        line += length + 1;
    }
    return count;
}

static void every_mutation_changes_one_line(void **state)
{
    (void)state;
    assert_true(apply_all_of(TABLE) >= 30);
    assert_true(apply_all_of("tests/mutations/driver.txt") >= 10);
    assert_true(apply_all_of("tests/mutations/soc.txt") >= 10);
    const char *repeated = "grep -h '^[a-z]' tests/mutations/*.txt | sort | uniq -d";
    assert_string_equal(SHELL(10, repeated, NULL).out, "");
}

static struct outcome apply_to_link(const char *from)
{
    const char *table = scratch_file(
        "table.txt",
        format("it\n in rtl/common/lcdfb_link.v\n from %s\n to 0\n proof any\n", from));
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

static void a_catcher_must_be_where_it_is_said_to_be(void **state)
{
    (void)state;
    assert_true(exists("test yielding a_pixel_overtakes_upkeep: *"));
    assert_false(exists("test upkeep a_pixel_overtakes_upkeep: *"));
    assert_false(exists("suite no-such-suite a_pixel*"));
    assert_false(exists("proof stores-ks0108-24 no_such_promise"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(every_mutation_changes_one_line),
                                       cmocka_unit_test(a_mutation_must_fit_just_one_place),
                                       cmocka_unit_test(a_catcher_must_be_where_it_is_said_to_be)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The scripts that apply mutations and check their tables, on a file and a table made here. */
#include "check.h"
#include "process.h"

#define HERE "a_catcher_must_exist"

static const char *table_of(const char *from, const char *catcher)
{
    const char *source = scratch_file("source.v", "wire a = b;\nwire c = d;\n");
    return scratch_file("table.txt",
                        format("it\n in %s\n from %s\n to 0\n %s\n", source, from, catcher));
}

static struct outcome apply(const char *from, const char *name)
{
    return RUN(10, "tests/mutations/apply.sh", table_of(from, "proof any"), name,
               scratch_path("copy"));
}

static struct outcome check(const char *from, const char *catcher)
{
    return RUN(60, "tests/mutations/check.sh", "one mutation-tools", table_of(from, catcher));
}

static void a_mutation_changes_just_one_place(void **state)
{
    (void)state;
    assert_succeeded(apply("d", "it"));
    assert_string_equal(
        read_file(format("%s/%s", scratch_path("copy"), scratch_path("source.v")), NULL),
        "wire a = b;\nwire c = 0;\n");
    assert_refused(apply("no such text", "it"), "it no longer applies");
    assert_refused(apply("wire", "it"), "it no longer applies");
    assert_refused(apply("d", "nameless"), "is not in");
}

static void a_stale_or_repeated_mutation_is_named(void **state)
{
    (void)state;
    assert_refused(check("no such text", "suite mutation-tools " HERE), "it no longer applies");
    const char *table = table_of("d", "suite one " HERE);
    assert_refused(RUN(60, "tests/mutations/check.sh", "one", table, table), "it is listed twice");
}

static void a_catcher_must_exist(void **state)
{
    (void)state;
    assert_succeeded(check("d", "suite mutation-tools " HERE ": *"));
    assert_refused(check("d", "suite mutation-tools " HERE "_elsewhere"), "lost its catcher");
    assert_refused(check("d", "suite no-such-suite " HERE), "lost its catcher");
    assert_refused(check("d", "test no-such-suite " HERE), "lost its catcher");
    assert_refused(check("d", "proof any no_such_promise"), "lost its catcher");
}

int main(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_mutation_changes_just_one_place),
                                       cmocka_unit_test(a_stale_or_repeated_mutation_is_named),
                                       cmocka_unit_test(a_catcher_must_exist)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

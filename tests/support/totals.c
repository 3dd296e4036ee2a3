/* What `make test` says of a suite with each kind of result. The suite is this program again. */
#include <stdlib.h>

#include "check.h"
#include "process.h"

static void passes(void **state)
{
    assert_null(*state);
}

static void lacks_a_tool(void **state)
{
    (void)state;
    skip();
}

static void fails_if_asked(void **state)
{
    (void)state;
    assert_int_equal(atoi(getenv("FAILURES")), 0);
}

static struct outcome totals_with(const char *failures)
{
    return SHELL(60,
                 "FAILURES=$1 tests/support/run-suite.sh \"$2\" \"$3/inner.tap\" \"$3\"; "
                 "tests/support/summary.sh \"$3/inner.tap\"",
                 failures, build_path("tests/bin/totals"), scratch_path("."));
}

static void a_skipped_test_is_named_and_counted_apart(void **state)
{
    (void)state;
    struct outcome sound = totals_with("0"), broken = totals_with("1");
    assert_succeeded(sound);
    assert_contains(sound.out, "inner: skipped lacks_a_tool\n2 passed, 0 failed, 1 skipped\n");
    assert_int_equal(broken.status, 1);
    assert_contains(broken.out, "\n1 passed, 1 failed, 1 skipped\n");
}

int main(void)
{
    const struct CMUnitTest inner[] = {cmocka_unit_test(passes), cmocka_unit_test(lacks_a_tool),
                                       cmocka_unit_test(fails_if_asked)};
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_skipped_test_is_named_and_counted_apart)};
    if (getenv("FAILURES"))
        return cmocka_run_group_tests(inner, NULL, NULL);
    return cmocka_run_group_tests(tests, NULL, NULL);
}

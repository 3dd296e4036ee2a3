/* The default time limit, which takes about a minute to reach. */
#include "check.h"
#include "simulate.h"

static void an_endless_program_fails_with_no_option_given(void **state)
{
    (void)state;
    struct simulation run = TRY_SIMULATE("fdcc1602g", program("int main(void) { for (;;); }"));
    assert_refused(run.outcome, "still running at the time limit of 5 s, in main");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_endless_program_fails_with_no_option_given),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

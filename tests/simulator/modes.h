/* Running a suite's tests in the exact mode, and again under --fast. */
#ifndef TESTS_MODES_H
#define TESTS_MODES_H

#define EXACT    "--clk-hz=24000000" /* the default, as a word to stand where --fast can */
#define FAST     "--fast"
#define FAST_CPU "--cpu=fast" /* in the exact mode */

/* `mode` is the variable from which the tests take that word. */
#define IN_BOTH_MODES(tests, mode)                                                                 \
    (((mode) = EXACT, cmocka_run_group_tests_name("exact", tests, NULL, NULL))                     \
         ? 1                                                                                       \
         : ((mode) = FAST, cmocka_run_group_tests_name("fast", tests, NULL, NULL)))

/* For what the fast CPU's caches and pipeline can upset. */
#define ON_FAST_CPU(tests, mode)                                                                   \
    ((mode) = FAST_CPU, cmocka_run_group_tests_name("fast CPU", tests, NULL, NULL))

#endif

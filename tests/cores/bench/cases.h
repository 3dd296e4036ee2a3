/* Running one test on many configurations. */
#ifndef BENCH_CASES_H
#define BENCH_CASES_H

#include "bench.h"

#define PANEL(name, ...)                                                                           \
    {                                                                                              \
        .options = {.panel = name, __VA_ARGS__ }                                                   \
    }
#define PLAIN .bus = NULL

/* Each controller, and the 4-bit bus: first read back, then write-only. */
enum { READ_WIRINGS = 4 };
extern const struct setup wirings[2 * READ_WIRINGS];

/* The other controllers and buses. */
extern const struct setup newer_wirings[9];

/* For runs of many milliseconds. A slow clock is quick to simulate, and only slows the core. */
#define HEALING_HZ (4 * MHZ)

/* The test's name gets the configuration added: "name: fdcg12864b ks0108-128x64 slow 24MHz". */
void add_test(const char *name, void (*test)(void **state), struct setup setup);
#define ADD_TEST(test, setup) add_test(#test, test, setup)

struct setup setup_of(void **state);

/* Runs the added tests, or those whose names match the pattern in argv[1]. */
int run_added(const char *suite, int argc, char **argv);

#endif

/* Running one case of a file in programs/, and checking the glass against a rule. */
#ifndef DRIVER_RUN_H
#define DRIVER_RUN_H

#include "check.h"
#include "programs/scene.h"
#include "simulate.h"

#define KNOT "/usr/include/X11/bitmaps/escherknot"

/* The cases are about waiting for milliseconds, which a slow clock simulates sooner. */
#define SLOW_CLOCK "--clk-hz", "8000000"

#define RUN_CASE(panel, file, name, value, ...)                                                    \
    SIMULATE(panel, "tests/driver/programs/" file ".c", "-DCASE=" #name,                           \
             format("-DVALUE=%d", (int)(value)), SLOW_CLOCK, __VA_ARGS__)

/* Fails unless each dot is as `rule` says, an expression in x and y. */
#define ASSERT_DOTS(run, rule)                                                                     \
    do {                                                                                           \
        struct dots seen = (run).dots;                                                             \
        for (int y = 0; y < seen.height; y++)                                                      \
            for (int x = 0; x < seen.width; x++)                                                   \
                if (dot_at(seen, x, y) != (bool)(rule))                                            \
                    fail_msg("the dot at %d, %d is not %s", x, y, #rule);                          \
    } while (0)

/* A dot of the scene's cells, which are `width` by `height`. */
static inline bool cell_dot(int x, int y, int width, int height)
{
    int glyph_row = scene_glyph_row(scene_slot(x / width, y / height), y % height);
    return glyph_row >> (width - 1 - x % width) & 1;
}

/* A test whose state is a word, which also ends its name. */
#define TEST_ON(test, word) ((struct CMUnitTest){#test ": " word, test, NULL, NULL, word})

static inline int run_filtered(const char *suite, const struct CMUnitTest *tests, size_t count,
                               const char *pattern)
{
    if (pattern)
        cmocka_set_test_filter(pattern);
    return _cmocka_run_group_tests(suite, tests, count, NULL, NULL);
}

#endif

/*
 * From a C program to the glass, on each of the five modules at the SoC's own clock. `make test`
 * takes the typical corner, and `make test-long` the other two.
 */
#include <string.h>

#include "programs/race.h"
#include "run.h"

#ifndef CORNERS
#define CORNERS "typical"
#endif

static const char *const corners[] = {CORNERS};

static struct simulation run_picture(const char *panel, const char *name, const char *corner)
{
    return SIMULATE(panel, "tests/driver/programs/pictures.c", format("-DCASE=%s", name),
                    "--corner", corner, "--", "-include", KNOT);
}

static void a_random_picture_arrives(void **state)
{
    for (size_t i = 0; i < COUNT(corners); i++) {
        struct simulation run = run_picture(*state, "random_picture", corners[i]);
        ASSERT_DOTS(run, run.dots.height == 16 ? cell_dot(x, y, 5, 8) : scene_dot(x, y));
    }
}

static void a_real_picture_arrives(void **state)
{
    const char *pbm = scratch_path("knot.pbm");
    assert_succeeded(SHELL(10, "xbmtopbm \"$1\" >\"$2\"", KNOT, pbm));
    struct dots knot = read_dots(pbm);
    for (size_t i = 0; i < COUNT(corners); i++)
        ASSERT_DOTS(run_picture(*state, "real_picture", corners[i]),
                    x + 3 < knot.width && dot_at(knot, x + 3, y + 40));
}

static void racing_stores_arrive(void **state)
{
    for (size_t i = 0; i < COUNT(corners); i++) {
        static _Alignas(4) uint8_t plane[240 / 8 * 128];
        struct simulation run = run_picture(*state, "racing_stores", corners[i]);
        memset(plane, 0, sizeof plane);
        if (run.dots.height == 16) {
            race(plane, 2 * 64, 0x0F, 'A' - 1);
            assert_string_equal(run.cells, format("%.16s\n%.16s\n", plane, plane + 64));
        } else {
            race(plane, (uint32_t)(run.dots.stride * run.dots.height), 0xFF, 0);
            assert_dots_equal(
                run.dots, (struct dots){run.dots.width, run.dots.height, run.dots.stride, plane});
        }
    }
}

#define ON_CELLS(panel)                                                                            \
    TEST_ON(a_random_picture_arrives, panel), TEST_ON(racing_stores_arrive, panel)
#define ON_PIXELS(panel) ON_CELLS(panel), TEST_ON(a_real_picture_arrives, panel)

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        ON_PIXELS("fdcg12864b"), ON_PIXELS("fb12864gl"),   ON_PIXELS("lg12864b"),
        ON_CELLS("fdcc1602g"),   ON_PIXELS("fecg240128a"),
    };
    return run_filtered("modules", tests, COUNT(tests), argc > 1 ? argv[1] : NULL);
}

/* A change that comes in the midst of upkeep waits for no more of it than it has to. */
#include "bench/cases.h"
#include "bench/picture.h"
#include "check.h"

enum { TRIALS = 600, SPREAD_US = 100 };

struct transfers {
    int reads, writes;
};

/* A portion starts with an address, and a portion that resumes does too. */
static void run_into_upkeep(struct bench *bench)
{
    bench_run(bench, (50 + bench_random(bench, 2000)) * LCDSIM_US);
    lcdsim_time deadline = bench->now + 10 * LCDSIM_MS;
    for (uint64_t before = bench_writes(bench); bench_writes(bench) == before; bench_clock(bench))
        assert_true(bench->now < deadline);
    bench_run(bench, bench_random(bench, 1000 * SPREAD_US) * LCDSIM_NS);
}

/* The transfers from the store to the glass, the pixel's own among them. */
static struct transfers flip_a_pixel(struct bench *bench)
{
    const struct lcdsim_counters *counters = lcdsim_counters(bench->model);
    draw_one_pixel(bench);

    struct lcdsim_counters before = *counters;
    uint64_t writes_before = bench_writes(bench);
    for (lcdsim_time deadline = bench->now + LCDSIM_MS; counters->last_change == before.last_change;
         bench_clock(bench))
        assert_true(bench->now < deadline);
    return (struct transfers){.reads = (int)(counters->data_reads - before.data_reads),
                              .writes = (int)(bench_writes(bench) - writes_before)};
}

static void a_pixel_overtakes_upkeep(void **state)
{
    /* A KS0108 may have to finish the four writes that end a lap. A T6963C may have to finish an
     * address, or a read in auto mode. */
    static const struct transfers most[] = {[LCDSIM_KS0108] = {.reads = 2, .writes = 3 + 4},
                                            [LCDSIM_T6963C] = {.reads = 3, .writes = 5 + 4}};
    struct bench *bench = bench_open(setup_of(state));
    struct transfers allowed = most[bench->panel.controller];
    int met_a_read = 0;
    assert_shown(bench);
    for (int i = 0; i < TRIALS; i++) {
        run_into_upkeep(bench);
        struct transfers made = flip_a_pixel(bench);
        assert_in_range(made.reads, 0, allowed.reads);
        assert_in_range(made.writes, 1, allowed.writes);
        met_a_read += made.reads > 0;
        assert_shown(bench);
    }
    assert_true(met_a_read > TRIALS / 10);
    assert_int_equal(BENCH_FIELD(bench, STATUS, FAULTS), 0);
    bench_close(bench);
}

int main(int argc, char **argv)
{
    struct setup ks0108 = PANEL("fdcg12864b", PLAIN), t6963c = PANEL("fecg240128a", PLAIN);
    ADD_TEST(a_pixel_overtakes_upkeep, ks0108);
    ADD_TEST(a_pixel_overtakes_upkeep, t6963c);
    return run_added("yielding", argc, argv);
}

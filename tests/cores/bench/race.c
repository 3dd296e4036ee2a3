#include "race.h"

#include "check.h"
#include "picture.h"

/* Bursts of stores with gaps of every length, so that they meet the scan-out in each state. */
static void race(struct bench *bench, int stores)
{
    for (int i = 0; i < stores; i++) {
        draw_something(bench);
        for (int gap = bench_random(bench, 1 << bench_random(bench, 12)); gap > 0; gap--)
            bench_clock(bench);
        if (bench_random(bench, 256) == 0)
            draw_settings(bench);
        if (bench_random(bench, 512) == 0)
            assert_shown(bench);
    }
    assert_shown(bench);
}

static void shows_what_is_stored(void **state)
{
    struct bench *bench = bench_open(setup_of(state));
    assert_shown(bench);
    draw_everything(bench);
    assert_shown(bench);
    race(bench, 3000);

    for (int i = 0; i < bench->canvas_stride * bench->panel.height; i += 4)
        assert_memory_equal(&(uint32_t){bench_load(bench, bench->canvas_at + i)},
                            &bench->window[bench->canvas_at + i], 4);

    /* A store that upkeep had to make good would be a lost one. */
    assert_int_equal(BENCH_FIELD(bench, STATUS, FAULTS), 0);
    assert_int_equal(BENCH_FIELD(bench, STATUS, REPAINTS), 1);
    if (!bench->panel.readback) {
        assert_int_equal(lcdsim_counters(bench->model)->status_reads, 0);
        assert_int_equal(lcdsim_counters(bench->model)->data_reads, 0);
    }
    bench_close(bench);
}

void add_race(struct setup setup, enum lcdsim_corner corner, int clk_hz)
{
    setup.config.corner = corner;
    setup.clk_hz = clk_hz;
    ADD_TEST(shows_what_is_stored, setup);
}

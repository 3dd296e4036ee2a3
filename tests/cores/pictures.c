/* Every geometry, wiring, clock and corner shows what was stored, with no breach. */
#include "bench/picture.h"
#include "check.h"
#include "process.h"

#define PANEL(name, ...)                                                                           \
    {                                                                                              \
        .options = {.panel = name, __VA_ARGS__ }                                                   \
    }
#define PLAIN .bus = NULL

static const struct setup modules[] = {
    PANEL("fdcg12864b", PLAIN), PANEL("fb12864gl", PLAIN),      PANEL("lg12864b", PLAIN),
    PANEL("fdcc1602g", PLAIN),  PANEL("fdcc1602g", .bus = "4"), PANEL("fecg240128a", PLAIN),
};

static const struct setup controllers[] = {
    PANEL("fdcg12864b", PLAIN),
    PANEL("fdcc1602g", PLAIN),
    PANEL("fdcc1602g", .bus = "4"),
    PANEL("fecg240128a", PLAIN),
};

static const struct setup others[] = {
    PANEL("hd44780-8x2", PLAIN),
    PANEL("hd44780-16x1", PLAIN),
    PANEL("hd44780-16x1", .font = "5x10", .bus = "4"),
    PANEL("hd44780-16x1-split", PLAIN),
    PANEL("hd44780-16x4", PLAIN),
    PANEL("hd44780-20x2", PLAIN),
    PANEL("hd44780-20x4", .bus = "4"),
    PANEL("hd44780-40x2", PLAIN),
    PANEL("hd44780-40x4", PLAIN),
    PANEL("hd44780-40x4", .bus = "4", .readback = "0"),
    PANEL("fdcc1602g", .readback = "0"),
    PANEL("fdcc1602g", .bus = "4", .readback = "0"),
    PANEL("ks0108-128x64", .cs = "low"),
    PANEL("ks0108-128x64", .cs = "swapped"),
    PANEL("ks0108-128x64", .cs = "coded"),
    PANEL("ks0108-192x64", PLAIN),
    PANEL("ks0108-192x64", .cs = "low", .readback = "0"),
    PANEL("ks0108-192x64", .cs = "swapped"),
    PANEL("ks0108-192x64", .cs = "coded"),
    PANEL("fdcg12864b", .readback = "0"),
    PANEL("t6963c-128x64", .font = "6x8", .pages = "2"),
    PANEL("t6963c-128x64", PLAIN),
    PANEL("t6963c-128x128", .pages = "2"),
    PANEL("t6963c-160x128", PLAIN),
    PANEL("t6963c-160x128", .font = "6x8"),
    PANEL("t6963c-240x64", PLAIN),
    PANEL("fecg240128a", .font = "6x8"),
    PANEL("fecg240128a", .pages = "2"),
    PANEL("fecg240128a", .readback = "0"),
};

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
    struct bench *bench = bench_open(*(struct setup *)*state);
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

static struct setup setups[100];
static struct CMUnitTest tests[COUNT(setups)];
static size_t count;

static void add(struct setup setup, enum lcdsim_corner corner, int mhz)
{
    static const char *const corners[] = {"typical", "fast", "slow"};
    struct lcdsim_panel panel;
    struct lcdsim_error error;
    assert_true(lcdsim_describe(&panel, &setup.options, &error));
    setup.config = (struct lcdsim_config){.corner = corner, .seed = count};
    setup.clk_hz = mhz * MHZ;
    setups[count] = setup;
    tests[count] =
        (struct CMUnitTest){.name = format("%s as %s, %s, %d MHz", setup.options.panel,
                                           lcdsim_panel_key(&panel).text, corners[corner], mhz),
                            .test_func = shows_what_is_stored,
                            .initial_state = &setups[count]};
    count++;
}

int main(int argc, char **argv)
{
    static const int clocks[] = {12, 25, 48, 50, 100};
    for (size_t i = 0; i < COUNT(modules); i++)
        for (int corner = 0; corner < 3; corner++)
            add(modules[i], corner, 24);
    for (size_t i = 0; i < COUNT(controllers); i++)
        for (size_t j = 0; j < COUNT(clocks); j++)
            add(controllers[i], (i + j) % 3, clocks[j]);
    for (size_t i = 0; i < COUNT(others); i++)
        add(others[i], others[i].options.readback ? LCDSIM_SLOW : i % 2, 6);

    if (argc > 1)
        cmocka_set_test_filter(argv[1]);
    return _cmocka_run_group_tests("pictures", tests, count, NULL, NULL);
}

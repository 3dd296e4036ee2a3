/* What a core does on a healthy panel, when the program does little or nothing. */
#include "bench/cases.h"
#include "bench/picture.h"
#include "check.h"

static void quieten(struct bench *bench)
{
    bench_store(bench, LCDFB_REG_UPKEEP, 0, 4);
    bench_run(bench, 20 * LCDSIM_MS);
}

/* Looks at the glass more often than the panel can be written, over two laps. */
static lcdsim_time longest_wrong(struct bench *bench)
{
    static struct lcdsim_glass right, seen;
    lcdsim_glass(bench->model, &right);
    lcdsim_time laps = 2 * (bench->panel.readback ? 130 : 400) * LCDSIM_MS;
    lcdsim_time last_right = bench->now, longest = 0;
    const struct lcdsim_counters *counters = lcdsim_counters(bench->model);
    uint64_t commands = counters->command_writes;
    lcdsim_time change = counters->last_change;
    bool wrong = false;

    for (lcdsim_time end = bench->now + laps; bench->now < end; bench_clock(bench)) {
        if (commands != counters->command_writes || change != counters->last_change) {
            commands = counters->command_writes;
            change = counters->last_change;
            lcdsim_glass(bench->model, &seen);
            wrong = !lcdsim_same_glass(&seen, &right);
        }
        if (!wrong)
            last_right = bench->now;
        else if (bench->now - last_right > longest)
            longest = bench->now - last_right;
    }
    return longest;
}

static void upkeep_is_invisible(void **state)
{
    struct bench *bench = bench_open(setup_of(state));
    draw_everything(bench);
    assert_shown(bench);
    uint64_t before = bench_accesses(bench);
    lcdsim_time change = lcdsim_counters(bench->model)->last_change;

    /* Blind on a 4-bit bus, the wake-up cannot carry the number of lines. */
    bool row_drops = !bench->panel.readback && bench->panel.bus == 4;
    assert_in_range(longest_wrong(bench), 0, row_drops ? 5 * LCDSIM_MS : 0);
    assert_true(bench_accesses(bench) > before + 100);
    assert_int_equal(lcdsim_counters(bench->model)->last_change, change);
    assert_int_equal(BENCH_FIELD(bench, STATUS, REPAINTS), 1);
    bench_close(bench);
}

static void a_shifted_display_is_disturbed_only_briefly(void **state)
{
    struct bench *bench = bench_open(setup_of(state));
    draw_everything(bench);
    bench_store(bench, LCDFB_REG_SETTINGS,
                39 << 16 | 0x43 << 8 | LCDFB_REG_SETTINGS_ON | LCDFB_REG_SETTINGS_UNDERLINE, 4);
    assert_shown(bench);
    assert_in_range(longest_wrong(bench), 1, (bench->panel.readback ? 4 : 7) * LCDSIM_MS);
    bench_close(bench);
}

static void storing_what_is_there_costs_no_bus_time(void **state)
{
    struct bench *bench = bench_open(setup_of(state));
    draw_everything(bench);
    assert_shown(bench);
    quieten(bench);
    uint64_t before = bench_accesses(bench);
    draw_planes_again(bench);
    bench_run(bench, 150 * LCDSIM_MS);
    assert_int_equal(bench_accesses(bench), before);
    bench_close(bench);
}

static void only_what_changed_is_sent(void **state)
{
    struct bench *bench = bench_open(setup_of(state));
    assert_shown(bench);
    quieten(bench);
    static const int most[] = {[LCDSIM_KS0108] = 3, [LCDSIM_HD44780] = 2, [LCDSIM_T6963C] = 5};
    for (int i = 0; i < 16; i++) {
        uint64_t before = bench_writes(bench);
        int at = bench->canvas_at ? bench->canvas_at + 61 * i : bench->cells_at + i;
        bench_store(bench, at, bench->canvas_at ? 1u << i % 8 : 0, 1);
        assert_shown(bench);
        assert_in_range(bench_writes(bench) - before, 1,
                        most[bench->panel.controller] * 8 / bench->panel.bus);
    }
    bench_close(bench);
}

static void a_hot_spot_does_not_starve_the_rest(void **state)
{
    struct bench *bench = bench_open(setup_of(state));
    assert_shown(bench);
    quieten(bench);
    draw_everything(bench);

    /* Once it stops, only its own last change is left to send. */
    int hot = bench->canvas_at ? bench->canvas_at : bench->cells_at;
    for (lcdsim_time end = bench->now + 200 * LCDSIM_MS; bench->now < end;)
        bench_store(bench, hot, bench->window[hot] == 1 ? 2 : 1, 1);
    assert_in_range(bench_sync(bench), 0, LCDSIM_MS);
    assert_glass(bench);
    bench_close(bench);
}

/* Given as long a pause as each frame takes, it puts at most one portion into the next. */
static void upkeep_catches_up_on_a_slow_panel(void **state)
{
    struct bench *bench = bench_open(setup_of(state));
    int portion = bench->mirror_bytes / 128;
    assert_shown(bench);
    bench_run(bench, 20 * LCDSIM_MS);
    for (uint32_t frame = 1; frame <= 4; frame++) {
        for (int at = 0; at < bench->canvas_stride * bench->panel.height; at += 4)
            bench_store(bench, bench->canvas_at + at, frame * 0x01010101 ^ -(frame % 2), 4);
        uint64_t reads = lcdsim_counters(bench->model)->data_reads;
        lcdsim_time took = bench_sync(bench);
        assert_in_range(lcdsim_counters(bench->model)->data_reads - reads, 0, portion);
        bench_run(bench, took);
    }
    bench_close(bench);
}

static void the_rate_is_adjustable(void **state)
{
    struct bench *bench = bench_open(setup_of(state));
    assert_shown(bench);
    uint64_t reads[2];
    for (int i = 0; i < 2; i++) {
        bench_store(bench, LCDFB_REG_UPKEEP, 1 + 2 * i, 4);
        bench_run(bench, 5 * LCDSIM_MS);
        reads[i] = lcdsim_counters(bench->model)->data_reads;
        bench_run(bench, 90 * LCDSIM_MS);
        reads[i] = lcdsim_counters(bench->model)->data_reads - reads[i];
    }
    assert_in_range(10 * reads[0] / reads[1], 28, 32);
    bench_close(bench);
}

static void the_backlight_follows_its_level(void **state)
{
    static const int levels[] = {255, 0, 1, 64, 127, 200};
    struct bench *bench = bench_open(setup_of(state));
    for (size_t i = 0; i < COUNT(levels); i++) {
        if (i > 0)
            bench_store(bench, LCDFB_REG_BACKLIGHT, (uint32_t)levels[i], 4);
        bench_run(bench, 10 * LCDSIM_US);
        int lit = 0, period = 256 * 16; /* at this clock */
        for (int clock = 0; clock < period; clock++, bench_clock(bench))
            lit += *bench->core.backlight;
        assert_int_equal(lit, 16 * (levels[i] + levels[i] / 128));
    }
    bench_close(bench);
}

int main(int argc, char **argv)
{
    for (size_t i = 0; i < COUNT(wirings); i++) {
        struct setup setup = wirings[i];
        setup.clk_hz = HEALING_HZ;
        ADD_TEST(upkeep_is_invisible, setup);
        if (i % READ_WIRINGS == 1 || i % READ_WIRINGS == 2)
            ADD_TEST(a_shifted_display_is_disturbed_only_briefly, setup);
        if (i >= READ_WIRINGS)
            continue;
        ADD_TEST(storing_what_is_there_costs_no_bus_time, setup);
        ADD_TEST(only_what_changed_is_sent, setup);
        ADD_TEST(a_hot_spot_does_not_starve_the_rest, setup);
        struct setup slow = wirings[i];
        slow.config.corner = LCDSIM_SLOW;
        if (i == 0 || i == READ_WIRINGS - 1)
            ADD_TEST(upkeep_catches_up_on_a_slow_panel, slow);
        if (i == 0) {
            ADD_TEST(the_rate_is_adjustable, setup);
            ADD_TEST(the_backlight_follows_its_level, setup);
        }
    }
    return run_added("upkeep", argc, argv);
}

/* A check passes only if the panel is there and has all that was stored. Upkeep is off. */
#include "bench/cases.h"
#include "bench/control.h"
#include "bench/picture.h"
#include "check.h"
#include "process.h"

#define CHECK LCDFB_REG_CONTROL_CHECK

static uint64_t reads(const struct bench *bench)
{
    return lcdsim_counters(bench->model)->data_reads;
}

static void a_sound_panel_is_asked_for_one_byte_a_chip(void **state)
{
    struct bench *bench = open_drawn(setup_of(state), false);
    int dummies = bench->panel.controller == LCDSIM_KS0108, strobes = 8 / bench->panel.bus;
    for (int i = 0; i < 20; i++) {
        uint64_t before = reads(bench);
        if (i % 2)
            draw_something(bench);
        if (i == 10)
            draw_everything(bench);
        assert_true(passes(bench, CHECK));
        assert_in_range(reads(bench) - before, bench->panel.chips,
                        bench->panel.chips * (1 + dummies) * strobes);
        assert_glass(bench);
    }
    bench_close(bench);
}

/* A blank picture is what a bus that floats low reads back. */
static void an_empty_bus_never_passes(void **state)
{
    for (int i = 0; i < 6; i++) {
        struct setup setup = setup_of(state);
        setup.config.floating = LCDSIM_FLOAT_HIGH + i % 3;
        struct bench *bench = bench_open(setup);
        bench_store(bench, LCDFB_REG_UPKEEP, 0, 4);
        assert_true(passes(bench, CHECK));
        bench_inject(bench, "unplug@0us+5s");
        for (int checks = 0; checks < 10; checks++) {
            if (i >= 3)
                draw_something(bench);
            assert_false(passes(bench, CHECK));
        }
        bench_close(bench);
    }
}

/* The cable is back long before the check, which the panel itself would pass. */
static void writes_that_were_lost_are_made_good(void **state)
{
    for (int floating = 0; floating < 3; floating++) {
        struct setup setup = setup_of(state);
        setup.config.floating = LCDSIM_FLOAT_HIGH + floating;
        struct bench *bench = open_drawn(setup, false);
        for (int i = 0; i < 2; i++) {
            int at = 1000 + bench_random(bench, 2000);
            change_control(bench, LCDFB_REG_CONTROL_FRAME, 0); /* so that nothing is sent twice */
            draw_everything(bench);
            change_control(bench, 0, LCDFB_REG_CONTROL_FRAME);
            bench_inject(bench, format(i ? "drop@%dus" : "unplug@%dus+200us", at));
            for (int tries = 0; !passes(bench, CHECK); tries++) {
                assert_true(tries < 2);
                bench_sync(bench);
            }
            assert_glass(bench);
        }
        bench_close(bench);
    }
}

/* An HD44780 of unknown make is first polled when it is ready again, so no write is ever seen. */
static void a_core_that_polls_late_reads_its_writes_back(void **state)
{
    for (int floating = 0; floating < 3; floating++) {
        struct setup setup = setup_of(state);
        setup.config.floating = LCDSIM_FLOAT_HIGH + floating;
        struct bench *bench = open_drawn(setup, false);
        draw_everything(bench);
        bench_inject(bench, "unplug@2ms+300us");
        bench_sync(bench);
        passes(bench, CHECK); /* never ANSWERED: the driver probes for itself */
        bench_sync(bench);
        assert_glass(bench);
        bench_close(bench);
    }
}

static void verifying_finds_what_left_no_sign(void **state)
{
    struct bench *bench = open_drawn(setup_of(state), false);
    assert_true(passes(bench, LCDFB_REG_CONTROL_VERIFY));
    assert_int_equal(BENCH_FIELD(bench, STATUS, REPAINTS), 1);
    bench_inject(bench, "ram@0us");
    bench_run(bench, LCDSIM_MS);
    assert_true(passes(bench, LCDFB_REG_CONTROL_VERIFY));
    assert_int_equal(BENCH_FIELD(bench, STATUS, REPAINTS), 2);
    assert_glass(bench);
    bench_close(bench);
}

static void a_panel_too_quick_to_be_seen_busy_is_not_reread(void **state)
{
    struct setup setup = setup_of(state);
    setup.config.busy = 100 * LCDSIM_NS;
    struct bench *bench = open_drawn(setup, false);
    uint64_t before = reads(bench);
    for (int i = 0; i < 10; i++) {
        draw_something(bench);
        assert_false(passes(bench, CHECK)); /* not ANSWERED: the driver has to look for itself */
        assert_true(BENCH_FIELD(bench, STATUS, SENT));
        assert_glass(bench);
    }
    assert_in_range(reads(bench) - before, 10, 40);
    assert_int_equal(BENCH_FIELD(bench, STATUS, REPAINTS), 1);
    bench_close(bench);
}

/* Blind on a 4-bit bus, the second row is dark for part of each lap's restore. */
static void a_check_ends_between_the_jobs_of_upkeep(void **state)
{
    struct bench *bench = bench_open(setup_of(state));
    draw_everything(bench);
    assert_shown(bench);
    int dark = 0;
    for (lcdsim_time end = bench->now + 450 * LCDSIM_MS; bench->now < end;) {
        uint64_t commands = lcdsim_counters(bench->model)->command_writes;
        bench_run(bench, 20 * LCDSIM_US);
        if (commands == lcdsim_counters(bench->model)->command_writes || glass_is_right(bench))
            continue;
        dark++;
        assert_true(passes(bench, CHECK));
        assert_glass(bench);
    }
    assert_int_equal(dark, 1);
    bench_close(bench);
}

int main(int argc, char **argv)
{
    for (int i = 0; i < READ_WIRINGS; i++) {
        struct setup setup = wirings[i];
        setup.clk_hz = HEALING_HZ;
        ADD_TEST(a_sound_panel_is_asked_for_one_byte_a_chip, setup);
        ADD_TEST(an_empty_bus_never_passes, setup);
        ADD_TEST(writes_that_were_lost_are_made_good, setup);
        ADD_TEST(verifying_finds_what_left_no_sign, setup);
        ADD_TEST(a_panel_too_quick_to_be_seen_busy_is_not_reread, setup);
    }
    struct setup fast = wirings[0], blind = PANEL("fdcc1602g", .bus = "4", .readback = "0");
    fast.config.corner = LCDSIM_FAST;
    blind.clk_hz = HEALING_HZ;
    struct setup late = PANEL("hd44780-16x2", PLAIN);
    late.clk_hz = HEALING_HZ;
    ADD_TEST(a_core_that_polls_late_reads_its_writes_back, late);
    ADD_TEST(writes_that_were_lost_are_made_good, fast);
    ADD_TEST(a_check_ends_between_the_jobs_of_upkeep, blind);
    return run_added("checks", argc, argv);
}

/* When a panel counts as lost, and what the core does with it meanwhile. */
#include "bench/cases.h"
#include "bench/control.h"
#include "bench/picture.h"
#include "check.h"
#include "process.h"

enum { RESET_PIN = 1 << 5 };

static void assert_stays_lost(struct bench *bench, lcdsim_time duration)
{
    for (lcdsim_time end = bench->now + duration; bench->now < end; bench_run(bench, LCDSIM_MS / 4))
        assert_int_equal(bench_load(bench, LCDFB_REG_STATUS) &
                             (LCDFB_REG_STATUS_LOST | LCDFB_REG_STATUS_SENT),
                         LCDFB_REG_STATUS_LOST);
}

/* A sample: tests/driver tries every fault of every line. The blank picture hides them all. */
static void a_panel_with_a_bad_line_never_comes_up(void **state)
{
    static const char *const faults[] = {"d1=stuck-low", "d0=stuck-high", "d3=open",
                                         "d1=bridge-d2", "d6=stuck-low",  "d5=open"};
    for (size_t i = setup_of(state).options.bus ? 4 : 0; i < COUNT(faults); i++) {
        struct setup setup = setup_of(state);
        setup.config.floating = LCDSIM_FLOAT_HIGH + i % 3;
        struct bench *bench = bench_open(setup);
        miswire(bench, faults[i]);
        bench_await(bench, LCDFB_REG_STATUS_LOST | LCDFB_REG_STATUS_SENT, 100 * LCDSIM_MS);
        assert_stays_lost(bench, 100 * LCDSIM_MS);
        assert_int_equal(BENCH_FIELD(bench, STATUS, REPAINTS), 0);
        bench_close(bench);
    }
}

static void a_panel_with_too_little_ram_never_comes_up(void **state)
{
    struct bench *bench = bench_open(setup_of(state));
    miswire(bench, "ram=4k");
    bench_await(bench, LCDFB_REG_STATUS_LOST | LCDFB_REG_STATUS_SENT, 100 * LCDSIM_MS);
    assert_stays_lost(bench, 100 * LCDSIM_MS);
    assert_int_equal(BENCH_FIELD(bench, STATUS, REPAINTS), 0);
    bench_close(bench);
}

/* A power cut leaves an HD44780 with one line. The cable returns after the function sets that
 * would mend that, or among them, and yet in time for the probe. */
static void a_cable_that_returns_during_the_waking_gets_the_right_picture(void **state)
{
    struct bench *bench = open_drawn(setup_of(state), false);
    /* On one line, the second row's 17th cell lands on the first cell, which the check reads. */
    for (int row = 0; row < bench->panel.rows; row++)
        bench_store(bench, bench->cells_at + row * bench->text_stride + row % 2 * 16, 1, 1);
    for (int us = 20000; us < 32000; us += 500) {
        change_control(bench, LCDFB_REG_CONTROL_HOLD, 0);
        bench_await(bench, LCDFB_REG_STATUS_HELD, 10 * LCDSIM_MS);
        bench_inject(bench, "power@0us+1ms");
        bench_run(bench, 45 * LCDSIM_MS);
        bench_inject(bench, format("unplug@0us+%dus", us));
        change_control(bench, LCDFB_REG_CONTROL_RESTART, LCDFB_REG_CONTROL_HOLD);
        assert_shown(bench);
    }
    bench_close(bench);
}

static void a_healthy_half_stays_lit(void **state)
{
    for (int i = 0; i < 4; i++) {
        struct setup setup = setup_of(state);
        setup.config.floating = LCDSIM_FLOAT_HIGH + i % 3;
        struct bench *bench = bench_open(setup);
        miswire(bench, i % 2 ? "chip2=dead" : "chip1=dead");
        draw_everything(bench);
        bench_run(bench, 160 * LCDSIM_MS);
        for (int frames = 0; frames < 4; frames++) {
            for (int looks = 0; looks < 20; looks++) {
                assert_true(chip_is_right(bench, i % 2 ? 0 : 1));
                assert_stays_lost(bench, LCDSIM_MS);
            }
            draw_everything(bench);
            bench_run(bench, 60 * LCDSIM_MS);
        }
        assert_int_equal(BENCH_FIELD(bench, STATUS, REPAINTS), 1);
        bench_close(bench);
    }
}

/* The program draws without a pause, so the other half gets its turn on a full bus. */
static void the_other_half_comes_back(void **state)
{
    struct bench *bench = open_drawn(setup_of(state), true);
    lcdsim_time end = bench_inject(bench, "stuck:2@0us+200ms");
    bench_await(bench, LCDFB_REG_STATUS_LOST, 150 * LCDSIM_MS);
    while (BENCH_FIELD(bench, STATUS, LOST)) {
        assert_true(bench->now < end + 200 * LCDSIM_MS);
        draw_something(bench);
    }
    assert_true(bench->now > end);
    assert_shown(bench);
    bench_close(bench);
}

/* Each fault falls after the probe and the repaint, so the panel comes up every time. */
static void a_panel_that_keeps_failing_is_lost(void **state)
{
    struct bench *bench = open_drawn(setup_of(state), true);
    for (int faults = 1; faults <= 5; faults++) {
        bench_inject(bench, "ram@0us");
        while (BENCH_FIELD(bench, STATUS, REPAINTS) == faults)
            assert_true(bench->now < 2 * LCDSIM_S);
        assert_int_equal(BENCH_FIELD(bench, STATUS, LOST), faults >= 3);
    }
    bench_await(bench, LCDFB_REG_STATUS_SENT, 60 * LCDSIM_MS);
    assert_false(BENCH_FIELD(bench, STATUS, LOST));
    assert_glass(bench);
    bench_close(bench);
}

static void faults_far_apart_do_not_add_up(void **state)
{
    struct bench *bench = open_drawn(setup_of(state), true);
    for (int faults = 0; faults < 4; faults++) {
        bench_inject(bench, "ram@0us");
        for (int ms = 0; ms < 350; ms++, bench_run(bench, LCDSIM_MS))
            assert_false(BENCH_FIELD(bench, STATUS, LOST));
    }
    assert_int_equal(BENCH_FIELD(bench, STATUS, FAULTS), 4);
    bench_close(bench);
}

static void a_lost_panel_is_seldom_in_reset(void **state)
{
    struct bench *bench = open_drawn(setup_of(state), true);
    bench_inject(bench, "unplug@0us+5s");
    bench_await(bench, LCDFB_REG_STATUS_LOST, 50 * LCDSIM_MS);
    int clocks = 700 * (bench->clk_hz / 1000), low = 0, pulse = 0;
    for (int i = 0; i < clocks; i++, bench_clock(bench)) {
        if (!(*bench->core.ctl & RESET_PIN)) {
            pulse++;
        } else if (pulse) {
            assert_true(pulse >=
                        bench->clk_hz / 1000); /* what a panel that is just plugged needs */
            low += pulse;
            pulse = 0;
        }
    }
    assert_in_range(low, clocks / 100, clocks / 50);
    bench_close(bench);
}

/* The moments cover a whole tick. */
static void a_chip_may_be_busy_until_the_deadline(void **state)
{
    struct bench *bench = open_drawn(setup_of(state), false);
    for (int i = 0; i < 11; i++) {
        bench_run(bench, (LCDSIM_MS - bench->now % LCDSIM_MS) + 100 * i * LCDSIM_US);
        bench_inject(bench, i < 10 ? "stuck@0us+9990us" : "stuck@0us+12ms");
        draw_everything(bench);
        assert_shown(bench);
        assert_int_equal(BENCH_FIELD(bench, STATUS, FAULTS), i == 10);
    }
    bench_close(bench);
}

int main(int argc, char **argv)
{
    for (int i = 0; i < READ_WIRINGS; i++) {
        struct setup setup = wirings[i];
        setup.clk_hz = HEALING_HZ;
        ADD_TEST(a_panel_with_a_bad_line_never_comes_up, setup);
        if (!setup.options.bus)
            ADD_TEST(a_panel_that_keeps_failing_is_lost, setup);
    }
    struct setup ks0108 = wirings[0], twin = PANEL("hd44780-40x4", PLAIN), t6963c = wirings[3];
    ks0108.clk_hz = twin.clk_hz = t6963c.clk_hz = HEALING_HZ;
    ADD_TEST(a_healthy_half_stays_lit, ks0108);
    ADD_TEST(a_healthy_half_stays_lit, twin);
    ADD_TEST(the_other_half_comes_back, ks0108);
    ADD_TEST(the_other_half_comes_back, twin);
    struct setup hd44780s[] = {wirings[1], wirings[2], twin};
    for (size_t i = 0; i < COUNT(hd44780s); i++) {
        hd44780s[i].clk_hz = HEALING_HZ;
        ADD_TEST(a_cable_that_returns_during_the_waking_gets_the_right_picture, hd44780s[i]);
    }
    ADD_TEST(faults_far_apart_do_not_add_up, ks0108);
    ADD_TEST(a_chip_may_be_busy_until_the_deadline, ks0108);
    ADD_TEST(a_lost_panel_is_seldom_in_reset, t6963c);
    ADD_TEST(a_panel_with_too_little_ram_never_comes_up, t6963c);
    return run_added("lost", argc, argv);
}

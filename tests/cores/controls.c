/* What the CONTROL register does, and when it does nothing. */
#include "bench/cases.h"
#include "bench/picture.h"
#include "check.h"

static bool interrupts(struct bench *bench, uint32_t enabled)
{
    bench_store(bench, LCDFB_REG_CONTROL, enabled, 4);
    bench_clock(bench);
    return *bench->core.irq;
}

static void the_interrupt_follows_what_is_enabled(void **state)
{
    struct bench *bench = bench_open(setup_of(state));
    assert_shown(bench);
    assert_false(*bench->core.irq);
    assert_false(interrupts(bench, LCDFB_REG_CONTROL_IRQ_LOST));
    assert_true(interrupts(bench, LCDFB_REG_CONTROL_IRQ_SENT));

    draw_everything(bench);
    assert_false(*bench->core.irq);
    assert_shown(bench);
    assert_true(*bench->core.irq);

    bench_inject(bench, "unplug@0us+300ms");
    bench_await(bench, LCDFB_REG_STATUS_LOST, 200 * LCDSIM_MS);
    assert_false(interrupts(bench, LCDFB_REG_CONTROL_IRQ_SENT));
    assert_true(interrupts(bench, LCDFB_REG_CONTROL_IRQ_LOST));
    assert_false(interrupts(bench, 0));
    bench_close(bench);
}

static void a_restart_needs_a_hold(void **state)
{
    static const uint32_t commands[] = {LCDFB_REG_CONTROL_RESTART, LCDFB_REG_CONTROL_RESET};
    struct bench *bench = bench_open(setup_of(state));
    draw_everything(bench);
    assert_shown(bench);
    for (int i = 0; i < (int)COUNT(commands); i++) {
        bench_store(bench, LCDFB_REG_CONTROL, commands[i], 4);
        bench_run(bench, 150 * LCDSIM_MS);
        assert_int_equal(BENCH_FIELD(bench, STATUS, REPAINTS), 1 + i);

        bench_store(bench, LCDFB_REG_CONTROL, LCDFB_REG_CONTROL_HOLD, 4);
        bench_await(bench, LCDFB_REG_STATUS_HELD, LCDSIM_S);
        bench_store(bench, LCDFB_REG_CONTROL, commands[i], 4);
        assert_shown(bench);
        assert_int_equal(BENCH_FIELD(bench, STATUS, REPAINTS), 2 + i);
    }
    bench_close(bench);
}

/* The register is the same in every core. */
int main(int argc, char **argv)
{
    struct setup setup = PANEL("fdcc1602g", PLAIN);
    setup.clk_hz = HEALING_HZ;
    ADD_TEST(the_interrupt_follows_what_is_enabled, setup);
    ADD_TEST(a_restart_needs_a_hold, setup);
    return run_added("controls", argc, argv);
}

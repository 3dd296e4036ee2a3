/* The ST7920, the paged controllers and the I2C backpack, on each of their buses. */
#include "bench/cases.h"
#include "bench/control.h"
#include "bench/race.h"
#include "bench/trial.h"
#include "check.h"
#include "process.h"

static bool is_on_i2c(const struct bench *bench)
{
    return bench->panel.transport == LCDSIM_I2C;
}

static void upkeep_never_changes_a_dot(void **state)
{
    struct bench *bench = open_drawn(setup_of(state), true);
    uint64_t before = bench_writes(bench);
    for (lcdsim_time end = bench->now + 140 * LCDSIM_MS; bench->now < end;) {
        bench_run(bench, 60 * LCDSIM_US);
        assert_glass(bench);
    }
    assert_true(bench_writes(bench) > before + 100);
    bench_close(bench);
}

/* The picture stands still, so nothing but upkeep can mend it. Each fault meets an update. */
static void each_fault_heals(void **state)
{
    static const char *const faults[] = {"drop@30us", "power@30us+5ms", "glitch@30us",
                                         "clock@30us"};
    struct bench *bench = open_drawn(setup_of(state), true);
    for (size_t i = 0; i < COUNT(faults) - (bench->panel.transport == LCDSIM_PARALLEL); i++) {
        draw_everything(bench);
        lcdsim_time end = bench_inject(bench, faults[i]);
        bench_run(bench, end - bench->now + LCDSIM_MS);
        await_glass(bench, lcdsim_recovery_time(&bench->panel) - LCDSIM_MS);
    }
    bench_close(bench);
}

/* Four at a time, in the order of their codes, so that some are each other's arguments. */
static void every_stray_command_heals(void **state)
{
    struct bench *bench = open_drawn(setup_of(state), true);
    for (int first = 0; first < 64; first++) {
        for (int code = first; code < 256; code += 64)
            bench_inject(bench, format("command=0x%02x@%dus", code, code));
        bench_run(bench, LCDSIM_MS);
        await_glass(bench, lcdsim_recovery_time(&bench->panel) - LCDSIM_MS);
    }
    bench_close(bench);
}

static void trouble_on_i2c_is_reported_and_ends(void **state)
{
    static const struct {
        const char *fault;
        bool is_stuck;
    } cases[] = {{"nack", false}, {"unplug", false}, {"hold-sda", true}, {"hold-scl", true}};
    struct bench *bench = open_drawn(setup_of(state), true);
    assert_true(is_on_i2c(bench));
    for (size_t i = 0; i < COUNT(cases); i++) {
        draw_everything(bench);
        lcdsim_time end = bench_inject(bench, format("%s@300us+30ms", cases[i].fault));
        bench_await(bench, LCDFB_REG_STATUS_LOST, 15 * LCDSIM_MS);
        assert_int_equal(BENCH_FIELD(bench, STATUS, STUCK), cases[i].is_stuck);
        assert_false(BENCH_FIELD(bench, STATUS, SENT));
        assert_shown(bench);
        assert_true(bench->now < end + 250 * LCDSIM_MS);
    }
    bench_close(bench);
}

static void nothing_answers_at_another_address(void **state)
{
    struct setup setup = setup_of(state);
    setup.parameters = "-GADDRESS=61";
    struct bench *bench = bench_open(setup);
    bench_await(bench, LCDFB_REG_STATUS_LOST, 50 * LCDSIM_MS);
    assert_int_equal(bench_writes(bench), 0);
    bench_close(bench);
}

static struct setup with_option(struct setup setup, const char *name, const char *value)
{
    *lcdsim_panel_option(&setup.options, name) = value;
    return setup;
}

int main(int argc, char **argv)
{
    enum { ST7920_SPI = 2, ST7565, SSD1306_SPI, SSD1306_I2C, SH1106_SPI, BACKPACK = 8 };
    for (size_t i = 0; i < COUNT(newer_wirings); i++) {
        struct setup setup = newer_wirings[i];
        add_race(setup, LCDSIM_TYPICAL, 12 * MHZ);
        setup.clk_hz = HEALING_HZ;
        ADD_TEST(each_fault_heals, setup);
        if (i < BACKPACK)
            ADD_TEST(upkeep_never_changes_a_dot, setup);
        if (i == ST7920_SPI || i == ST7565 || i == SSD1306_SPI || i == SH1106_SPI)
            ADD_TEST(every_stray_command_heals, setup);
        if (i == SSD1306_I2C || i == BACKPACK)
            ADD_TEST(trouble_on_i2c_is_reported_and_ends, setup);
        if (i == SSD1306_I2C)
            ADD_TEST(nothing_answers_at_another_address, setup);
    }
    struct setup odd = with_option(newer_wirings[ST7565], "direction", "rotated");
    add_race(with_option(odd, "column-offset", "4"), LCDSIM_TYPICAL, HEALING_HZ);
    add_race((struct setup)PANEL("ssd1306-128x32", PLAIN), LCDSIM_TYPICAL, HEALING_HZ);
    return run_added("serial", argc, argv);
}

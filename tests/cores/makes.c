/* By default an HD44780's core keeps the rules of every make at every speed, and with CHIP those of
 * the make that is named. */
#include "bench/cases.h"
#include "bench/picture.h"
#include "check.h"
#include "process.h"

static const struct {
    const char *name;
    enum lcdsim_part part;
} makes[] = {{"hd44780u", LCDSIM_PART_HD44780U},
             {"ks0066u", LCDSIM_PART_KS0066U},
             {"st7066u", LCDSIM_PART_ST7066U}};

/* The extremes, and speeds at which the busy time ends just before and after the first poll. */
static const int busy_us[] = {29, 79, 83, 100};

static void keeps_the_rules_at_every_speed(void **state)
{
    struct setup setup = setup_of(state);
    for (size_t i = 0; i < COUNT(busy_us); i++) {
        setup.config.busy = busy_us[i] * LCDSIM_US;
        struct bench *bench = bench_open(setup);
        draw_everything(bench);
        assert_shown(bench);
        draw_something(bench);
        bench_run(bench, 5 * LCDSIM_MS); /* for some upkeep */
        assert_shown(bench);
        assert_int_equal(BENCH_FIELD(bench, STATUS, FAULTS), 0);
        bench_close(bench);
    }
}

/* The bench sets every parameter, so the defaults of the Verilog are compared with its values. */
static void the_verilog_has_the_same_defaults(void **state)
{
    (void)state;
    struct outcome outcome = SHELL(
        60,
        "echo \"$1\" >\"$2.v\"; iverilog -Irtl/common -o \"$2\" \"$2.v\" rtl/lcdfb.v "
        "-y rtl/common -y rtl/hd44780 -y rtl/t6963c; vvp \"$2\"",
        "module top; lcdfb_hd44780 a (); lcdfb #(.CONTROLLER(2), .WIDTH(16), .HEIGHT(2)) b ();"
        "lcdfb_t6963c c (); lcdfb #(.CONTROLLER(3)) d (); initial $display(\"%0d %0d %0d %0d %0d "
        "%0d\","
        "a.T_POLL_AFTER_NS, a.T_READY_WAIT_NS, b.T_POLL_AFTER_NS, b.T_READY_WAIT_NS,"
        "c.T_MARGIN_NS, d.T_MARGIN_NS); endmodule",
        scratch_path("defaults"));
    struct lcdsim_panel any, t6963c;
    struct lcdsim_error error;
    assert_true(
        lcdsim_describe(&any, &(struct lcdsim_panel_options){.panel = "hd44780-16x2"}, &error));
    assert_true(
        lcdsim_describe(&t6963c, &(struct lcdsim_panel_options){.panel = "fecg240128a"}, &error));
    assert_int_equal(t6963c.margin_ns, 80);
    assert_string_equal(outcome.out,
                        format("%d %d %d %d 80 80\n", any.poll_after_ns, any.ready_wait_ns,
                               any.poll_after_ns, any.ready_wait_ns));
}

int main(int argc, char **argv)
{
    static const struct setup wired[] = {
        PANEL("hd44780-16x2", PLAIN),
        PANEL("hd44780-16x2", .bus = "4"),
        PANEL("hd44780-16x2", .readback = "0"),
        PANEL("hd44780-16x2", .bus = "4", .readback = "0"),
    };
    for (size_t i = 0; i < COUNT(makes); i++) {
        for (size_t j = 0; j <= COUNT(wired); j++) {
            struct setup setup = wired[j % COUNT(wired)];
            setup.options.chip = j == COUNT(wired) ? makes[i].name : NULL;
            setup.config.part = makes[i].part;
            setup.clk_hz = 12 * MHZ;
            add_test(format("keeps_the_rules_of_%s", makes[i].name), keeps_the_rules_at_every_speed,
                     setup);
        }
    }
    ADD_TEST(the_verilog_has_the_same_defaults, wired[0]);
    return run_added("makes", argc, argv);
}

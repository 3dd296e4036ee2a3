/* The SoC and the panel model together: time, speeds, seeds, faults and what is written of them. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "simulate.h"
#include "vcd.h"

#define PANEL   "fdcg12864b"
#define STRIPES "tests/simulator/programs/stripes.c"

enum { STRIPE_DOTS = 128 * 64 / 4 };

static const char *pins_of(const char *option, const char *value)
{
    SIMULATE(PANEL, STRIPES, "--pins", scratch_path("pins.vcd"), option, value);
    return read_file(scratch_path("pins.vcd"), NULL);
}

/* A period rounded to the picosecond would be 160 ns out by the end. */
static void edges_keep_exact_time_at_an_awkward_clock(void **state)
{
    (void)state;
    enum { CLK_HZ = 33333667, MARKS = 3 };
    const char *source = program("int main(void) { for (int i = 0; i < 3; i++) { soc_set_led(0);"
                                 "soc_delay_us(5000); uint32_t now = soc_cycles(); soc_set_led(1);"
                                 "printf(\"%lu \", now); } }");
    const char *path = scratch_path("marks.vcd");
    const char *printed =
        SIMULATE(PANEL, source, "--clk-hz", format("%d", CLK_HZ), "--pins", path).outcome.out;
    int64_t first_lag = 0;
    for (int i = 0; i < MARKS; i++) {
        char *rest;
        int64_t cycles = strtoll(printed, &rest, 10), ns = rise(read_file(path, NULL), "led", i);
        printed = rest;
        int64_t edge = (ns * CLK_HZ + 999999999) / 1000000000;
        assert_int_equal(ns, edge * 1000000000 / CLK_HZ);
        first_lag = i == 0 ? edge - cycles : first_lag;
        assert_in_range(first_lag, 1, 50);
        assert_int_equal(edge - cycles, first_lag);
    }
}

static void the_pin_trace_of_a_run_replays_to_its_glass(void **state)
{
    (void)state;
    const char *trace = scratch_path("a run.vcd"), *shot = scratch_path("replayed.pbm");
    struct simulation run =
        SIMULATE(PANEL, STRIPES, "--pins", trace, "--run-for", "60ms", "-DEND_MS=1000");
    assert_int_equal(count_dots(run.dots), STRIPE_DOTS);
    assert_contains(read_file(trace, NULL), "\n#60000000\n");
    assert_succeeded(RUN(600, "make", "-s", "BUILD=" BUILD, "VENV=" VENV, "replay", "PANEL=" PANEL,
                         format("TRACE=%s", trace), format("SIM_ARGS=--shot '%s'", shot)));
    assert_dots_equal(read_dots(shot), run.dots);
}

static void corners_and_busy_set_the_panels_speed(void **state)
{
    (void)state;
    int64_t fast = rise(pins_of("--corner", "fast"), "led", 0);
    int64_t between = rise(pins_of("--busy", "20us"), "led", 0);
    int64_t slow = rise(pins_of("--corner", "slow"), "led", 0);
    assert_in_range(between, fast + 1000000, slow - 1000000);
    assert_int_equal(rise(pins_of("--busy", "2.5us"), "led", 0), fast);
}

static void a_seed_fixes_the_noise_in_ram(void **state)
{
    (void)state;
    const char *source = program("int main(void) { printf(\"%x\", *(unsigned *)0x4001f000); }");
    const char *first = SIMULATE(PANEL, source, "--seed", "7").outcome.out;
    assert_string_equal(SIMULATE(PANEL, source, "--seed", "7").outcome.out, first);
    assert_string_not_equal(SIMULATE(PANEL, source, "--seed", "8").outcome.out, first);
}

static void a_reset_fault_starts_the_program_afresh(void **state)
{
    (void)state;
    const char *path = scratch_path("reset.vcd");
    struct simulation run = SIMULATE(PANEL, STRIPES, "--fault", "reset@10ms+3ms", "--pins", path);
    assert_string_equal(run.outcome.out, "start 1\nstart 1\n");
    assert_int_equal(count_dots(run.dots), STRIPE_DOTS);
    assert_int_equal(rise(read_file(path, NULL), "e", 0), 10000000);
}

static void a_reset_with_e_high_breaks_no_rule_under_fast(void **state)
{
    (void)state;
    const char *path = scratch_path("strobes.vcd");
    SIMULATE(PANEL, STRIPES, "--fast", "--pins", path);
    for (int strobe = 0; strobe < 4; strobe++) {
        long long ns = rise(read_file(path, NULL), "e", strobe) + 100;
        SIMULATE(PANEL, STRIPES, "--fast", "--fault", format("reset@%lldns+100us", ns));
    }
}

static void the_panel_keeps_its_picture_while_the_fpga_is_in_reset(void **state)
{
    (void)state;
    struct simulation run = SIMULATE("fdcc1602g", STRIPES, "-DEND_MS=1000", "--fault",
                                     "reset@120ms+1s", "--run-for", "900ms");
    assert_string_equal(run.outcome.out, "start 1\n");
    assert_string_equal(run.cells, "################\n                \n");
}

static void faults_reach_the_panel_and_the_log(void **state)
{
    (void)state;
    const char *path = scratch_path("bus.log");
    struct simulation run =
        SIMULATE(PANEL, STRIPES, "-DEND_MS=1000", "--log", path, "--run-for", "70ms", "--fault",
                 "glitch@60ms", "--fault", "ram@61ms", "--fault", "stuck@62ms+100us", "--fault",
                 "unplug@63ms+100us", "--fault", "power@69ms+5ms");
    assert_int_equal(count_dots(run.dots), 0);
    const char *log = read_file(path, NULL);
    assert_contains(log, " ms  chip 2  set page 3\n");
    static const char *const faults[] = {"60.000 ms  fault: glitch", "61.000 ms  fault: ram",
                                         "62.000 ms  fault: stuck", "63.000 ms  fault: unplug",
                                         "69.000 ms  fault: power"};
    for (size_t i = 0; i < COUNT(faults); i++)
        assert_contains(log, faults[i]);
}

/* A core that cannot read waits for the slow corner, and this panel is slower still. */
static void a_breach_fails_the_run(void **state)
{
    (void)state;
    struct simulation run = TRY_SIMULATE(PANEL, STRIPES, "--readback", "0", "--busy", "500us");
    assert_int_equal(run.outcome.status, 1);
    assert_contains(run.outcome.err, "busy");
    assert_non_null(run.dots.bits);
}

/* The figure itself is for the benchmark. The option fails unless the twin ends in step. */
static void the_bare_twin_follows_a_run_with_a_reset(void **state)
{
    (void)state;
    struct simulation run = SIMULATE(PANEL, STRIPES, "--overhead", "--fault", "reset@2ms+1ms");
    assert_contains(run.outcome.err, "for the bare SoC");
}

static void progress_is_reported_on_request(void **state)
{
    (void)state;
    struct outcome outcome =
        SHELL(120,
              "mkfifo \"$3\"; \"$1\" sim --panel " PANEL " \"$2\" --progress --run-for 1000s "
              "2>\"$3\" & grep -m 1 'simulated in' <\"$3\"; kill $! || :; wait",
              lcdfb_command(), program("int main(void) { for (;;); }"), scratch_path("pipe"));
    assert_contains(outcome.out, " s simulated in ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(edges_keep_exact_time_at_an_awkward_clock),
        cmocka_unit_test(the_pin_trace_of_a_run_replays_to_its_glass),
        cmocka_unit_test(corners_and_busy_set_the_panels_speed),
        cmocka_unit_test(a_seed_fixes_the_noise_in_ram),
        cmocka_unit_test(a_reset_fault_starts_the_program_afresh),
        cmocka_unit_test(a_reset_with_e_high_breaks_no_rule_under_fast),
        cmocka_unit_test(the_panel_keeps_its_picture_while_the_fpga_is_in_reset),
        cmocka_unit_test(faults_reach_the_panel_and_the_log),
        cmocka_unit_test(a_breach_fails_the_run),
        cmocka_unit_test(the_bare_twin_follows_a_run_with_a_reset),
        cmocka_unit_test(progress_is_reported_on_request),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The targets of the core files, run as a user would run them. */
#include <string.h>

#include "check.h"
#include "process.h"

/* Without a configuration file of its own, FuseSoC would add the user's libraries. */
static struct outcome try_target(const char *target, const char *core, const char *parameters)
{
    const char *config = format("[main]\ncache_root = %s\n", scratch_path("cache"));
    print_message("# %s of %s %s\n", target, core, parameters);
    return SHELL(600,
                 "rm -rf \"$2\"; " VENV "/bin/fusesoc --config \"$1\" --cores-root rtl "
                 "run --work-root \"$2\" --target $3 lcdfb:rtl:$4 $5",
                 scratch_file("fusesoc.conf", config), scratch_path("work"), target, core,
                 parameters);
}

static void pass(const char *target, const char *core, const char *parameters)
{
    struct outcome outcome = try_target(target, core, parameters);
    assert_succeeded(outcome);
    assert_contains(outcome.out, "PASS after");
}

static void every_core_lints(void **state)
{
    (void)state;
    const char *list = "sed -n 's/^name: lcdfb:rtl:\\(.*\\):.*/\\1/p' "
                       "$(grep -l '^  lint:' rtl/*.core rtl/*/*.core)";
    char *rest = (char *)SHELL(10, list, NULL).out;
    assert_contains(rest, "lcdfb\n");
    for (const char *core; (core = strtok_r(rest, "\n", &rest));)
        assert_succeeded(try_target("lint", core, ""));
}

static void ks0108_passes_with_no_unknown_value(void **state)
{
    (void)state;
    pass("sim", "ks0108", "");
    pass("sim", "ks0108", "--WIDTH=192 --READBACK=0");
}

static void hd44780_passes_with_no_unknown_value(void **state)
{
    (void)state;
    pass("sim", "hd44780", "");
    pass("sim", "hd44780", "--BUS=4");
    pass("sim", "hd44780", "--BUS=4 --READBACK=0");
}

static void t6963c_passes_with_no_unknown_value(void **state)
{
    (void)state;
    pass("sim", "t6963c", "");
    pass("sim", "t6963c", "--FONT=6 --READBACK=0");
}

static void axi_passes_with_no_unknown_value(void **state)
{
    (void)state;
    pass("sim", "axi", "--SEED=2");
}

static void the_same_benches_pass_in_verilator(void **state)
{
    (void)state;
    pass("sim_verilator", "ks0108", "");
    pass("sim_verilator", "hd44780", "");
    pass("sim_verilator", "t6963c", "");
    pass("sim_verilator", "axi", "--SEED=3 --CLOCKS=300000");
}

/* Ten clocks are too few for the AXI bench to meet its cases. */
static void a_failing_bench_fails_the_command(void **state)
{
    (void)state;
    struct outcome outcome = try_target("sim", "axi", "--CLOCKS=10");
    assert_int_not_equal(outcome.status, 0);
    assert_contains(outcome.out, "FAIL at clock 10");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_core_lints),
        cmocka_unit_test(ks0108_passes_with_no_unknown_value),
        cmocka_unit_test(hd44780_passes_with_no_unknown_value),
        cmocka_unit_test(t6963c_passes_with_no_unknown_value),
        cmocka_unit_test(axi_passes_with_no_unknown_value),
        cmocka_unit_test(the_same_benches_pass_in_verilator),
        cmocka_unit_test(a_failing_bench_fails_the_command),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The driver and library on another CPU, bus, clock and address: the PicoRV32 example. */
#include <string.h>

#include "check.h"
#include "simulate.h"

/* As the manual has it: installed, on the PATH with the CPU's package, and the examples copied. */
static int install(void **state)
{
    (void)state;
    assert_succeeded(RUN(600, "make", "-s", "install", "BUILD=" BUILD, "VENV=" VENV,
                         format("PREFIX=%s", scratch_path("prefix"))));
    assert_succeeded(RUN(10, "cp", "-R", scratch_path("prefix/share/lcdfb/sim/examples"),
                         scratch_path("examples")));
    return 0;
}

static struct outcome make_in(const char *example, const char *const settings[3])
{
    return SHELL(600,
                 "PATH=$1/bin:$(cd " VENV "/bin && pwd):$PATH; cd \"$2\"; shift 2; make -s \"$@\"",
                 scratch_path("prefix"), scratch_path(format("examples/%s", example)), settings[0],
                 settings[1], settings[2]);
}
#define MAKE_IN(example, ...) make_in(example, (const char *const[3]){__VA_ARGS__})

/* The same program on lcdfb's own SoC gives the picture to expect. */
static struct dots run_on(const char *panel, const char *option, const char *value)
{
    const char *shot = scratch_path("glass.pbm");
    struct outcome outcome =
        MAKE_IN("picorv32", format("PANEL=%s", panel), format("WIRING=%s %s", option, value),
                format("ARGS=--shot %s --shot %s", shot,
                       scratch_path(strcmp(option, "--bus") == 0 ? "cells.txt" : "glass.png")));
    assert_succeeded(outcome);
    assert_contains(outcome.out, "no error\n");

    struct dots dots = read_dots(shot);
    assert_dots_equal(dots, SIMULATE(panel, "sim/examples/picorv32/program.c",
                                     "-DLCD_BASE=0x90000000", option, value)
                                .dots);
    return dots;
}

static void assert_shapes(struct dots dots)
{
    for (int x = 2; x <= 23; x++)
        assert_int_equal(dot_at(dots, x, 53), x >= 3);
    assert_false(dot_at(dots, 3, 54));
    assert_false(dot_at(dots, 84, 38));
    assert_true(dot_at(dots, 124, 38));
}

static void it_draws_on_a_ks0108(void **state)
{
    (void)state;
    assert_shapes(run_on("fdcg12864b", "--readback", "1"));
}

static void it_draws_on_a_t6963c(void **state)
{
    (void)state;
    assert_shapes(run_on("fecg240128a", "--readback", "1"));
}

static void it_prints_on_an_hd44780_over_four_wires(void **state)
{
    (void)state;
    run_on("fdcc1602g", "--bus", "4");
    assert_string_equal(read_file(scratch_path("cells.txt"), NULL),
                        " PicoRV32       \n AXI4-Lite      \n");
}

static void assert_fails(const char *setting, const char *out, const char *err)
{
    struct outcome outcome = MAKE_IN("picorv32", "PANEL=fdcc1602g", "WIRING=--bus 4", setting);
    assert_int_not_equal(outcome.status, 0);
    assert_contains(outcome.out, out);
    assert_contains(outcome.err, err);
}

static void a_failing_program_fails_the_run(void **state)
{
    (void)state;
    assert_fails("ARGS=--fault unplug@0ms+1s", "panel", "the program failed");
    const char *wild = scratch_file("wild.c", "int main(void) { return *(int *)0x90000000; }\n");
    assert_fails(format("APP=%s", wild), "", "an address with nothing at it");
}

static void the_other_example_builds_against_an_installation_too(void **state)
{
    (void)state;
    assert_succeeded(MAKE_IN("bench", format("ARGS=--shot %s", scratch_path("board.pbm"))));
    assert_int_equal(count_dots(read_dots(scratch_path("board.pbm"))), 128 * 64 / 2);
}

static void it_builds_against_the_build_folder_too(void **state)
{
    (void)state;
    assert_succeeded(
        MAKE_IN("picorv32", format("PREFIX=%s", build_path(".")), "OUT=other", "program"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_draws_on_a_ks0108),
        cmocka_unit_test(it_draws_on_a_t6963c),
        cmocka_unit_test(it_prints_on_an_hd44780_over_four_wires),
        cmocka_unit_test(a_failing_program_fails_the_run),
        cmocka_unit_test(the_other_example_builds_against_an_installation_too),
        cmocka_unit_test(it_builds_against_the_build_folder_too),
    };
    return cmocka_run_group_tests(tests, install, NULL);
}

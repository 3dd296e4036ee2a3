/* The LiteX wrapper and its examples, used from an installation as docs/litex.md says. */
#include <stdlib.h>

#include "check.h"
#include "manual.h"
#include "simulate.h"

enum { SECONDS = 1500 };

static const char *python;

static int install(void **state)
{
    (void)state;
    python = getenv("LITEX_PYTHON");
    if (!python)
        python = format("%s/bin/python", realpath(VENV, NULL));
    setenv("PYTHONPATH", scratch_path("prefix/share/lcdfb/sw/host/litex"), 1);
    return SHELL(120,
                 "PREFIX=$1/prefix sw/host/install/install.sh install " BUILD " " VERSION " " BUILD
                 "/fonts/*.c; cp -R \"$1/prefix/share/lcdfb/sim/examples\" \"$1\"",
                 scratch_path("."))
        .status;
}

static struct outcome make_example(const char *goal, const char *setting)
{
    return RUN(SECONDS, "make", "-s", "-C", scratch_path("examples/litex"),
               format("PREFIX=%s", scratch_path("prefix")), format("PYTHON=%s", python), goal,
               setting);
}

static struct outcome rerun_with(const char *options)
{
    return SHELL(600, "cd \"$1\"; sed -i \"s/.panel.:/$2, &/\" sim_config.js; true | obj_dir/Vsim",
                 scratch_path("examples/litex/build/gateware"), options);
}

static void litex_sim_draws_what_our_own_soc_draws(void **state)
{
    (void)state;
    struct outcome outcome = make_example("run", NULL);
    assert_succeeded(outcome);
    assert_contains(outcome.out, "no error, with an interrupt");

    const char *same = program("int main(void) { struct lcdfb lcd; lcdfb_init(&lcd, SOC_LCD0);"
                               "lcdfb_print(&lcd, 1, 0, \"LiteX at 21.5°C\");"
                               "lcdfb_fill_circle(&lcd.canvas, 64, 38, 20, LCDFB_SET);"
                               "return lcdfb_sync(&lcd); }");
    struct simulation ours =
        SIMULATE("fdcg12864b", same, "--expect", scratch_path("examples/litex/build/glass.png"));
    assert_true(count_dots(ours.dots) > 1000);

    /* The program hears of a bad panel, and the model's verdict is the exit status. */
    assert_succeeded(SHELL(10, "cp \"$1\" \"$2\"", scratch_path("glass.pbm"),
                           scratch_path("examples/litex/build/gateware/good.pbm")));
    outcome = rerun_with("\"miswire\": \"d2=stuck-low\", \"expect\": \"good.pbm\"");
    assert_contains(outcome.out, "without an interrupt");
    assert_int_equal(outcome.status, 1);
}

/* The library that the last test built may call what LiteX 2026.04's default C library has, and the
   compiler's helpers for integers. */
static void the_library_needs_only_a_minimal_c_library(void **state)
{
    (void)state;
    struct outcome outcome = SHELL(
        60,
        "$RISCV_CC -march=rv32i -mabi=ilp32 -nostdlib -r -Wl,--whole-archive \"$1\" -o \"$2\"; "
        "\"$($RISCV_CC -print-prog-name=nm)\" -uj \"$2\" | grep -vxE "
        "'mem(cpy|move|set)|str(n?cmp|n?cpy|n?len|chr)|__(u?div|u?mod|mul|ash[lr]|lshr)[sd]i3'",
        scratch_path("examples/litex/build/software/liblcdfb/liblcdfb.a"), scratch_path("whole.o"));
    assert_string_equal(outcome.err, "");
    assert_string_equal(outcome.out, "");
}

static void the_board_example_meets_timing_and_would_fail_otherwise(void **state)
{
    (void)state;
    struct outcome outcome = make_example("icebreaker", "ARGS=--no-compile-software");
    assert_succeeded(outcome);
    assert_contains(format("%s%s", outcome.out, outcome.err), "(PASS at 18.0");
    assert_succeeded(
        SHELL(10,
              "cd \"$1\"; test -s icebreaker.bin; grep -q '\"lcd_db\"' icebreaker.json; "
              "grep nextpnr-ice40 build_icebreaker.sh | grep -qv timing-allow-fail",
              scratch_path("examples/litex/build/icebreaker/gateware")));
}

/* As it is printed, but that the compilers and the FPGA tools are not started. */
static void the_manuals_target_runs(void **state)
{
    (void)state;
    scratch_file("target.py", example("docs/litex.md", "python", 0));
    const char *dry_run =
        "from functools import partialmethod\n"
        "from litex.soc.integration.builder import Builder\n"
        "Builder.__init__ = partialmethod(Builder.__init__, compile_software=False,\n"
        "                                 compile_gateware=False)\n"
        "import runpy; runpy.run_path('target.py', run_name='__main__')";
    assert_succeeded(SHELL(120,
                           "cd \"$1\"; \"$2\" -B -c \"$3\"; cd build/icebreaker; "
                           "grep -q LCD_BASE software/include/generated/mem.h; "
                           "grep -q 'lcd_db.3. 44' gateware/icebreaker.pcf",
                           scratch_path("."), python, dry_run));
}

static struct outcome add_to_pads(const char *panel, const char *pins, const char *more)
{
    return RUN(120, python, "-B", "-c",
               format("from lcdfb_litex import *\n"
                      "from litex.tools.litex_sim import SimSoC\n"
                      "add_lcdfb(SimSoC(uart_name='sim'), Panel(%s), Record([%s])%s)",
                      panel, pins, more));
}

static void wrong_pads_and_panels_are_named(void **state)
{
    (void)state;
    const char *pins = "('db', 4), ('rs', 1), ('e', 1)";
    assert_succeeded(add_to_pads("'fdcc1602g', bus=4, readback=0", pins, ", tied=['rw']"));
    assert_contains(add_to_pads("'fdcc1602g', bus=4", pins, "").err, "the pads lack rw");
    assert_contains(add_to_pads("'fdcc1602g'", pins, ", tied=['rw']").err, "db has 4");
    assert_contains(add_to_pads("'fdcg12864b', bus=4", pins, "").err, "BUS=4 is not possible");

    /* A serial bus has no db. */
    const char *i2c = "('scl', 1), ('sda', 1)";
    assert_succeeded(add_to_pads("'ssd1306-128x64', bus='i2c'", i2c, ""));
    assert_succeeded(add_to_pads("'st7920-128x64', bus='spi'", "('cs', 1), ('sck', 1), ('mosi', 1)",
                                 ", tied=['rst_n']"));
    assert_contains(add_to_pads("'ssd1306-128x64'", i2c, "").err, "the pads lack dc");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(litex_sim_draws_what_our_own_soc_draws),
        cmocka_unit_test(the_library_needs_only_a_minimal_c_library),
        cmocka_unit_test(the_board_example_meets_timing_and_would_fail_otherwise),
        cmocka_unit_test(the_manuals_target_runs),
        cmocka_unit_test(wrong_pads_and_panels_are_named),
    };
    return cmocka_run_group_tests(tests, install, NULL);
}

/* What the options of `lcdfb bitstream` make of the design, with stand-ins for the tools. */
#include <string.h>
#include <unistd.h>

#include "stand-ins/stand_ins.h"

static void each_of_three_panels_gets_its_own_options(void **state)
{
    (void)state;
    assert_succeeded(LCDFB("bitstream", "ulx3s", THREE, "--font=6x8", "--rom=a02", "--cs=low"));
    assert_contains(design(), "SOC_PANELS 3");
    assert_contains(design(), ".CONTROLLER({16'd3, 16'd2, 16'd1})");
    assert_contains(design(), ".BUS({16'd8, 16'd4, 16'd8})");
    assert_contains(design(), ".FONT({16'd6, 16'd8, 16'd8})");
    assert_contains(design(), ".ROM({16'd0, 16'd1, 16'd0})");
    assert_int_equal(access(product("ulx3s-" THREE "/lcdfb.bit"), F_OK), 0);
}

static void an_option_that_none_of_three_panels_takes_is_refused(void **state)
{
    (void)state;
    assert_refused(LCDFB("bitstream", "ulx3s", THREE, "--address=0x27"), "has no addresses");
    assert_refused(LCDFB("bitstream", "ulx3s", THREE, "--pages=3"), "use 1 or 2");
    assert_refused(LCDFB("bitstream", "ulx3s", THREE, "--font=5x10"), "the tall font");
}

static void size_and_timing_options_reach_the_bitstream(void **state)
{
    (void)state;
    assert_succeeded(
        LCDFB("bitstream", "icebreaker", "t6963c-160x80", "--ram=4k", "--margin=300ns"));
    assert_contains(design(), ".WIDTH({16'd0, 16'd0, 16'd160})");
    assert_contains(design(), ".HEIGHT({16'd0, 16'd0, 16'd80})");
    assert_contains(design(), ".RAM_BYTES({16'd0, 16'd0, 16'd4096})");
    assert_contains(design(), ".T_MARGIN_NS({32'd0, 32'd0, 32'd300})");
    assert_int_equal(access(product("icebreaker-t6963c-160x80/lcdfb.bin"), F_OK), 0);

    assert_succeeded(LCDFB("bitstream", "ulx3s", "fb12864gl+hd44780-24x2+t6963c-128x160",
                           "--ram=4k", "--margin=1us", "--poll-after=80us"));
    assert_contains(design(), ".WIDTH({16'd128, 16'd24, 16'd128})");
    assert_contains(design(), ".RAM_BYTES({16'd4096, ");
    assert_contains(design(), ".T_MARGIN_NS({32'd1000, 32'd1000, 32'd1000})");
    assert_contains(design(), ".T_POLL_AFTER_NS({32'd0, 32'd80000, 32'd0})");
    assert_contains(design(), ".SUPPLY_MV({32'd5000, 32'd5000, 32'd3300})");
}

static void loader_can_be_left_out(void **state)
{
    (void)state;
    assert_succeeded(LCDFB("bitstream", "ulx3s", "fb12864gl", NULL));
    assert_contains(design(), ".LOADER(1)");
    assert_succeeded(LCDFB("bitstream", "ulx3s", "fb12864gl", "--loader=0"));
    assert_contains(design(), ".LOADER(0)");
}

static void fast_cpu_takes_an_ecp5_and_some_of_a_small_ones_ram(void **state)
{
    (void)state;
    assert_succeeded(LCDFB("bitstream", "ulx3s", "fb12864gl", "--cpu=fast", "--device=25f", GREET));
    assert_contains(design(), ".FAST_CPU(1)");
    assert_contains(design(), format(".MEMORY_BYTES(%d)", (92 - 16) * 1024));
    assert_succeeded(LCDFB("bitstream", "ulx3s", "fb12864gl", "--cpu=small"));
    assert_contains(design(), ".FAST_CPU(0)");
    assert_refused(LCDFB("bitstream", "icebreaker", "fb12864gl", "--cpu=fast"), "needs an ECP5");
    assert_refused(LCDFB("bitstream", "ulx3s", "fb12864gl", GREET, "-march=rv32im"),
                   "is built for the fast CPU");
}

static void lines_that_the_panel_leaves_free_become_pins(void **state)
{
    (void)state;
    static const char *const cases[][4] = {
        {"fdcg12864b", NULL, "08", "1"},     {"ks0108-192x64", NULL, "00", "0"},
        {"fecg240128a", NULL, "08", "1"},    {"fdcc1602g", NULL, "0F", "4"},
        {"fdcc1602g", "--bus=4", "FF", "8"}, {"hd44780-40x4", "--bus=4", "FE", "7"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_succeeded(LCDFB("bitstream", "icebreaker", cases[i][0], cases[i][1]));
        assert_contains(design(), format("SPARE_LINES 8'h%s\n`define SPARE_LINE_COUNT %s\n",
                                         cases[i][2], cases[i][3]));
    }
}

static void every_ecp5_size_reaches_the_router(void **state)
{
    (void)state;
    static const char *const sizes[] = {"12", "25", "45", "85"};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        assert_succeeded(
            LCDFB("bitstream", "ulx3s", "fb12864gl", format("--device=%sF", sizes[i])));
        assert_contains(calls(), format("--%sk --package CABGA381", sizes[i]));
    }
}

static void make_passes_its_variables_on(void **state)
{
    (void)state;
    struct outcome outcome = RUN(120, "make", "-n", "BUILD=" BUILD, "VENV=" VENV, "bitstream",
                                 "load", "RAM=4k", "MARGIN=300ns", "POLL_AFTER=80us", "LOADER=0",
                                 "RTL=mine.v", "BAUD=9600", "APP=serial-display", "CPU=fast");
    static const char *const words[] = {
        "--ram '4k'", "--margin '300ns'", "--poll-after '80us'",  "--loader '0'",
        "--rtl ",     "--baud '9600'",    "--app serial-display", "--cpu 'fast'"};
    for (size_t i = 0; i < COUNT(words); i++)
        assert_contains(outcome.out, words[i]);
}

static void reading_a_5_v_module_is_said_to_need_the_transceiver(void **state)
{
    (void)state;
    for (int cached = 0; cached < 2; cached++)
        assert_contains(LCDFB("bitstream", "ulx3s", "fdcg12864b", GREET).err,
                        "fdcg12864b is a 5 V module and this build reads it, so it needs the bus "
                        "transceiver");

    struct outcome unread = LCDFB("bitstream", "ulx3s", "fdcg12864b", "--readback=0");
    assert_contains(unread.err, "pull-ups");
    assert_null(strstr(unread.err, "transceiver"));

    struct outcome low = LCDFB("bitstream", "ulx3s", "fb12864gl", GREET);
    assert_succeeded(low);
    assert_null(strstr(low.err, "5 V"));
}

static void each_controller_has_the_margin_that_its_wiring_needs(void **state)
{
    (void)state;
    assert_succeeded(LCDFB("bitstream", "ulx3s", "fdcg12864b+hd44780-16x2+fecg240128a", NULL));
    assert_contains(design(), ".T_MARGIN_NS({32'd80, 32'd20, 32'd20})");
    assert_contains(design(), ".T_READY_WAIT_NS({32'd0, 32'd15000, 32'd0})");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        TEST(each_of_three_panels_gets_its_own_options),
        TEST(an_option_that_none_of_three_panels_takes_is_refused),
        TEST(size_and_timing_options_reach_the_bitstream),
        TEST(loader_can_be_left_out),
        TEST(fast_cpu_takes_an_ecp5_and_some_of_a_small_ones_ram),
        TEST(lines_that_the_panel_leaves_free_become_pins),
        TEST(every_ecp5_size_reaches_the_router),
        TEST(make_passes_its_variables_on),
        TEST(reading_a_5_v_module_is_said_to_need_the_transceiver),
        TEST(each_controller_has_the_margin_that_its_wiring_needs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

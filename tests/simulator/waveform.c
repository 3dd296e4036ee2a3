/* --wave. Each format needs a build of Verilator's library of its own, which takes a while. */
#include "check.h"
#include "simulate.h"
#include "vcd.h"

#define PANEL "fdcg12864b"

static void a_waveform_has_the_whole_design(void **state)
{
    (void)state;
    const char *wave = scratch_path("all.vcd"), *pins = scratch_path("few.vcd");
    SIMULATE(PANEL, program("int main(void) { soc_set_led(1); }"), "--wave", wave, "--pins", pins);
    const char *vcd = read_file(wave, NULL);
    assert_contains(vcd, "$timescale 1ps $end");
    assert_contains(vcd, "$scope module cpu $end");
    assert_contains(vcd, "$scope module core $end");
    assert_int_equal(rise(vcd, "led", 0) / 1000, rise(read_file(pins, NULL), "led", 0));
    assert_int_equal(rise(vcd, "clk", 100), INT64_C(100) * 1000000000000 / 24000000);
}

static void an_fst_has_the_same_times_through_a_reset(void **state)
{
    (void)state;
    const char *wave = scratch_path("all.fst"), *pins = scratch_path("twice.vcd");
    SIMULATE(PANEL, program("int main(void) { soc_set_led(1); for (;;); }"), "--wave", wave,
             "--pins", pins, "--fault", "reset@100us+50us", "--run-for", "300us");
    struct outcome converted = RUN(60, "fst2vcd", wave);
    assert_succeeded(converted);
    assert_contains(converted.out, "\t1ps\n");
    assert_in_range(rise(converted.out, "led", 1), 150000000, 300000000);
    assert_int_equal(rise(converted.out, "led", 0) / 1000, rise(read_file(pins, NULL), "led", 0));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_waveform_has_the_whole_design),
        cmocka_unit_test(an_fst_has_the_same_times_through_a_reset),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

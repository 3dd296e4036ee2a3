/* --wave. Each format needs a build of Verilator's library of its own, which takes a while. */
#include <unistd.h>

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

/* The limit is in blocks of 512 bytes. */
static struct outcome write_wave(const char *path, const char *limit)
{
    return SHELL(300,
                 "\"$1\" compile \"$2\" -o \"$2.elf\"; ulimit -f $4; "
                 "exec \"$1\" sim --panel " PANEL " \"$2.elf\" --run-for 5ms --wave \"$3\"",
                 lcdfb_command(), program("int main(void) { for (;;) printf(\"\\r%f\", 0.1); }"),
                 path, limit);
}

static void a_waveform_that_cannot_be_written_fails_the_run(void **state)
{
    (void)state;
    const char *full = scratch_path("full.vcd");
    assert_int_equal(symlink("/dev/full", full), 0);
    assert_refused(write_wave(full, "unlimited"), format("%s: No space left", full));

    static const char *const formats[] = {"vcd", "fst"};
    for (size_t i = 0; i < COUNT(formats); i++) {
        const char *large = scratch_path(format("large.%s", formats[i]));
        assert_refused(write_wave(large, "600"), format("%s: File too large", large));
        assert_refused(write_wave(large, "20"), "File too large");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_waveform_has_the_whole_design),
        cmocka_unit_test(an_fst_has_the_same_times_through_a_reset),
        cmocka_unit_test(a_waveform_that_cannot_be_written_fails_the_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

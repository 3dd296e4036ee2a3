/* The peripherals without the CPU, in Icarus Verilog: see io_bench.v. */
#include "check.h"
#include "process.h"

static int compile(void **state)
{
    (void)state;
    assert_succeeded(RUN(60, "iverilog", "-g2005", "-Irtl/common", "-y", "rtl/soc", "-o",
                         scratch_path("bench"), "tests/soc/io_bench.v"));
    return 0;
}

static const char *seen_in(const char *name)
{
    return RUN(300, "vvp", scratch_path("bench"), format("+case=%s", name)).out;
}

static void the_load_request_is_heard_at_any_rate_and_restores_the_usual(void **state)
{
    (void)state;
    assert_string_equal(seen_in("loader"), "0/100 0/100 1/8 c0 ");
}

static void a_stream_with_no_gaps_loses_no_byte(void **state)
{
    (void)state;
    const char *expected = "";
    for (int n = 0; n < 32; n++)
        expected = format("%s%x ", expected, n * 37 % 256);
    assert_string_equal(seen_in("stream"), format("%s15 ", expected));
}

static void four_milliseconds_change_no_button_and_nine_do(void **state)
{
    (void)state;
    assert_string_equal(seen_in("glitch"), "0 7 7 0 0 0 ");
}

static void microseconds_carry_past_32_bits(void **state)
{
    (void)state;
    assert_string_equal(seen_in("micros"), "1f4 1 ");
}

static void pins_that_a_board_lacks_do_nothing(void **state)
{
    (void)state;
    assert_string_equal(seen_in("small"), "303 5 2 0 ");
}

/* As a user builds the SoC. Icarus does the same in compile(), and Verilator in every run. */
static void yosys_needs_only_the_cores_include_path(void **state)
{
    (void)state;
    assert_succeeded(RUN(60, "yosys", "-q", "-p", "read_verilog -defer -Irtl/common rtl/soc/*.v"));
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_load_request_is_heard_at_any_rate_and_restores_the_usual),
        cmocka_unit_test(a_stream_with_no_gaps_loses_no_byte),
        cmocka_unit_test(four_milliseconds_change_no_button_and_nine_do),
        cmocka_unit_test(microseconds_carry_past_32_bits),
        cmocka_unit_test(pins_that_a_board_lacks_do_nothing),
        cmocka_unit_test(yosys_needs_only_the_cores_include_path),
    };
    cmocka_set_test_filter(argc > 1 ? argv[1] : "*");
    return cmocka_run_group_tests(tests, compile, NULL);
}

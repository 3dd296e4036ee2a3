/* The I2C controller, judged from the recorded pins: by sigrok's decoder, and by the clock. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "scripted.h"

#define CASE(script, name, rate, ...)                                                              \
    assert_checked(TRY_SCRIPTED(script, "tests/soc/programs/i2c.c", "-DCASE=" name,                \
                                format("-DRATE=%d", rate), "--sensor", "12,7", "--record-pins",    \
                                scratch_path("pins.vcd"), __VA_ARGS__))

static void assert_sigrok_reads_the_round_trip(void)
{
    const char *decoded =
        SHELL(60,
              "sigrok-cli -i \"$1\" -P i2c:scl=pin12:sda=pin7 -A i2c=addr-data:warnings | "
              "sed 's/^i2c-1: //' | grep -vx 'Write\\|Read' | tr '\\n' ,",
              scratch_path("pins.vcd"))
            .out;
    assert_string_equal(decoded, "Start,Address write: 48,ACK,Data write: 02,ACK,"
                                 "Data write: A5,ACK,Data write: 30,ACK,Stop,"
                                 "Start,Address write: 48,ACK,Data write: 02,ACK,"
                                 "Start repeat,Address read: 48,ACK,Data read: A5,ACK,"
                                 "Data read: 30,NACK,Stop,"
                                 "Start,Address write: 49,NACK,Stop,");
}

/* The shortest of each, in nanoseconds. A recording is exact to 10. */
struct times {
    long cycle, low, high, before_condition, after_condition;
};

static void note(long *least, long time)
{
    *least = time < *least ? time : *least;
}

static struct times measure(void)
{
    enum { SCL = 'A' + 12, SDA = 'A' + 7, LONG_AGO = -1000000 };
    struct times least = {LONG_MAX, LONG_MAX, LONG_MAX, LONG_MAX, LONG_MAX};
    long now = 0, rose = LONG_AGO, fell = LONG_AGO, condition = LONG_AGO;

    for (const char *line = read_file(scratch_path("pins.vcd"), NULL); *line;
         line = strchr(line, '\n') + 1) {
        if (*line == '#') {
            now = 10 * atol(line + 1);
        } else if (now > 0 && line[1] == SCL && *line == '1') {
            note(&least.cycle, now - rose);
            note(&least.low, now - fell);
            rose = now;
        } else if (now > 0 && line[1] == SCL) {
            note(&least.high, now - rose);
            note(&least.after_condition, now - condition);
            fell = now;
        } else if (now > 0 && line[1] == SDA && rose >= fell) {
            note(&least.before_condition, now - rose);
            note(&least.after_condition, now - condition);
            condition = now;
        }
    }
    return least;
}

static void both_modes_run_at_their_rate_and_keep_their_times(void **state)
{
    (void)state;
    CASE("wait 3ms\n", "round_trip", 100000, "-O2");
    assert_sigrok_reads_the_round_trip();
    struct times least = measure();
    assert_int_equal(least.cycle, 10000);
    assert_true(least.low >= 4700 && least.high >= 4000);
    assert_true(least.before_condition >= 4700 && least.after_condition >= 4000);

    CASE("wait 2ms\n", "round_trip", 400000, "-O2");
    assert_sigrok_reads_the_round_trip();
    least = measure();
    assert_int_equal(least.cycle, 2500);
    assert_true(least.low >= 1300 && least.high >= 600);
    assert_true(least.before_condition >= 600 && least.after_condition >= 600);
}

static void a_rate_that_the_clock_cannot_give_is_the_next_below(void **state)
{
    (void)state;
    CASE("wait 2ms\n", "round_trip", 390000, "-O2");
    assert_in_range(measure().cycle, 2580, 2590); /* 62 clocks, for 61.5 */
}

static void a_device_may_stretch_the_clock(void **state)
{
    (void)state;
    CASE("wait 4ms\n", "round_trip", 100000, "--sensor-stretch", "123us");
    assert_sigrok_reads_the_round_trip();
    assert_true(measure().before_condition >= 4700);
    CASE("wait 2ms\n", "round_trip", 400000, "--sensor-stretch", "10us");
    assert_int_equal(measure().cycle, 2500);
}

static void a_low_clock_times_out_and_the_stuck_bus_is_freed(void **state)
{
    (void)state;
    CASE("wait 9ms\n", "deadline_and_recovery", 400000, "--sensor-stretch", "3ms");
}

static void a_shorted_data_line_is_never_ok(void **state)
{
    (void)state;
    CASE("wait 1ms\npin 7 0\nwait 7ms\n", "short_circuit", 100000, "-O2");
}

static void bad_arguments_are_refused_and_two_buses_coexist(void **state)
{
    (void)state;
    CASE("wait 4ms\n", "bad_arguments", 400000, "-O2");
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_modes_run_at_their_rate_and_keep_their_times),
        cmocka_unit_test(a_rate_that_the_clock_cannot_give_is_the_next_below),
        cmocka_unit_test(a_device_may_stretch_the_clock),
        cmocka_unit_test(a_low_clock_times_out_and_the_stuck_bus_is_freed),
        cmocka_unit_test(a_shorted_data_line_is_never_ok),
        cmocka_unit_test(bad_arguments_are_refused_and_two_buses_coexist),
    };
    cmocka_set_test_filter(argc > 1 ? argv[1] : "*");
    return IN_BOTH_MODES(tests);
}

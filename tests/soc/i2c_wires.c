/* The I2C controller against wires that change at any moment, in the RTL and its twin. */
#include "check.h"
#include "cosim/fast/fields.h"
#include "pair.h"

enum { SENSOR_SCL = 0, BARE_SCL = 8, SENSOR = 0x48 };

/* 400 kHz, as soc_i2c_init() sets it. */
enum { TIMING = 15 << IO_I2C_TIMING_HALF_LOW_SHIFT | 25 << IO_I2C_TIMING_HIGH_SHIFT };
enum { CYCLE_CLOCKS = 60, LOW_CLOCKS = 32 };

static struct pair pair;

static uint32_t finish(void)
{
    uint32_t seen;
    for (int tries = 0; (seen = pair_load(&pair, IO_I2C)) & IO_I2C_BUSY; tries++)
        assert_true(tries < 1000);
    return seen;
}

static uint32_t run(uint32_t command)
{
    pair_store(&pair, IO_I2C, command);
    return finish();
}

/* SDA is the pin after SCL. */
static void start(int scl, lcdsim_time stretch)
{
    struct surroundings_wiring wiring = SURROUNDINGS_USUAL;
    wiring.stretch = stretch;
    pair_open(&pair, &wiring);
    pair_store(&pair, IO_I2C_PINS,
               scl << IO_I2C_PINS_SCL_SHIFT | (scl + 1) << IO_I2C_PINS_SDA_SHIFT);
    pair_store(&pair, IO_I2C_TIMING, TIMING);
    pair_wait(&pair, CYCLE_CLOCKS);
    run(IO_I2C_START);
}

/* The sensor lets go before the controller does, within the same clock, and after it. */
static void no_stretch_shortens_the_cycle_after_it(void **state)
{
    (void)state;
    for (int ns = 1400; ns < 2200; ns += 13) {
        start(SENSOR_SCL, ns * LCDSIM_NS);
        assert_int_equal(run(SENSOR << 2 | 1) & 1, 0);
        assert_int_equal(run(1) & 1, 0);
        run(IO_I2C_STOP);
        assert_string_equal(pair_close(&pair), "");
    }
}

static void pull_low(int pin, uint64_t clocks)
{
    pair_drive(&pair, pin, SURROUNDINGS_LOW);
    pair_wait(&pair, clocks);
    pair_drive(&pair, pin, SURROUNDINGS_RELEASED);
}

static uint64_t await_scl(bool level)
{
    for (int clocks = 0; (pair.in.pin_in >> BARE_SCL & 1) != level; clocks++) {
        assert_true(clocks < 10 * CYCLE_CLOCKS);
        pair_wait(&pair, 1);
    }
    return pair.clock;
}

/* Up to the moment at which the byte's second bit rises. */
static uint64_t begin_a_byte_of_ones(void)
{
    pair_store(&pair, IO_I2C, IO_I2C_BITS);
    await_scl(true);
    await_scl(false);
    return await_scl(true);
}

static void a_stretch_within_a_byte_gets_its_clock_too(void **state)
{
    (void)state;
    start(BARE_SCL, 0);
    begin_a_byte_of_ones();
    await_scl(false);
    pull_low(BARE_SCL, LOW_CLOCKS + 10);
    uint64_t sampled = await_scl(true) - 1; /* the rise may have been just before this edge */
    await_scl(false);
    assert_int_equal(await_scl(true) - 1 - sampled, CYCLE_CLOCKS);
    finish();
    pair_close(&pair);
}

/* 50 ns can span two clock edges. */
static void a_spike_changes_no_bit_and_no_time(void **state)
{
    (void)state;
    start(BARE_SCL, 0);
    for (int pin = BARE_SCL; pin <= BARE_SCL + 1; pin++) {
        for (int at = 4; at < CYCLE_CLOCKS - LOW_CLOCKS; at++) {
            uint64_t rose = begin_a_byte_of_ones();
            pair_wait(&pair, at);
            pull_low(pin, 2);
            pair_wait(&pair, CYCLE_CLOCKS - LOW_CLOCKS - at);
            assert_int_equal(await_scl(true) - rose, CYCLE_CLOCKS);
            assert_int_equal(finish(), IO_I2C_BITS);
        }
    }
    pair_close(&pair);
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_stretch_shortens_the_cycle_after_it),
        cmocka_unit_test(a_stretch_within_a_byte_gets_its_clock_too),
        cmocka_unit_test(a_spike_changes_no_bit_and_no_time),
    };
    cmocka_set_test_filter(argc > 1 ? argv[1] : "*");
    return cmocka_run_group_tests(tests, NULL, NULL);
}

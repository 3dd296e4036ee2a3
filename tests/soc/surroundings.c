/* The models of the buttons, the knob and the TMP102, from their pins. */
#include "cosim/board/surroundings.h"

#include "check.h"
#include "process.h"

enum { SCL = 1, SDA = 2, A = 4, B = 8, WRITE = 0x90, READ = 0x91 };
enum { TEMPERATURE, CONFIGURATION, T_LOW, T_HIGH };

static struct surroundings *around;
static struct lcdsim_error error;
static lcdsim_time now, third_of_bit;

static int power_on(void **state)
{
    (void)state;
    now = 0;
    third_of_bit = LCDSIM_US;
    around = surroundings_open(&(struct surroundings_wiring)SURROUNDINGS_USUAL, &error);
    return !around;
}

static bool pull_low(uint32_t pins)
{
    return surroundings_step(around, now += third_of_bit, 0, pins).pins & SDA;
}

/* Returns the nine bits that were on the wire. */
static unsigned exchange(unsigned bits)
{
    unsigned seen = 0;
    for (int i = 8; i >= 0; i--) {
        uint32_t sda = bits >> i & 1 ? 0 : SDA;
        pull_low(SCL | sda);
        seen = seen << 1 | pull_low(sda);
        pull_low(SCL | sda);
    }
    return seen;
}

static bool start(unsigned address_byte)
{
    pull_low(SCL), pull_low(SCL), pull_low(0), pull_low(SDA), pull_low(SDA | SCL);
    return !(exchange(address_byte << 1 | 1) & 1);
}

static void stop(void)
{
    pull_low(SCL | SDA), pull_low(SDA), pull_low(0);
}

static unsigned get(unsigned pointer)
{
    assert_true(start(WRITE));
    exchange(pointer << 1 | 1);
    assert_true(start(READ));
    unsigned high = exchange(0x1FE) >> 1, low = exchange(0x1FF) >> 1;
    stop();
    return high << 8 | low;
}

static void set(unsigned pointer, unsigned value)
{
    assert_true(start(WRITE));
    exchange(pointer << 1 | 1), exchange((value >> 8) << 1 | 1), exchange((value & 0xFF) << 1 | 1);
    stop();
}

static unsigned reading_at(double celsius)
{
    surroundings_set_temperature(around, now, celsius);
    now += 250 * LCDSIM_MS;
    return get(TEMPERATURE);
}

static void the_sensor_gives_the_datasheets_values(void **state)
{
    (void)state;
    assert_false(start(0x92));
    assert_int_equal(get(CONFIGURATION), 0x60A0);
    assert_int_equal(get(T_LOW), 0x4B00);
    assert_int_equal(get(T_HIGH), 0x5000);
    assert_int_equal(get(TEMPERATURE), 0);
    now = 26 * LCDSIM_MS;
    assert_int_equal(get(TEMPERATURE), 0x1500);
    assert_int_equal(reading_at(0.25), 0x0040);
    assert_int_equal(reading_at(-25), 0xE700);
    assert_int_equal(reading_at(128), 0x7FF0);
    set(CONFIGURATION, 0x60B0);
    assert_int_equal(reading_at(150), 0x0960 << 3 | 1);
    assert_int_equal(reading_at(-55), 0x1C90 << 3 | 1);
    assert_true(start(0x00));
    exchange(0x06 << 1 | 1);
    assert_int_equal(get(CONFIGURATION), 0x60A0);
    assert_true(surroundings_close(around, now, &error));
}

static void it_alerts_with_hysteresis_and_converts_once_when_shut_down(void **state)
{
    (void)state;
    static const struct {
        double celsius;
        unsigned configuration;
    } steps[] = {{80, 0x68A0}, {80, 0x6880}, {75, 0x6880}, {74, 0x6880}, {74, 0x68A0}};
    set(CONFIGURATION, 0x68A0); /* two faults in a row */
    for (size_t i = 0; i < COUNT(steps); i++) {
        reading_at(steps[i].celsius);
        assert_int_equal(get(CONFIGURATION), steps[i].configuration);
    }
    now += 50 * LCDSIM_MS;
    set(CONFIGURATION, 0x61A0);
    assert_int_equal(reading_at(50), 0x4A00);
    set(CONFIGURATION, 0xE1A0);
    assert_int_equal(get(CONFIGURATION), 0x61A0);
    now += 26 * LCDSIM_MS;
    assert_int_equal(get(CONFIGURATION), 0xE1A0);
    assert_int_equal(reading_at(10), 0x3200);
    assert_true(surroundings_close(around, now, &error));
}

static void it_times_out_and_judges_only_its_own_transfers(void **state)
{
    (void)state;
    third_of_bit = 500 * LCDSIM_NS;
    assert_false(start(0x92));
    third_of_bit = LCDSIM_US;
    assert_true(start(READ));
    now += 29 * LCDSIM_MS;
    assert_false(pull_low(SCL));
    now += LCDSIM_MS;
    assert_true(pull_low(SCL));
    assert_true(surroundings_close(around, now, &error));

    power_on(state);
    third_of_bit = 700 * LCDSIM_NS;
    get(TEMPERATURE);
    assert_false(surroundings_close(around, now, &error));
    assert_contains(error.text, "tmp102: a cycle of SCL for 2.1 us, needs 2500 ns");
}

static void a_pin_that_is_driven_both_ways_is_a_breach(void **state)
{
    (void)state;
    surroundings_drive(around, 0, 7, SURROUNDINGS_LOW);
    assert_int_equal(surroundings_step(around, 0, 0x40, 0x60).pins, 0xFF5F);
    surroundings_step(around, LCDSIM_MS, 0x80, 0x80);
    assert_false(surroundings_close(around, LCDSIM_MS, &error));
    assert_string_equal(error.text, "pin 7 is driven high and low at once, at 1 ms");
}

static int changes_until_rest(uint32_t pins, uint32_t buttons, struct surroundings_levels *levels)
{
    int changes = 0;
    while (surroundings_next_event(around) != LCDSIM_NEVER) {
        struct surroundings_levels before = *levels;
        *levels = surroundings_step(around, now = surroundings_next_event(around), 0, 0);
        changes +=
            ((before.pins ^ levels->pins) & pins) || (before.buttons ^ levels->buttons) & buttons;
    }
    return changes;
}

static void contacts_bounce_and_come_to_rest(void **state)
{
    (void)state;
    struct surroundings_levels levels = {.pins = 0xFFFF};
    surroundings_press(around, 0, 3, true);
    assert_true(changes_until_rest(0, 4, &levels) >= 3);
    assert_int_equal(levels.buttons, 4);
    assert_in_range(now, 2500 * LCDSIM_US, 5 * LCDSIM_MS);

    lcdsim_time begun = now;
    surroundings_turn(around, now, 10, LCDSIM_MS);
    assert_int_equal(surroundings_turn(around, now, -5, 2 * LCDSIM_MS), begun + 20 * LCDSIM_MS);
    assert_int_equal(surroundings_step(around, now, 0, 0).pins & (A | B), B);
    assert_true(changes_until_rest(A | B, 0, &levels) >= 15 * 4 * 3);
    assert_int_equal(levels.pins, 0xFFFF);
    assert_true(surroundings_close(around, now, &error));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(the_sensor_gives_the_datasheets_values, power_on),
        cmocka_unit_test_setup(it_alerts_with_hysteresis_and_converts_once_when_shut_down,
                               power_on),
        cmocka_unit_test_setup(it_times_out_and_judges_only_its_own_transfers, power_on),
        cmocka_unit_test_setup(a_pin_that_is_driven_both_ways_is_a_breach, power_on),
        cmocka_unit_test_setup(contacts_bounce_and_come_to_rest, power_on),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

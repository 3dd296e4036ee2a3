/* Seeded accesses to the peripherals' RTL and to their twins of --fast: see pair.h. Every offset is
   loaded and stored, so a new register is compared from the start. */
#include "check.h"
#include "cosim/fast/fields.h"
#include "model/common/random.h"
#include "pair.h"

enum { SEEDS = 3, STEPS = 800, WINDOW_BYTES = 0x100 };
enum { SENSOR = 0x48, SENSOR_PINS = 0 << IO_I2C_PINS_SCL_SHIFT | 1 << IO_I2C_PINS_SDA_SHIFT };

/* The sensor has pins 0 and 1, an encoder any of 2 to 7, and a bus with no device any from 8. */
enum { FIRST_ENCODER_PIN = 2, FIRST_BUS_PIN = 8 };

static struct pair pair;
static struct random dice;
static lcdsim_time knob_rests;
static uint32_t bits_seen[WINDOW_BYTES / 4];

static uint32_t between(uint32_t least, uint32_t most)
{
    return least + (uint32_t)random_below(&dice, (int)(most - least + 1));
}

static uint32_t load(uint32_t offset)
{
    uint32_t value = pair_load(&pair, offset);
    bits_seen[offset / 4] |= value;
    return value;
}

static void await(uint32_t offset, uint32_t mask, uint32_t value)
{
    for (int tries = 0; (load(offset) & mask) != value; tries++) {
        assert_true(tries < 100000);
        pair_wait(&pair, between(0, 3));
    }
}

static void await_status(uint32_t flag)
{
    await(IO_STATUS, flag, flag);
}

/* Keeps to what the map allows: values in range, and no new work for a part that is busy. */
static void store_anywhere(void)
{
    uint32_t offset = 4 * between(0, WINDOW_BYTES / 4 - 1), value = random_next(&dice);
    if (offset == IO_FLASH || offset == IO_FLASH_SELECT)
        await_status(IO_STATUS_FLASH_READY);
    if (offset == IO_BIT_CLOCKS) {
        await_status(IO_STATUS_CAN_SEND);
        value = between(8, 60);
    } else if (offset == IO_ALARM) {
        value = load(IO_CYCLES) + value % 400;
    } else if (offset == IO_ENCODER_PINS) {
        value = between(FIRST_ENCODER_PIN, FIRST_BUS_PIN - 1) << IO_ENCODER_PINS_A_SHIFT |
                between(FIRST_ENCODER_PIN, FIRST_BUS_PIN - 1) << IO_ENCODER_PINS_B_SHIFT;
    } else if (offset == IO_I2C || offset == IO_I2C_TIMING) {
        return;
    }
    pair_store(&pair, offset, value);
}

static void load_everything(void)
{
    await_status(IO_STATUS_FLASH_READY);
    for (uint32_t offset = 0; offset < WINDOW_BYTES; offset += 4)
        load(offset);
}

static void work_the_controls(void)
{
    int button = (int)between(1, SURROUNDINGS_BUTTONS), clicks = (int)between(0, 4) - 2;
    bool down = between(0, 1), turns = between(0, 30) == 0;
    for (int side = RTL; side <= TWIN; side++) {
        if (turns)
            knob_rests = surroundings_turn(pair.around[side], pair_now(&pair), clicks, LCDSIM_MS);
        else if (clicks == 0)
            surroundings_press(pair.around[side], pair_now(&pair), button, down);
    }
    pair_drive(&pair, between(FIRST_ENCODER_PIN, FIRST_BUS_PIN - 1),
               between(0, SURROUNDINGS_RELEASED));
    pair_wait(&pair, between(1, 500));
}

static void use_the_uart(void)
{
    bool overflows = between(0, 60) == 0;
    for (uint32_t n = overflows ? 300 : between(0, 2); n > 0; n--)
        pair_type(&pair, (int)between(0, 255));
    for (uint32_t n = overflows ? 300 : between(0, 3); n > 0; n--)
        load(IO_UART);
    pair_store(&pair, IO_UART, between(0, 255));
}

static void use_the_flash(void)
{
    static const uint8_t commands[] = {0x9F, 0x05, 0x06, 0x03};
    await_status(IO_STATUS_FLASH_READY);
    pair_store(&pair, IO_FLASH_SELECT, 0);
    pair_store(&pair, IO_FLASH_SELECT, 1);
    for (uint32_t n = 0; n < 6; n++) {
        pair_store(&pair, IO_FLASH, n ? between(0, 255) : commands[between(0, 3)]);
        await_status(IO_STATUS_FLASH_READY);
        load(IO_FLASH);
    }
}

static void run_i2c(uint32_t command)
{
    pair_store(&pair, IO_I2C, command);
    await(IO_I2C, IO_I2C_BUSY, 0);
}

/* The least times are fast mode's. */
static void start_i2c(uint32_t pins)
{
    uint32_t both = PIN_IN(pins, IO_I2C_PINS_SCL) | PIN_IN(pins, IO_I2C_PINS_SDA);
    pair_store(&pair, IO_PINS_RELEASE, both);
    pair_store(&pair, IO_PINS_LOW, both);
    pair_store(&pair, IO_I2C_PINS, pins);
    pair_store(&pair, IO_I2C_TIMING,
               between(15, 25) << IO_I2C_TIMING_HALF_LOW_SHIFT | between(14, 30)
                                                                     << IO_I2C_TIMING_HIGH_SHIFT);
    run_i2c(IO_I2C_START);
}

static void read_the_sensor(void)
{
    start_i2c(SENSOR_PINS);
    run_i2c((SENSOR << 1 | 1) << 1 | 1);
    run_i2c(0x1FE);
    run_i2c(0x1FF);
    run_i2c(IO_I2C_STOP);
}

/* Each line gets a spike, or a pulse that holds SCL, at a moment that may be any in a bit. */
static void disturb_a_bus(void)
{
    uint32_t scl = between(FIRST_BUS_PIN, SURROUNDINGS_PINS - 2), sda = scl + 1;
    start_i2c(scl << IO_I2C_PINS_SCL_SHIFT | sda << IO_I2C_PINS_SDA_SHIFT);
    pair_store(&pair, IO_I2C, between(0, IO_I2C_BITS));
    for (int n = 0; n < 4; n++) {
        await(IO_PINS, 1u << scl, 0);
        bool holds = between(0, 1);
        uint32_t pin = holds || between(0, 1) ? scl : sda;
        pair_wait(&pair, holds ? 0 : between(0, 70));
        pair_drive(&pair, pin, SURROUNDINGS_LOW);
        pair_wait(&pair, holds ? between(20, 70) : between(1, 2));
        pair_drive(&pair, pin, SURROUNDINGS_RELEASED);
        pair_wait(&pair, 8);
    }
    await(IO_I2C, IO_I2C_BUSY, 0);
    run_i2c(IO_I2C_STOP);
}

static void restart_or_go_wild(void)
{
    if (between(0, 9) > 0) {
        pair_go_wild(&pair, random_next(&dice) & ~3u);
        return;
    }
    /* The twin restarts half a bit later, and would not count what the knob did meanwhile. */
    while (pair_now(&pair) < knob_rests)
        pair_wait(&pair, 1000);
    await_status(IO_STATUS_CAN_SEND);
    for (int n = 0; n < 16; n++)
        pair_type(&pair, (15 - n) << 4 | n | KEY_AT_LOADER_RATE);
}

static void each_register_reads_the_same_in_the_rtl_and_its_twin(void **state)
{
    (void)state;
    static void (*const steps[])(void) = {load_everything,   work_the_controls, use_the_uart,
                                          use_the_flash,     read_the_sensor,   disturb_a_bus,
                                          restart_or_go_wild};
    for (uint64_t seed = 1; seed <= SEEDS; seed++) {
        struct surroundings_wiring wiring = SURROUNDINGS_USUAL;
        dice.state = wiring.seed = seed;
        wiring.stretch = between(1000, 3000) * LCDSIM_NS;
        knob_rests = 0;
        pair_open(&pair, &wiring);
        load_everything();
        for (int n = 0; n < STEPS; n++) {
            for (int stores = 0; stores < 4; stores++)
                store_anywhere();
            steps[between(0, COUNT(steps) - 1)]();
        }
        pair_close(&pair); /* random stores break the sensor's rules */
    }

    /* Two that only ever read 0 would agree too. */
#define INTERRUPT(...)
#undef FIELD
#define FIELD(...)
#define REGISTER(name, offset, access, meaning)                                                    \
    if (*access != 'w' && offset != IO_MICROS_HIGH && !bits_seen[offset / 4])                      \
        fail_msg(#name " was always 0");
#include "../../rtl/soc/registers/registers.def"
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_register_reads_the_same_in_the_rtl_and_its_twin),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

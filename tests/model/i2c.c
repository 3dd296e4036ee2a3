/* The I2C transports: the OLEDs' own, and an HD44780's backpack. */
#include "process.h"
#include "serial.h"

enum { BACKLIGHT = 0x08 };

static const char *const panels[] = {"ssd1306-128x64", "sh1106-128x64", "hd44780-16x2"};

static void begin(const char *panel)
{
    plug_in(PANEL(panel, .bus = "i2c"), CONFIG(.start = LCDSIM_RUNNING));
    bench.nibbles = true;
    if (bench.panel.controller == LCDSIM_HD44780)
        command(0x80);
    else
        commands(BYTES(0xb0, 0x10, bench.panel.controller == LCDSIM_SH1106 ? 2 : 0));
}

/* A harmless byte, a repeated START and a STOP. */
static void transfer_twice(void)
{
    i2c_start();
    assert_true(i2c_write((uint8_t)(bench.panel.address << 1)));
    assert_true(i2c_send(BYTES(0x40)));
}

static void each_least_time_is_met_exactly_and_missed_by_a_picosecond(void **state)
{
    (void)state;
    static const char *const rules[] = {"clock high", "clock low",  "data hold", "START setup",
                                        "START hold", "STOP setup", "bus free"};
    static const int least_ns[][7] = {{600, 1300, 300, 600, 600, 600, 1300},
                                      {600, 1300, 0, 600, 600, 600, 1300},
                                      {4000, 4700, 0, 4700, 4000, 4000, 4700}};
    lcdsim_time *times[] = {&i2c_shape.high,        &i2c_shape.low,        &i2c_shape.data_hold,
                            &i2c_shape.start_setup, &i2c_shape.start_hold, &i2c_shape.stop_setup,
                            &i2c_shape.bus_free};
    for (size_t i = 0; i < COUNT(panels) * COUNT(rules); i++) {
        size_t rule = i % COUNT(rules);
        lcdsim_time least = least_ns[i / COUNT(rules)][rule] * NS;
        begin(panels[i / COUNT(rules)]);
        i2c_shape.high = i2c_shape.low = 7 * US;
        *times[rule] = least;
        transfer_twice();
        assert_no_breach();
        if (least) {
            *times[rule] = least - 1;
            transfer_twice();
            assert_first_too_short(rules[rule], least - 1, least);
        }
    }
}

static void so_are_the_cycle_and_the_data_setup(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(panels); i++) {
        lcdsim_time cycle = (i < 2 ? 2500 : 10000) * NS, setup = (i < 2 ? 100 : 250) * NS;
        begin(panels[i]);
        i2c_shape.high = cycle * 45 / 100;
        i2c_shape.low = cycle - i2c_shape.high;
        i2c_shape.data_hold = i2c_shape.low - setup;
        transfer_twice();
        assert_no_breach();
        i2c_shape.high--;
        transfer_twice();
        assert_first_too_short("clock cycle", cycle - 1, cycle);
        i2c_shape.high++;
        i2c_shape.data_hold++;
        transfer_twice();
        assert_first_too_short("data setup", setup - 1, setup);
    }
}

static void the_acknowledge_comes_and_goes_as_late_as_it_may(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(panels); i++) {
        lcdsim_time late = (i < 2 ? 900 : 3400) * NS;
        begin(panels[i]);
        i2c_start();
        for (int bit = 7; bit >= 0; bit--)
            i2c_bit(bench.panel.address << 1 >> bit & 1);
        pass(300 * NS);
        set_pins(SDA, true);
        pass(late - 300 * NS - 1);
        assert_int_equal(bench.seen, SDA);
        pass(1);
        assert_int_equal(bench.seen, 0);
        assert_false(i2c_bit(true));
        pass(late - 1);
        assert_int_equal(bench.seen, 0);
        pass(1);
        assert_int_equal(bench.seen, SDA);
        assert_no_breach();
    }
}

static void only_its_own_address_is_acknowledged(void **state)
{
    (void)state;
    struct lcdsim_panel_options moved = PANEL("ssd1306-128x64", .bus = "i2c");
    *lcdsim_panel_option(&moved, "address") = "0x3d";
    struct lcdsim_panel_options options[] = {PANEL("sh1106-128x64", .bus = "i2c"), moved,
                                             PANEL("hd44780-16x2", .bus = "i2c")};
    static const int addresses[] = {0x3c, 0x3d, 0x27};
    for (size_t i = 0; i < COUNT(options); i++) {
        plug_in(options[i], CONFIG(.start = LCDSIM_POWERED));
        for (int address = 0; address < 128; address++) {
            i2c_start();
            assert_int_equal(i2c_write((uint8_t)(address << 1)), address == addresses[i]);
            i2c_stop();
        }
        assert_no_breach();
    }
}

static void a_control_byte_covers_one_byte_or_all_the_rest(void **state)
{
    (void)state;
    begin("ssd1306-128x64");
    i2c_send(BYTES(0x80, 0xb1, 0xc0, 0x01, 0x80, 0x04, 0x40, 0x81, 0x01));
    assert_int_equal(dots_at(0, 8, 8), 0x8c);
    assert_int_equal(dots_on(), 4);
    assert_no_breach();
    i2c_send(BYTES(0xaf));
    assert_breach("control byte");
}

static void a_stop_in_the_middle_of_a_byte_is_a_breach(void **state)
{
    (void)state;
    begin("ssd1306-128x64");
    i2c_start();
    i2c_bit(false);
    i2c_stop();
    assert_breach("serial framing");
}

static uint8_t read_last_of(int count)
{
    i2c_start();
    assert_true(i2c_write((uint8_t)(bench.panel.address << 1 | 1)));
    while (--count)
        i2c_read(true);
    uint8_t byte = i2c_read(false);
    i2c_stop();
    return byte;
}

static void an_sh1106_can_be_read_and_an_ssd1306_cannot(void **state)
{
    (void)state;
    begin("sh1106-128x64");
    i2c_send(BYTES(0x40, 0x12, 0x34));
    i2c_send(BYTES(0x80, 0x02, 0x40));
    assert_int_equal(read_last_of(3), 0x34);
    assert_int_equal(lcdsim_counters(bench.model)->data_reads, 3);
    command(0xae);
    assert_int_equal(read_last_of(1), 0x40);
    assert_no_breach();

    begin("ssd1306-128x64");
    read_last_of(1);
    assert_breach("serial read");
}

static void a_panel_that_is_absent_acknowledges_nothing(void **state)
{
    (void)state;
    static const char *const faults[] = {"nack@0+1ms", "unplug@0+1ms", "power@0+1ms"};
    for (size_t i = 0; i < COUNT(panels) * COUNT(faults); i++) {
        begin(panels[i / 3]);
        inject(faults[i % 3]);
        assert_false(i2c_send(BYTES(0x40)));
        pass(MS);
        assert_true(i2c_send(BYTES(0x40)));
        assert_no_breach();
    }
    miswire("chip1=dead");
    assert_false(i2c_send(BYTES(0x40)));
}

static void a_held_line_reads_low_whatever_the_host_does(void **state)
{
    (void)state;
    for (int clock = 0; clock < 2; clock++) {
        begin("ssd1306-128x64");
        inject(clock ? "hold-scl@0+1ms" : "hold-sda@0+1ms");
        assert_int_equal(bench.seen, clock ? SDA : SCL);
        write_data(0xff);
        assert_int_equal(dots_on(), 0);
        pass(MS);
        assert_int_equal(bench.seen, SDA | SCL);
        write_data(0xff);
        assert_int_equal(dots_on(), 8);
        assert_no_breach();
    }
}

static void clear_bus(void)
{
    for (int clocks = 0; !(bench.seen & SDA); clocks++) {
        assert_true(clocks < 9);
        set_pins(SCL, false);
        raise_clock_with(true);
        pass(i2c_shape.high);
    }
}

static void a_host_that_restarts_at_an_acknowledge_finds_sda_held(void **state)
{
    (void)state;
    begin("ssd1306-128x64");
    i2c_start();
    for (int bit = 7; bit >= 0; bit--)
        i2c_bit(0x78 >> bit & 1);
    inject("reset@0+1ms");
    set_pins(SDA | SCL, true);
    pass(2 * MS);
    assert_int_equal(bench.seen, SCL);
    clear_bus();
    write_data(0xff);
    assert_int_equal(dots_on(), 8);
    assert_no_breach();
}

/* A panel takes a whole transfer again once its host has cleared the bus. */
static void no_fault_at_any_clock_is_blamed_on_the_host(void **state)
{
    (void)state;
    static const char *const faults[] = {
        "drop@%dus",          "clock@%dus",       "nack@%dus+50us", "hold-sda@%dus+50us",
        "hold-scl@%dus+50us", "unplug@%dus+50us", "power@%dus+50us"};
    for (size_t i = 0; i < COUNT(panels) * COUNT(faults); i++) {
        for (int us = 1; us < 320; us += 7) {
            begin(panels[i % 3]);
            inject(format(faults[i / 3], us));
            serial_write(true, 0x5a);
            pass(100 * US);
            clear_bus();
            assert_true(i2c_send(BYTES(0x40)));
            assert_no_breach();
        }
    }
}

static void a_backpack_brings_up_an_hd44780_from_power_on(void **state)
{
    (void)state;
    start(PANEL("hd44780-8x1", .bus = "i2c"), CONFIG(0));
    write_text("Hi");
    assert_string_equal(shown_text(), "Hi      \n");
    i2c_send(BYTES(0x00));
    assert_contains(bench.log, "backlight off");
    assert_no_breach();
}

static void the_ports_pins_move_at_once_so_each_time_takes_a_byte(void **state)
{
    (void)state;
    begin("hd44780-16x2");
    i2c_send(BYTES(0x40 | RS | E, 0x40 | RS));
    assert_too_short("address setup", 0, 140 * NS);
    i2c_send(BYTES(0x10 | RS | E, 0x20 | RS));
    assert_too_short("data hold", 0, 10 * NS);
    i2c_send(BYTES(0x40 | RS | E, 0x40));
    assert_too_short("address hold", 0, 20 * NS);

    begin("hd44780-16x2");
    serial_write(false, 0x01);
    serial_write(true, 'x');
    assert_breach("write while busy");
}

static void an_hd44780_can_be_read_through_its_backpack(void **state)
{
    (void)state;
    begin("hd44780-16x2");
    command(0x80 | 0x45);
    uint8_t port = 0xf0 | BACKLIGHT | RW;
    i2c_send(BYTES(port, port | E));
    assert_int_equal(read_last_of(1), 0x40 | BACKLIGHT | RW | E);
    i2c_send(BYTES(port, port | E));
    assert_int_equal(read_last_of(1) >> 4, 5);
    i2c_send(BYTES(port));
    assert_no_breach();
    i2c_send(BYTES(RW, RW | E));
    assert_breach("bus contention");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_least_time_is_met_exactly_and_missed_by_a_picosecond),
        cmocka_unit_test(so_are_the_cycle_and_the_data_setup),
        cmocka_unit_test(the_acknowledge_comes_and_goes_as_late_as_it_may),
        cmocka_unit_test(only_its_own_address_is_acknowledged),
        cmocka_unit_test(a_control_byte_covers_one_byte_or_all_the_rest),
        cmocka_unit_test(a_stop_in_the_middle_of_a_byte_is_a_breach),
        cmocka_unit_test(an_sh1106_can_be_read_and_an_ssd1306_cannot),
        cmocka_unit_test(a_panel_that_is_absent_acknowledges_nothing),
        cmocka_unit_test(a_held_line_reads_low_whatever_the_host_does),
        cmocka_unit_test(a_host_that_restarts_at_an_acknowledge_finds_sda_held),
        cmocka_unit_test(no_fault_at_any_clock_is_blamed_on_the_host),
        cmocka_unit_test(a_backpack_brings_up_an_hd44780_from_power_on),
        cmocka_unit_test(the_ports_pins_move_at_once_so_each_time_takes_a_byte),
        cmocka_unit_test(an_hd44780_can_be_read_through_its_backpack),
    };
    return cmocka_run_group_tests_name("model-i2c", tests, NULL, NULL);
}

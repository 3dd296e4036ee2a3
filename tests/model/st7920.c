/* The ST7920: its two instruction sets, its two layers, and reads. */
#include "process.h"
#include "serial.h"

#define BLANK_ROW "                \n"

static void begin(const char *bus)
{
    plug_in(PANEL("st7920-128x64", .bus = bus), CONFIG(.start = LCDSIM_RUNNING));
    bench.nibbles = bench.panel.bus == 4;
    commands(BYTES(0x80, 0x80));
}

static void write_word(unsigned word)
{
    write_data((uint8_t)(word >> 8));
    write_data((uint8_t)word);
}

static void graphics_fold_onto_the_glass_on_every_bus(void **state)
{
    (void)state;
    static const char *const buses[] = {"8", "4", "spi"};
    for (size_t i = 0; i < COUNT(buses); i++) {
        start(PANEL("st7920-128x64", .bus = buses[i]), CONFIG(.corner = LCDSIM_SLOW));
        assert_int_equal(dots_on(), 0);
        commands(BYTES(0x80 + 5, 0x80 + 7));
        write_word(0x1234);
        write_word(0xabcd);
        commands(BYTES(0x80 + 31, 0x80 + 15));
        write_word(0x0001);
        write_word(0x8000);
        assert_int_equal(dots_at(112, 5, 16), 0x1234);
        assert_int_equal(dots_at(0, 37, 16), 0xabcd);
        assert_int_equal(dots_at(127, 63, 1) + dots_at(0, 31, 1), 2);
        assert_no_breach();
    }
}

static void each_bus_time_is_met_exactly_and_missed_by_a_picosecond(void **state)
{
    (void)state;
    const struct {
        const char *rule;
        lcdsim_time *time, least;
    } rules[] = {{"address setup", &bench.shape.address_setup, 10 * NS},
                 {"E high", &bench.shape.pulse, 140 * NS},
                 {"data setup", &bench.shape.data_setup, 40 * NS},
                 {"address hold", &bench.shape.address_hold, 20 * NS},
                 {"data hold", &bench.shape.data_hold, 20 * NS}};
    for (size_t i = 0; i < COUNT(rules); i++) {
        begin("8");
        *rules[i].time = rules[i].least;
        write_data(1);
        assert_no_breach();
        --*rules[i].time;
        write_data(1);
        assert_too_short(rules[i].rule, rules[i].least - 1, rules[i].least);
    }
    begin("8");
    bench.shape.address_setup = 100 * NS;
    read_status();
    next_strobe_after(700 * NS - 1);
    strobe(true, false, 0);
    assert_too_short("E cycle", 1200 * NS - 1, 1200 * NS);
}

static void a_write_is_lost_until_the_one_before_it_is_done(void **state)
{
    (void)state;
    begin("8");
    write_data(0xff);
    assert_int_equal(strobe(true, false, 0), 0x80);
    write_data(0xff);
    next_strobe_after(72 * US - bench.shape.pulse);
    strobe(false, true, 0xff);
    assert_no_breach();
    next_strobe_after(72 * US - bench.shape.pulse - 1);
    strobe(false, true, 0xff);
    assert_too_short("write while busy", 72 * US - 1, 72 * US);
    assert_int_equal(dots_on(), 24);

    command(0x30);
    pass(MS);
    strobe(false, false, 0x01);
    next_strobe_after(1600 * US - bench.shape.pulse - 1);
    strobe(false, true, 'x');
    assert_too_short("write while busy", 1600 * US - 1, 1600 * US);
}

static void text_that_is_never_cleared_shows_through(void **state)
{
    (void)state;
    plug_in(PANEL("st7920-128x64"), CONFIG(.start = LCDSIM_POWERED));
    command(0x0c);
    assert_true(dots_on() > 500);
    command(0x01);
    assert_int_equal(dots_on(), 0);
}

static void the_rows_of_text_are_interleaved(void **state)
{
    (void)state;
    begin("8");
    commands(BYTES(0x30, 0x87));
    write_text("abcd");
    command(0x98);
    write_text("ef\xb0\xa1");
    assert_string_equal(shown_text(), "              ab\n" BLANK_ROW "cd              \n"
                                      "ef\ufffd\ufffd            \n");
    commands(BYTES(0x01, 0x81));
    write_text("gh");
    command(0x18);
    assert_string_equal(shown_text(), "gh              \n" BLANK_ROW BLANK_ROW BLANK_ROW);
    commands(BYTES(0x02, 0x04, 0x82));
    write_text("ijkl");
    assert_string_equal(shown_text(), "  klij          \n" BLANK_ROW BLANK_ROW BLANK_ROW);
    assert_no_breach();
}

static void a_custom_glyph_and_the_cursor_invert_the_graphics(void **state)
{
    (void)state;
    begin("8");
    write_word(0xff00);
    commands(BYTES(0x30, 0x40 + 16));
    write_word(0x0ff0);
    command(0x80);
    write_word(0x0002);
    assert_int_equal(dots_at(0, 0, 16), 0xf0f0);
    command(0x0e);
    assert_int_equal(dots_at(16, 15, 16), 0xffff);
    command(0x08);
    assert_int_equal(dots_on(), 0);
}

static void scroll_reverse_and_standby_change_the_whole_picture(void **state)
{
    (void)state;
    begin("8");
    commands(BYTES(0x80 + 40, 0x80));
    write_word(0x8000);
    assert_int_equal(dots_on(), 0);
    commands(BYTES(0x03, 0x40 + 30));
    assert_int_equal(dots_at(0, 10, 1), 1);
    commands(BYTES(0x40, 0x05));
    assert_int_equal(dots_on(), 256 * 16);
    assert_int_equal(dots_at(0, 16, 1) + dots_at(0, 48, 1), 2);
    command(0x01);
    assert_int_equal(dots_on(), 0);
    command(0x02);
    assert_int_equal(dots_on(), 256 * 16);
    command(0x05);
    assert_int_equal(dots_on(), 0);
    assert_no_breach();
}

static void a_function_set_changes_one_thing(void **state)
{
    (void)state;
    begin("8");
    write_word(0x8000);
    commands(BYTES(0x34, 0x30, 0x36));
    assert_int_equal(dots_on(), 0);
    commands(BYTES(0x36, 0x30));
    assert_int_equal(dots_on(), 1);
    assert_no_breach();
    command(0x24);
    assert_breach("function set");
}

static void ram_is_read_after_a_dummy_read(void **state)
{
    (void)state;
    for (int narrow = 0; narrow < 2; narrow++) {
        begin(narrow ? "4" : "8");
        write_word(0x1234);
        write_word(0x5678);
        assert_int_equal(read_status(), 2);
        commands(BYTES(0x80, 0x80));
        assert_int_not_equal(read_data(), 0x12);
        assert_int_equal(read_data(), 0x12);
        assert_int_equal(read_data(), 0x34);
        assert_int_equal(read_data(), 0x56);
        assert_no_breach();
        strobe(true, true, 0);
        assert_breach("read while busy");
    }
}

static void what_the_extended_set_lacks_is_a_breach(void **state)
{
    (void)state;
    static const struct {
        uint8_t bytes[2];
        const char *rule;
    } cases[] = {{{0x0c, 0x36}, "undefined instruction"},
                 {{0x40, 0x36}, "undefined instruction"},
                 {{0xc0, 0x80}, "undefined address"},
                 {{0x80, 0x90}, "undefined address"},
                 {{0x80, 0x36}, "missing operand"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        begin("8");
        commands(cases[i].bytes, 2);
        assert_breach(cases[i].rule);
    }
}

static void it_needs_40_ms_and_a_reset_after_power_on(void **state)
{
    (void)state;
    plug_in(PANEL("st7920-128x64"), CONFIG(0));
    pass(39 * MS);
    command(0x30);
    assert_breach("power-on wait");
    pass(MS);
    command(0x30);
    assert_breach("power-on reset");
    pulse_reset(10 * US - 1);
    assert_too_short("reset pulse", 10 * US - 1, 10 * US);
}

static void the_wrong_instruction_set_is_excused_until_the_host_sets_it(void **state)
{
    (void)state;
    begin("spi");
    command(0x30);
    inject("command=0x34@0");
    commands(BYTES(0x0c, 0x0c, 0x34));
    assert_no_breach();
    command(0x0c);
    assert_breach("undefined instruction");
}

static void three_threes_and_a_two_bring_a_4_bit_bus_back_in_sync(void **state)
{
    (void)state;
    for (int stray = 0; stray < 16; stray++) {
        begin("4");
        inject(format("pulse=0x%x0@0", stray));
        bench.nibbles = false;
        commands(BYTES(0x30, 0x30, 0x30, 0x20));
        bench.nibbles = true;
        commands(BYTES(0x20, 0x0c, 0x01, 0x24, 0x26, 0x03, 0x40, 0x80, 0x80));
        write_word(0xc001);
        assert_int_equal(dots_at(0, 0, 16), 0xc001);
        assert_no_breach();
        strobe(true, false, 0);
        pass(MS);
        strobe(false, true, 0);
        assert_breach("nibble pairing");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(graphics_fold_onto_the_glass_on_every_bus),
        cmocka_unit_test(each_bus_time_is_met_exactly_and_missed_by_a_picosecond),
        cmocka_unit_test(a_write_is_lost_until_the_one_before_it_is_done),
        cmocka_unit_test(text_that_is_never_cleared_shows_through),
        cmocka_unit_test(the_rows_of_text_are_interleaved),
        cmocka_unit_test(a_custom_glyph_and_the_cursor_invert_the_graphics),
        cmocka_unit_test(scroll_reverse_and_standby_change_the_whole_picture),
        cmocka_unit_test(a_function_set_changes_one_thing),
        cmocka_unit_test(ram_is_read_after_a_dummy_read),
        cmocka_unit_test(what_the_extended_set_lacks_is_a_breach),
        cmocka_unit_test(it_needs_40_ms_and_a_reset_after_power_on),
        cmocka_unit_test(the_wrong_instruction_set_is_excused_until_the_host_sets_it),
        cmocka_unit_test(three_threes_and_a_two_bring_a_4_bit_bus_back_in_sync),
    };
    return cmocka_run_group_tests_name("model-st7920", tests, NULL, NULL);
}

/* The ST7565, SSD1306 and SH1106: commands, addressing, the glass and reset. */
#include "process.h"
#include "serial.h"

static const char *const panels[] = {"st7565-128x64", "ssd1306-128x64", "sh1106-128x64",
                                     "ssd1306-128x32"};

/* With one dot, at x = 0 and y = 1. */
static void begin(const char *panel)
{
    start(PANEL(panel), CONFIG(0));
    write_data(0x02);
}

#define assert_only_dot(x, y)                                                                      \
    do {                                                                                           \
        assert_int_equal(dots_on(), 1);                                                            \
        assert_int_equal(dots_at(x, y, 1), 1);                                                     \
    } while (0)

static void the_common_commands_act_alike(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(panels); i++) {
        begin(panels[i]);
        int height = bench.panel.height;
        assert_only_dot(0, 1);
        command(0x41);
        assert_only_dot(0, 0);
        commands(BYTES(0x40, 0xc0));
        assert_only_dot(0, height - 2);
        command(0xa7);
        assert_int_equal(dots_on(), 128 * height - 1);
        command(0xa5);
        assert_int_equal(dots_on(), 128 * height);
        commands(BYTES(0xa4, 0xa6, 0xc8, 0xe3, 0xae));
        assert_int_equal(dots_on(), 0);
        commands(BYTES(0xaf, 0xb3, 0x17, 0x05, 0x81, 0x2a));
        write_data(0x80);
        assert_int_equal(dots_at(bench.panel.controller == LCDSIM_SH1106 ? 115 : 117, 31, 1), 1);
        assert_int_equal(lcdsim_setting(bench.model, "contrast"), 0x2a);
        assert_int_equal(lcdsim_setting(bench.model, "bias"), i ? -1 : 0);
        assert_no_breach();
    }
}

static void a_segment_remap_moves_only_later_writes(void **state)
{
    (void)state;
    static const int column_4_at[] = {127, 123, 125};
    for (size_t i = 0; i < COUNT(column_4_at); i++) {
        begin(panels[i]);
        commands(BYTES(i ? 0xa0 : 0xa1, 0x04));
        assert_only_dot(0, 1);
        write_data(0x01);
        assert_int_equal(dots_at(column_4_at[i], 0, 1), 1);
    }
}

static void an_st7565s_glass_is_where_its_options_say(void **state)
{
    (void)state;
    struct lcdsim_panel_options options = PANEL("st7565-128x64");
    *lcdsim_panel_option(&options, "column-offset") = "4";
    *lcdsim_panel_option(&options, "direction") = "rotated";
    start(options, CONFIG(0));
    commands(BYTES(0xa1, 0xc0, 0x04));
    write_data(0x02);
    assert_only_dot(0, 1);
}

static void write_ones(int count)
{
    while (count--)
        write_data(0x01);
}

static void a_chip_of_132_columns_stops_at_the_last(void **state)
{
    (void)state;
    for (size_t i = 0; i < 3; i += 2) {
        begin(panels[i]);
        commands(BYTES(0x18, 0x02));
        write_ones(3);
        assert_contains(bench.log, "column 131\n1 write 0x01 at page 0, column 131\n");
        assert_no_breach();
        command(0x04);
        write_ones(1);
        assert_breach("undefined address");
    }
}

static void an_ssd1306_has_three_ways_to_step_its_address(void **state)
{
    (void)state;
    start(PANEL("ssd1306-128x64"), CONFIG(0));
    commands(BYTES(0x17, 0x0e));
    write_ones(3);
    assert_contains(bench.log, "column 127\n1 write 0x01 at page 0, column 126\n");

    commands(BYTES(0x20, 0x00, 0x21, 8, 9, 0x22, 2, 3));
    write_ones(3);
    assert_int_equal(dots_at(8, 16, 3), 6);
    assert_int_equal(dots_at(8, 24, 3), 4);
    write_ones(1);
    write_data(0);
    assert_int_equal(dots_at(8, 16, 3), 2);

    commands(BYTES(0x20, 0x01, 0x21, 40, 41, 0x22, 4, 5));
    write_ones(3);
    assert_int_equal(dots_at(40, 32, 3), 6);
    assert_int_equal(dots_at(40, 40, 3), 4);
    assert_no_breach();
}

static void an_oleds_rows_follow_its_scan_settings(void **state)
{
    (void)state;
    for (size_t i = 1; i < 3; i++) {
        begin(panels[i]);
        commands(BYTES(0xd3, 8));
        assert_only_dot(0, 57);
        commands(BYTES(0xd3, 0, 0xa8, 47));
        assert_only_dot(0, 17);
        commands(BYTES(0xa8, 63, 0xda, 0x02));
        assert_only_dot(0, 2);
        assert_no_breach();
    }
    begin("ssd1306-128x64");
    commands(BYTES(0xda, 0x32));
    assert_only_dot(0, 0);
    commands(BYTES(0xda, 0x12, 0xd6, 1));
    assert_int_equal(dots_at(0, 2, 1) + dots_at(0, 3, 1), 2);
    commands(BYTES(0x23, 0x20));
    assert_int_equal(dots_on(), 0);

    begin("ssd1306-128x32");
    commands(BYTES(0xda, 0x12));
    assert_int_equal(dots_at(0, 1, 1), 0);
}

static void the_glass_is_blank_without_its_supply(void **state)
{
    (void)state;
    begin("st7565-128x64");
    command(0x2e);
    assert_int_equal(dots_on(), 0);
    command(0x2f);
    assert_int_equal(dots_on(), 1);

    begin("ssd1306-128x64");
    commands(BYTES(0x8d, 0x14));
    assert_int_equal(dots_on(), 1);
    commands(BYTES(0x8d, 0x10, 0x8d, 0x14));
    assert_int_equal(dots_on(), 0);
    command(0xaf);
    assert_int_equal(dots_on(), 1);

    begin("sh1106-128x64");
    commands(BYTES(0xad, 0x8b));
    assert_int_equal(dots_on(), 1);
    assert_no_breach();
    commands(BYTES(0xad, 0x8a));
    assert_breach("pump switched while on");
    assert_int_equal(dots_on(), 0);
}

static void a_scroll_moves_the_ram_for_good(void **state)
{
    (void)state;
    begin("ssd1306-128x64");
    commands(BYTES(0x27, 0, 0, 7, 0, 0, 0xff, 0x2f));
    pass(45 * MS);
    assert_only_dot(3, 1);
    command(0x2e);
    pass(45 * MS);
    assert_only_dot(3, 1);
    assert_no_breach();
    command(0x2f);
    write_data(0);
    assert_breach("write while scrolling");
}

static void an_st7565s_reset_command_does_less_than_its_pin(void **state)
{
    (void)state;
    begin("st7565-128x64");
    commands(BYTES(0xa3, 0x81, 0x05, 0x45, 0xf8, 0x01, 0xad, 0x03, 0xac, 0xe2));
    assert_only_dot(0, 62);
    assert_int_equal(lcdsim_setting(bench.model, "contrast"), 0x20);
    assert_int_equal(lcdsim_setting(bench.model, "bias"), 1);
    pulse_reset(US);
    assert_int_equal(dots_on(), 0);
    assert_int_equal(lcdsim_setting(bench.model, "bias"), 0);
    assert_no_breach();
}

static void an_st7565_has_a_test_mode_and_read_modify_write(void **state)
{
    (void)state;
    begin("st7565-128x64");
    command(0xf0);
    assert_breach("undefined instruction");
    assert_int_equal(dots_on(), 0);
    commands(BYTES(0xe3, 0xe0));
    write_ones(2);
    command(0x00);
    assert_breach("read-modify-write");
    command(0xee);
    write_data(0);
    assert_int_equal(dots_at(0, 0, 4), 2);
}

static void what_a_sheet_lacks_is_a_breach(void **state)
{
    (void)state;
    static const struct {
        int panel;
        uint8_t bytes[2];
        const char *rule;
    } cases[] = {
        {0, {0x8d, 0xe3}, "undefined instruction"}, {0, {0xb9, 0xe3}, "undefined instruction"},
        {1, {0xe2, 0xe3}, "undefined instruction"}, {1, {0xb8, 0xe3}, "undefined instruction"},
        {2, {0x20, 0xe3}, "undefined instruction"}, {1, {0x20, 0x03}, "undefined operand"},
        {1, {0xa8, 14}, "undefined operand"},       {1, {0xd9, 0x20}, "undefined operand"},
        {2, {0xad, 0x14}, "undefined operand"},     {1, {0x21, 0x00}, "missing operand"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        plug_in(PANEL(panels[cases[i].panel]), CONFIG(.start = LCDSIM_RUNNING));
        commands(cases[i].bytes, 2);
        write_data(0);
        assert_breach(cases[i].rule);
    }
}

static void each_chip_has_its_own_reset_times(void **state)
{
    (void)state;
    static const int first_us[] = {1, 3, 10}, later_us[] = {1, 3, 5};
    for (size_t i = 0; i < COUNT(first_us); i++) {
        plug_in(PANEL(panels[i]), CONFIG(0));
        command(0xe3);
        assert_breach("power-on reset");
        plug_in(PANEL(panels[i]), CONFIG(0));
        pulse_reset(first_us[i] * US - 1);
        assert_too_short("reset pulse", first_us[i] * US - 1, first_us[i] * US);
        pulse_reset(later_us[i] * US - 1);
        assert_too_short("reset pulse", later_us[i] * US - 1, later_us[i] * US);
        pulse_reset(later_us[i] * US);
        assert_no_breach();
        set_pins(RST_N, false);
        command(0xe3);
        assert_breach("access in reset");
    }

    plug_in(PANEL("st7565-128x64"), CONFIG(.start = LCDSIM_POWERED));
    pulse_reset(US);
    set_pins(CS_N, false);
    for (int edge = 0; edge < 16; edge++) {
        pass(50 * NS);
        set_pins(SCK, edge % 2 == 0);
    }
    assert_too_short("wait after reset", 750 * NS, US);
}

static void a_stray_command_excuses_what_follows_from_it_until_that_is_undone(void **state)
{
    (void)state;
    begin("ssd1306-128x64");
    inject("command=0x81@0");
    commands(BYTES(0xd5, 0x80));
    write_data(0);
    assert_no_breach();
    command(0x80);
    assert_breach("undefined instruction");

    inject("command=0x2f@0");
    write_ones(2);
    command(0x2e);
    assert_no_breach();
    command(0x2f);
    write_ones(1);
    assert_breach("write while scrolling");
}

static void power_and_ram_faults_spoil_the_picture(void **state)
{
    (void)state;
    static const char *const faults[] = {"power@0+1ms", "ramp@0+1ms", "ram@0"};
    for (size_t i = 0; i < COUNT(panels) * COUNT(faults); i++) {
        begin(panels[i % 4]);
        inject(faults[i / 4]);
        pass(2 * MS);
        assert_int_not_equal(dots_on(), 1);
        initialise();
        assert_no_breach();
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_common_commands_act_alike),
        cmocka_unit_test(a_segment_remap_moves_only_later_writes),
        cmocka_unit_test(an_st7565s_glass_is_where_its_options_say),
        cmocka_unit_test(a_chip_of_132_columns_stops_at_the_last),
        cmocka_unit_test(an_ssd1306_has_three_ways_to_step_its_address),
        cmocka_unit_test(an_oleds_rows_follow_its_scan_settings),
        cmocka_unit_test(the_glass_is_blank_without_its_supply),
        cmocka_unit_test(a_scroll_moves_the_ram_for_good),
        cmocka_unit_test(an_st7565s_reset_command_does_less_than_its_pin),
        cmocka_unit_test(an_st7565_has_a_test_mode_and_read_modify_write),
        cmocka_unit_test(what_a_sheet_lacks_is_a_breach),
        cmocka_unit_test(each_chip_has_its_own_reset_times),
        cmocka_unit_test(a_stray_command_excuses_what_follows_from_it_until_that_is_undone),
        cmocka_unit_test(power_and_ram_faults_spoil_the_picture),
    };
    return cmocka_run_group_tests_name("model-paged", tests, NULL, NULL);
}

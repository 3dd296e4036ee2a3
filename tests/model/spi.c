/* The SPI transports: their times, their framing and their faults. */
#include "process.h"
#include "serial.h"

/* The sheets' least times, in ns: cycle, and then as in struct spi_shape. */
static const struct {
    const char *panel;
    int least[9];
} sheets[] = {
    {"st7565-128x64", {50, 25, 25, 20, 10, 20, 10, 20, 40}},
    {"ssd1306-128x64", {100, 20, 20, 15, 15, 15, 15, 20, 10}},
    {"sh1106-128x64", {250, 100, 100, 100, 100, 150, 150, 120, 60}},
    {"st7920-128x64", {400, 200, 200, 40, 40, 0, 0, 60, 60}},
};

static void begin(const char *panel)
{
    plug_in(PANEL(panel, .bus = "spi"), CONFIG(.start = LCDSIM_RUNNING));
    if (bench.panel.controller == LCDSIM_ST7920)
        commands(BYTES(0x80, 0x80));
    else
        commands(BYTES(0xb0, 0x10, bench.panel.controller == LCDSIM_SH1106 ? 2 : 0));
}

static void each_least_time_is_met_exactly_and_missed_by_a_picosecond(void **state)
{
    (void)state;
    static const char *const rules[] = {"clock cycle", "clock high",   "clock low",
                                        "data setup",  "data hold",    "D/C setup",
                                        "D/C hold",    "select setup", "select hold"};
    lcdsim_time *times[] = {NULL,
                            &spi_shape.high,
                            &spi_shape.low,
                            &spi_shape.data_setup,
                            &spi_shape.data_hold,
                            &spi_shape.dc_setup,
                            &spi_shape.dc_hold,
                            &spi_shape.select_setup,
                            &spi_shape.select_hold};
    for (size_t i = 0; i < COUNT(sheets); i++) {
        for (size_t rule = 1; rule < COUNT(rules); rule++) {
            lcdsim_time least = sheets[i].least[rule] * NS;
            if (!least)
                continue;
            begin(sheets[i].panel);
            *times[rule] = least;
            write_data(0xc3);
            assert_no_breach();
            *times[rule] = least - 1;
            write_data(0xc3);
            assert_first_too_short(rules[rule], least - 1, least);
        }

        begin(sheets[i].panel);
        lcdsim_time cycle = sheets[i].least[0] * NS;
        spi_shape.high = spi_shape.low = cycle / 2;
        spi_shape.data_setup = sheets[i].least[3] * NS;
        spi_shape.data_hold = sheets[i].least[4] * NS;
        write_data(0xc3);
        assert_no_breach();
        spi_shape.low--;
        write_data(0xc3);
        assert_first_too_short("clock cycle", cycle - 1, cycle);
    }
}

static void bytes_follow_each_other_under_one_select(void **state)
{
    (void)state;
    begin("ssd1306-128x64");
    spi_send(0x0100, 16, true);
    spi_send(0x0001, 16, true);
    assert_int_equal(dots_at(0, 0, 4), 0x9);
    assert_int_equal(lcdsim_counters(bench.model)->data_writes, 4);
    assert_int_equal(lcdsim_counters(bench.model)->command_writes, 3);
    assert_no_breach();
}

static void a_deselect_discards_part_of_a_byte(void **state)
{
    (void)state;
    begin("st7565-128x64");
    spi_send(0x7f, 7, true);
    assert_breach("serial framing");
    write_data(0x01);
    assert_int_equal(dots_on(), 1);
    assert_int_equal(dots_at(0, 0, 1), 1);
}

static void a_lost_or_extra_clock_shifts_the_bytes_until_the_deselect(void **state)
{
    (void)state;
    static const struct {
        const char *fault, *arrives;
    } cases[] = {{"drop@0", "write 0x03 at page 0, column 0"},
                 {"clock@0", "write 0xc0 at page 0, column 0"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        begin("ssd1306-128x64");
        spi_shape.dc_setup = 2 * US;
        inject(cases[i].fault);
        spi_send(0x8180, 16, true);
        assert_contains(bench.log, cases[i].arrives);
        assert_no_breach();
        write_data(0x55);
        assert_contains(bench.log, "write 0x55");
        spi_send(0, 3, true);
        assert_breach("serial framing");
    }
}

static void one_start_byte_serves_any_number_of_bytes(void **state)
{
    (void)state;
    begin("st7920-128x64");
    spi_shape.high = spi_shape.low = 3 * US;
    spi_send(0xfaf0f0a050, 40, false);
    assert_int_equal(dots_at(0, 0, 16), 0xffa5);
    assert_no_breach();
}

static void bits_that_are_not_framed_as_the_st7920_asks_are_breaches(void **state)
{
    (void)state;
    static const struct {
        uint64_t bits;
        int count;
        const char *text;
    } cases[] = {
        {0xa050, 16, "no start byte"},    {0xfe0000, 24, "asks for a read"},
        {0xfba050, 24, "end in 0"},       {0xfaa150, 24, "four zeros"},
        {0xfaa0, 16, "middle of a byte"}, {0xfaa0fa, 24, "cuts into a byte"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        begin("st7920-128x64");
        pass(MS);
        spi_send(cases[i].bits, cases[i].count, false);
        assert_breach("serial framing");
        assert_contains(bench.breach.text, cases[i].text);
    }
}

/* The doubled clock makes five ones of four. */
static void a_start_byte_brings_an_st7920_back_in_sync(void **state)
{
    (void)state;
    for (int clock = 0; clock < 2 * 24; clock++) {
        begin("st7920-128x64");
        pass(MS);
        spi_shape.high = spi_shape.low = 3 * US;
        inject(format("%s@%dus", clock % 2 ? "clock" : "drop", 1 + clock / 2 * 6));
        spi_send(0xfaf0f0faa050, 48, false);
        assert_contains(bench.log, "write 0xa5");
        assert_no_breach();
    }
}

static void a_panel_that_is_cut_off_or_stuck_takes_nothing(void **state)
{
    (void)state;
    static const char *const faults[] = {"unplug@0+1ms", "stuck@0+1ms"};
    for (size_t i = 0; i < COUNT(sheets) * COUNT(faults); i++) {
        begin(sheets[i / 2].panel);
        inject(faults[i % 2]);
        write_data(0xff);
        assert_int_equal(dots_on(), 0);
        pass(MS);
        write_data(0xff);
        assert_int_equal(dots_on(), 8);
        assert_no_breach();
    }
}

static void a_host_that_restarts_in_a_byte_breaks_no_rule(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(sheets); i++) {
        begin(sheets[i].panel);
        inject("reset@4.51us+1ms");
        spi_send(0xfa, 8, true);
        pass(2 * MS);
        assert_no_breach();
    }
}

/* The sanitizers watch. Whatever state that leaves, initialising ends it. */
static void any_bytes_at_all_leave_a_chip_that_can_be_brought_back(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(sheets); i++) {
        begin(sheets[i].panel);
        for (uint32_t n = 0, noise = 1; n < 3000; n++) {
            noise = noise * 1664525 + 1013904223;
            (noise >> 16 & 3 ? command : write_data)((uint8_t)(noise >> 24));
            if (n % 64 == 0)
                dots_on();
        }
        bench.breach_count = 0;
        initialise();
        assert_int_equal(dots_on(), 0);
        assert_no_breach();
    }
}

/* All that decides where the first dot goes, and whether it shows. */
static void refresh(void)
{
    enum lcdsim_controller controller = bench.panel.controller;
    if (controller == LCDSIM_ST7920) {
        commands(BYTES(0x30, 0x30, 0x0c, 0x01, 0x06, 0x34, 0x36, 0x03, 0x40, 0x07, 0x80, 0x80));
    } else {
        commands(BYTES(0xe3, 0xe3, 0xe3, 0xe3, 0xe3, 0xe3, 0x40, 0xa4, 0xa6, 0xc8));
        if (controller == LCDSIM_ST7565)
            commands(BYTES(0xee, 0xa0, 0x2f));
        else
            commands(BYTES(0xa1, 0xa8, 63, 0xd3, 0, 0xda, 0x12));
        if (controller == LCDSIM_SSD1306)
            commands(BYTES(0x2e, 0x23, 0, 0xd6, 0, 0x20, 2, 0x8d, 0x14));
        if (controller == LCDSIM_SH1106)
            commands(BYTES(0xee, 0xad, 0x8b));
        commands(BYTES(0xaf, 0xb0, 0x10, controller == LCDSIM_SH1106 ? 2 : 0));
    }
    write_data(controller == LCDSIM_ST7920 ? 0x80 : 0x01);
    write_data(0);
}

static void a_host_that_cannot_read_can_undo_any_stray_command_with_no_breach(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(sheets) * 256; i++) {
        begin(sheets[i / 256].panel);
        inject(format("command=%zu@%zuus", i % 256, i * 37 % 1500));
        for (int round = 0; round < 4; round++)
            refresh();
        assert_no_breach();
        assert_int_equal(dots_at(0, 0, 2), 2);
    }
}

static void what_a_bus_has_no_meaning_for_is_refused(void **state)
{
    (void)state;
    struct lcdsim_error error;
    begin("ssd1306-128x64");
    assert_false(
        lcdsim_inject(bench.model, &(struct lcdsim_fault){.kind = LCDSIM_FAULT_NACK}, &error));
    assert_contains(error.text, "needs an I2C bus");
    assert_false(lcdsim_miswire(bench.model, "d3=open", &error));
    assert_contains(error.text, "use chipN=dead");
    plug_in(PANEL("st7920-128x64"), CONFIG(0));
    assert_false(
        lcdsim_inject(bench.model, &(struct lcdsim_fault){.kind = LCDSIM_FAULT_CLOCK}, &error));
    assert_contains(error.text, "needs a serial bus");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_least_time_is_met_exactly_and_missed_by_a_picosecond),
        cmocka_unit_test(bytes_follow_each_other_under_one_select),
        cmocka_unit_test(a_deselect_discards_part_of_a_byte),
        cmocka_unit_test(a_lost_or_extra_clock_shifts_the_bytes_until_the_deselect),
        cmocka_unit_test(one_start_byte_serves_any_number_of_bytes),
        cmocka_unit_test(bits_that_are_not_framed_as_the_st7920_asks_are_breaches),
        cmocka_unit_test(a_start_byte_brings_an_st7920_back_in_sync),
        cmocka_unit_test(a_panel_that_is_cut_off_or_stuck_takes_nothing),
        cmocka_unit_test(a_host_that_restarts_in_a_byte_breaks_no_rule),
        cmocka_unit_test(any_bytes_at_all_leave_a_chip_that_can_be_brought_back),
        cmocka_unit_test(a_host_that_cannot_read_can_undo_any_stray_command_with_no_breach),
        cmocka_unit_test(what_a_bus_has_no_meaning_for_is_refused),
    };
    return cmocka_run_group_tests_name("model-spi", tests, NULL, NULL);
}

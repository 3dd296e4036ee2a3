/* A fault excuses the breaches that it can have caused, and only until the panel has recovered. */
#include "bench.h"

static const char *const every_fault[] = {
    "glitch@0",       "power@0+1ms", "unplug@0+1ms", "stuck@0+1ms", "ram@0",        "reset@0+1ms",
    "command=0x40@0", "data=1@0",    "pulse=0x40@0", "drop@0",      "chip-reset@0", "ramp@0+1ms"};

/* How many have been excused since the last call. */
static uint64_t excused(void)
{
    static uint64_t before;
    uint64_t count = lcdsim_counters(bench.model)->excused, more = count - before;
    before = count;
    return more;
}

static void begin(struct lcdsim_panel_options options, struct lcdsim_config config)
{
    config.start = LCDSIM_RUNNING;
    plug_in(options, config);
    bench.nibbles = bench.panel.bus == 4;
    if (bench.panel.controller == LCDSIM_KS0108)
        select_chips(CS1);
    pass(MS);
    excused();
}

static void write_twice_at_once(void)
{
    write_data(1);
    strobe(false, true, 1);
}

static void an_undefined_instruction_that_arrives_as_sent_is_the_hosts(void **state)
{
    (void)state;
    static const char *const panels[] = {"fdcg12864b", "fecg240128a"};
    for (size_t i = 0; i < COUNT(panels) * COUNT(every_fault); i++) {
        begin(PANEL(panels[i % 2]), CONFIG(0));
        inject(every_fault[i / 2]);
        pass(2 * MS);
        read_status();
        command(0x00);
        assert_breach("undefined instruction");
    }
}

static void no_fault_excuses_a_hasty_host_once_it_is_over(void **state)
{
    (void)state;
    static const char *const panels[] = {"fdcg12864b", "fdcc1602g", "fecg240128a"};
    for (size_t i = 0; i < COUNT(panels) * COUNT(every_fault); i++) {
        begin(PANEL(panels[i % 3]), CONFIG(0));
        inject(every_fault[i / 3]);
        pass(2 * MS);
        read_status();
        initialise();
        assert_no_breach();
        write_twice_at_once();
        assert_breach("write while busy");
    }
}

static void a_busy_time_that_a_fault_began_or_hid_is_excused(void **state)
{
    (void)state;
    begin(PANEL("fdcg12864b"), CONFIG(.corner = LCDSIM_SLOW));
    inject("data=1:1@0");
    strobe(false, true, 1);
    assert_int_equal(excused(), 1);

    write_data(1);
    inject("unplug@0+5us");
    pass(5 * US);
    strobe(false, true, 1);
    assert_int_equal(excused(), 1);
    assert_no_breach();

    write_data(1);
    inject("data=1:2@0");
    inject("ram:1@0");
    strobe(false, true, 1);
    assert_breach("write while busy");
}

static void only_a_supply_that_came_back_excuses_the_power_on_wait(void **state)
{
    (void)state;
    plug_in(PANEL("hd44780-16x2"), CONFIG(0));
    inject("unplug@0+1ms");
    pass(20 * MS);
    command(0x30);
    assert_breach("power-on wait");
    inject("power@0+1ms");
    pass(20 * MS);
    command(0x30);
    assert_no_breach();
}

static void a_4_bit_bus_is_excused_until_it_is_back_in_step(void **state)
{
    (void)state;
    begin(PANEL("hd44780-16x2", .bus = "4"), CONFIG(0));
    inject("pulse=0x80@0");
    for (int i = 0; i < 3; i++) {
        command(0x80);
        write_data('a');
    }
    assert_true(excused() >= 5);
    assert_no_breach();

    initialise();
    write_data('a');
    excused();
    command(0x00);
    assert_breach("undefined instruction");
    assert_int_equal(excused(), 0);
}

static void a_panel_that_missed_no_strobe_is_still_in_step(void **state)
{
    (void)state;
    begin(PANEL("hd44780-16x2", .bus = "4"), CONFIG(0));
    inject("unplug@0+1ms");
    pass(2 * MS);
    command(0x00);
    assert_breach("undefined instruction");
}

static void a_host_that_never_recovers_runs_out_of_excuses(void **state)
{
    (void)state;
    for (int blind = 0; blind < 2; blind++) {
        begin(PANEL("fecg240128a", .readback = blind ? "0" : "1"), CONFIG(0));
        inject("command=0xb0@0");
        pass((blind ? 1000 : 250) * MS - 40 * US);
        command(0x90);
        assert_int_equal(excused(), 1);
        assert_no_breach();
        command(0x90);
        assert_breach("command in auto mode");
    }
}

/* The host's time to recover starts when the last fault ends, whichever fault began last. */
static void a_chip_that_is_still_stuck_keeps_an_earlier_excuse_alive(void **state)
{
    (void)state;
    begin(PANEL("hd44780-16x2", .bus = "4"), CONFIG(0));
    inject("stuck@0+400ms");
    inject("pulse=0x80@20ms");
    pass(390 * MS);
    write_data('a');
    read_status();
    assert_no_breach();

    pass(270 * MS);
    strobe(false, true, 0x60);
    assert_breach("nibble pairing");
}

static void a_t6963c_is_back_in_step_at_its_next_good_command(void **state)
{
    (void)state;
    begin(PANEL("fecg240128a"), CONFIG(0));
    command(0x98);
    inject("drop@0");
    command_with(0x24, 0);
    assert_int_equal(excused(), 1);
    command_with(0x24, 0);
    assert_no_breach();
    command(0x24);
    assert_breach("missing operand");
}

static void a_changed_setting_is_excused_until_the_host_sets_it_again(void **state)
{
    (void)state;
    begin(PANEL("hd44780-20x4"), CONFIG(0));
    inject("command=0x30@0");
    command(0x80 | 0x54);
    assert_int_equal(excused(), 1);
    command(0x38);
    assert_no_breach();
    command(0x80 | 0x30);
    assert_breach("undefined address");

    begin(PANEL("fecg240128a"), CONFIG(0));
    inject("data=20@0");
    inject("data=0@0");
    inject("command=0x43@0");
    command_with(0x24, 0);
    command(0xe0);
    assert_int_equal(excused(), 1);
    assert_no_breach();
    command_with(0x43, 20);
    command(0xe0);
    assert_breach("screen peek");
}

static void miswiring_excuses_only_what_it_changes(void **state)
{
    (void)state;
    static const char *const harmless[] = {"fs=low", "fs=high", "ram=4k", "d3=stuck-low"};
    for (size_t i = 0; i < COUNT(harmless); i++) {
        begin(PANEL("fecg240128a"), CONFIG(0));
        miswire(harmless[i]);
        command(0x00);
        assert_breach("undefined instruction");
    }
    command(0x58); /* arrives as 0x50 */
    assert_int_equal(excused(), 1);

    begin(PANEL("fdcg12864b"), CONFIG(0));
    miswire("chip2=dead");
    miswire("cs=high");
    write_twice_at_once();
    assert_breach("write while busy");

    begin(PANEL("fdcg12864b"), CONFIG(0));
    miswire("d7=stuck-low");
    write_data(1);
    assert_int_equal(strobe(true, false, 0), 0);
    strobe(false, true, 1);
    assert_int_equal(excused(), 1);
    assert_no_breach();
}

static void only_a_restart_of_the_host_excuses_the_shape_of_a_strobe(void **state)
{
    (void)state;
    static const char *const faults[] = {"unplug@0+1us", "power@0+1us", "reset@0+1us"};
    for (size_t i = 0; i < COUNT(faults); i++) {
        begin(PANEL("fdcg12864b"), CONFIG(0));
        inject(faults[i]);
        pass(2 * US);
        bench.shape.pulse = 400 * NS;
        strobe(true, false, 0);
        if (i < 2)
            assert_breach("E high");
        assert_no_breach();
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_undefined_instruction_that_arrives_as_sent_is_the_hosts),
        cmocka_unit_test(no_fault_excuses_a_hasty_host_once_it_is_over),
        cmocka_unit_test(a_busy_time_that_a_fault_began_or_hid_is_excused),
        cmocka_unit_test(only_a_supply_that_came_back_excuses_the_power_on_wait),
        cmocka_unit_test(a_4_bit_bus_is_excused_until_it_is_back_in_step),
        cmocka_unit_test(a_panel_that_missed_no_strobe_is_still_in_step),
        cmocka_unit_test(a_host_that_never_recovers_runs_out_of_excuses),
        cmocka_unit_test(a_chip_that_is_still_stuck_keeps_an_earlier_excuse_alive),
        cmocka_unit_test(a_t6963c_is_back_in_step_at_its_next_good_command),
        cmocka_unit_test(a_changed_setting_is_excused_until_the_host_sets_it_again),
        cmocka_unit_test(miswiring_excuses_only_what_it_changes),
        cmocka_unit_test(only_a_restart_of_the_host_excuses_the_shape_of_a_strobe),
    };
    return cmocka_run_group_tests_name("model-excuses", tests, NULL, NULL);
}

#include "bench.h"
#include "process.h"

static void go_to(int page, int column)
{
    command(0xb8 + page);
    command(0x40 + column);
}

static void a_byte_runs_down_the_glass_and_the_column_wraps_in_its_page(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    select_chips(CS2);
    go_to(3, 63);
    write_data(0x01);
    write_data(0x80);
    assert_int_equal(dots_at(127, 24, 1), 1);
    assert_int_equal(dots_at(64, 31, 1), 1);
    assert_int_equal(dots_on(), 2);
    assert_string_equal(bench.log, "2 set page 3\n2 set column 63\n"
                                   "2 write 0x01 at page 3, column 63\n"
                                   "2 write 0x80 at page 3, column 0\n");
    assert_no_breach();
}

static void display_off_keeps_the_ram_and_shows_in_the_status(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    write_data(0xff);
    command(0x3e);
    assert_int_equal(dots_on(), 0);
    assert_int_equal(read_status(), 0x20);
    command(0x3f);
    assert_int_equal(dots_on(), 8);
    assert_int_equal(read_status(), 0x00);
}

static void the_start_line_scrolls_and_wraps(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    write_data(0x04);
    command(0xc0 + 17);
    assert_int_equal(dots_at(0, 64 + 2 - 17, 1), 1);
    assert_int_equal(dots_on(), 1);
}

static void reads_lag_by_one_and_writes_do_not_refresh_the_latch(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    go_to(1, 5);
    write_text("abc");
    go_to(1, 5);
    read_data();
    assert_int_equal(read_data(), 'a');
    write_data('X');
    go_to(1, 7);
    assert_int_equal(read_data(), 'b');
    assert_int_equal(read_data(), 'X');
    assert_no_breach();
}

static void an_access_while_busy_is_lost_but_the_other_chip_is_free(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    write_data(0x01);
    strobe(false, true, 0x01);
    assert_breach("write while busy");
    strobe(true, true, 0);
    assert_breach("read while busy");
    assert_int_equal(strobe(true, false, 0), 0x80);
    select_chips(CS2);
    strobe(false, true, 0x01);
    assert_no_breach();
    select_chips(CS1);
    write_data(0x02);
    assert_int_equal(dots_at(0, 0, 3), 4);
    assert_int_equal(dots_at(0, 1, 3), 2);
    assert_int_equal(dots_at(64, 0, 1), 1);
}

static void a_data_read_makes_the_chip_busy_and_a_status_read_does_not(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    read_status();
    assert_int_equal(strobe(true, false, 0), 0x00);
    read_data();
    assert_int_equal(strobe(true, false, 0), 0x80);
}

static void both_chips_can_be_written_but_not_read(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    select_chips(CS1 | CS2);
    write_data(0x01);
    assert_int_equal(dots_on(), 2);
    assert_no_breach();
    read_status();
    assert_breach("chip contention");
}

static void only_the_listed_codes_are_instructions(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    for (int code = 0; code < 256; code++) {
        command((uint8_t)code);
        if (code < 0x3e || (code >= 0x80 && code < 0xb8))
            assert_breach("undefined instruction");
        assert_no_breach();
    }
}

static void reset_blanks_the_glass_and_zeroes_the_start_line(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    write_data(0x01);
    command(0xc5);
    set_pins(RST_N, false);
    assert_int_equal(read_status(), 0x30);
    command(0x3f);
    assert_breach("access in reset");
    set_pins(RST_N, true);
    assert_int_equal(strobe(true, false, 0), 0x30);
    assert_int_equal(read_status(), 0x20);
    command(0x3f);
    assert_int_equal(dots_at(0, 0, 1), 1);
    assert_no_breach();
}

static void reset_has_a_least_length_and_a_wait_after_it(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    pulse_reset(US);
    next_strobe_after(8 * US);
    strobe(false, false, 0x3f);
    assert_no_breach();
    pulse_reset(US - 1);
    assert_too_short("reset pulse", US - 1, US);
    next_strobe_after(8 * US - 1);
    strobe(false, false, 0x3f);
    assert_too_short("wait after reset", 8 * US - 1, 8 * US);
}

static void power_on_needs_a_reset(void **state)
{
    (void)state;
    plug_in(PANEL("fdcg12864b"), CONFIG(0));
    select_chips(CS1);
    command(0x3f);
    assert_breach("power-on reset");
    plug_in(PANEL("fdcg12864b"), CONFIG(.start = LCDSIM_POWERED));
    select_chips(CS1);
    command(0x3f);
    assert_no_breach();
}

static unsigned power_on_dots(uint64_t seed)
{
    plug_in(PANEL("fdcg12864b"), CONFIG(.seed = seed));
    pulse_reset(US);
    select_chips(CS1 | CS2);
    command(0x3f);
    assert_in_range(dots_on(), 3800, 4400);
    return dots_at(0, 0, 32);
}

static void ram_starts_random_by_the_seed(void **state)
{
    (void)state;
    assert_int_equal(power_on_dots(1), power_on_dots(1));
    assert_int_not_equal(power_on_dots(1), power_on_dots(2));
}

static void each_kind_of_select_picks_its_chip(void **state)
{
    (void)state;
    static const struct {
        const char *panel, *cs;
        int levels[4]; /* for each chip from the left, and then for none; -1 if there is no such */
    } cases[] = {
        {"ks0108-128x64", "high", {CS1, CS2, -1, 0}},
        {"ks0108-128x64", "low", {CS2, CS1, -1, CS1 | CS2}},
        {"ks0108-128x64", "swapped", {CS2, CS1, -1, 0}},
        {"ks0108-128x64", "coded", {0, CS1, -1, -1}},
        {"ks0108-192x64", "high", {CS1, CS2, CS3, 0}},
        {"ks0108-192x64", "low", {CS2 | CS3, CS1 | CS3, CS1 | CS2, CS1 | CS2 | CS3}},
        {"ks0108-192x64", "swapped", {CS3, CS2, CS1, 0}},
        {"ks0108-192x64", "coded", {0, CS2, CS1, CS1 | CS2}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        start(PANEL(cases[i].panel, .cs = cases[i].cs), CONFIG(0));
        for (int chip = 0; chip < 4; chip++) {
            if (cases[i].levels[chip] < 0)
                continue;
            select_chips((uint8_t)cases[i].levels[chip]);
            write_data(1 << chip);
            assert_true(chip == 3 || dots_at(64 * chip, chip, 1));
        }
        assert_int_equal(dots_on(), bench.panel.chips);
        assert_no_breach();
    }
}

static void with_no_readback_a_read_is_a_write(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b", .readback = "0"), CONFIG(.floating = LCDSIM_FLOAT_HIGH));
    read_data();
    assert_breach("undriven write");
    assert_contains(bench.breach.text, "never to be read");
    assert_int_equal(dots_on(), 8);
}

static void counters_count_strobes_and_changes(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    const struct lcdsim_counters *counters = lcdsim_counters(bench.model);
    struct lcdsim_counters before = *counters;
    write_data(1);
    lcdsim_time changed = bench.strobe_ended;
    write_data(0);
    command(0x40);
    lcdsim_time written = bench.strobe_ended;
    read_data();
    for (int i = 0; i < 3; i++)
        read_status();
    assert_int_equal(counters->data_writes - before.data_writes, 2);
    assert_int_equal(counters->command_writes - before.command_writes, 1);
    assert_int_equal(counters->data_reads, 1);
    assert_int_equal(counters->status_reads, 3);
    assert_int_equal(counters->last_change, changed);
    assert_int_equal(counters->last_write, written);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_byte_runs_down_the_glass_and_the_column_wraps_in_its_page),
        cmocka_unit_test(display_off_keeps_the_ram_and_shows_in_the_status),
        cmocka_unit_test(the_start_line_scrolls_and_wraps),
        cmocka_unit_test(reads_lag_by_one_and_writes_do_not_refresh_the_latch),
        cmocka_unit_test(an_access_while_busy_is_lost_but_the_other_chip_is_free),
        cmocka_unit_test(a_data_read_makes_the_chip_busy_and_a_status_read_does_not),
        cmocka_unit_test(both_chips_can_be_written_but_not_read),
        cmocka_unit_test(only_the_listed_codes_are_instructions),
        cmocka_unit_test(reset_blanks_the_glass_and_zeroes_the_start_line),
        cmocka_unit_test(reset_has_a_least_length_and_a_wait_after_it),
        cmocka_unit_test(power_on_needs_a_reset),
        cmocka_unit_test(ram_starts_random_by_the_seed),
        cmocka_unit_test(each_kind_of_select_picks_its_chip),
        cmocka_unit_test(with_no_readback_a_read_is_a_write),
        cmocka_unit_test(counters_count_strobes_and_changes),
    };
    return cmocka_run_group_tests_name("model-ks0108", tests, NULL, NULL);
}

#include <string.h>

#include "bench.h"
#include "model/common/random.h"
#include "process.h"

static const char *const one_of_each[] = {"fdcg12864b", "fdcc1602g", "fecg240128a"};

static void faults_are_read_from_text(void **state)
{
    (void)state;
    struct lcdsim_fault fault;
    struct lcdsim_error error;
    assert_true(lcdsim_parse_fault("power@8.5us+2s", &fault, &error));
    assert_true(fault.kind == LCDSIM_FAULT_POWER && fault.start == 8500 * NS &&
                fault.duration == 2 * LCDSIM_S);
    assert_true(lcdsim_parse_fault("command=0x3e:2@1ms", &fault, &error));
    assert_true(fault.kind == LCDSIM_FAULT_COMMAND && fault.value == 0x3e && fault.chip == 2);
    assert_true(lcdsim_parse_fault("stuck@0", &fault, &error));
    assert_int_equal(fault.duration, 10 * MS);
    assert_true(lcdsim_parse_fault_at("stuck:2+3ms", 7, &fault, &error));
    assert_true(fault.start == 7 && fault.duration == 3 * MS && fault.chip == 2);
    assert_false(lcdsim_parse_fault_at("stuck@3ms", 7, &fault, &error));

    static const char *const bad[][2] = {
        {"glitch", "is not a fault"},     {"melt@1ms", "unknown fault 'melt'"},
        {"glitch@1", "is not a time"},    {"power@1ms+", "is not a time"},
        {"power@-1ms", "is not a time"},  {"data@1ms", "needs a byte"},
        {"data=256@1ms", "needs a byte"}, {"ram=1@1ms", "takes no value"},
        {"ram:0@1ms", "is not a chip"},   {"ram@99999999999999999999s", "too long"},
        {"ram@9999999s", "too long"}};
    for (size_t i = 0; i < COUNT(bad); i++) {
        assert_false(lcdsim_parse_fault(bad[i][0], &fault, &error));
        assert_contains(error.text, bad[i][1]);
    }
}

static void a_fault_in_the_past_or_on_a_missing_chip_is_refused(void **state)
{
    (void)state;
    struct lcdsim_error error;
    start(PANEL("fdcg12864b"), CONFIG(0));
    assert_false(lcdsim_inject(bench.model, &(struct lcdsim_fault){.start = 0}, &error));
    assert_contains(error.text, "past");
    assert_false(
        lcdsim_inject(bench.model, &(struct lcdsim_fault){.start = LCDSIM_S, .chip = 3}, &error));
    assert_contains(error.text, "chip 3");
}

static void a_glitch_is_one_write_chosen_by_the_seed(void **state)
{
    (void)state;
    const char *logs[20];
    int different = 0;
    for (size_t i = 0; i < COUNT(logs); i++) {
        plug_in(PANEL("fdcg12864b"), CONFIG(.seed = i / 2, .start = LCDSIM_POWERED));
        inject("glitch@0");
        logs[i] = format("%s", bench.log);
        const char *second = logs[i] + strlen("0 fault: glitch\n");
        assert_true(*second && !strchr(second, '\n')[1]);
        if (i % 2)
            assert_string_equal(logs[i], logs[i - 1]);
        different += strcmp(logs[i], logs[0]) != 0;
    }
    assert_true(different > 10);
}

static void stray_and_dropped_strobes_put_a_4_bit_bus_out_of_step(void **state)
{
    (void)state;
    static const char *const faults[] = {"glitch@0", "pulse=0x80@0", "drop@0"};
    for (size_t i = 0; i < COUNT(faults); i++) {
        start(PANEL("fdcc1602g", .bus = "4"), CONFIG(0));
        inject(faults[i]);
        write_text("ABAB");
        assert_null(strstr(shown_text(), "AB"));
        assert_no_breach();
    }
    start(PANEL("fdcc1602g", .bus = "4"), CONFIG(0));
    inject("command=0x82@0");
    inject("data=0x41@0");
    write_text("B");
    assert_memory_equal(shown_text(), "  AB ", 5);
}

static void power_loss_blanks_and_comes_back_off_needing_no_reset_pulse(void **state)
{
    (void)state;
    static const uint8_t display_on[] = {0x3f, 0x0c, 0x98};
    for (size_t i = 0; i < COUNT(one_of_each); i++) {
        start(PANEL(one_of_each[i]), CONFIG(.floating = LCDSIM_FLOAT_LOW));
        inject("power@0+5ms");
        assert_int_equal(read_status(), 0);
        pass(300 * MS);
        assert_int_equal(dots_on(), 0);
        command(display_on[i]);
        assert_true(dots_on() > 50);
        assert_no_breach();
    }
}

static void a_slow_ramp_leaves_any_state_that_initialising_cures(void **state)
{
    (void)state;
    int showing = 0;
    for (uint64_t seed = 0; seed < 30; seed++) {
        plug_in(PANEL("hd44780-8x1", .bus = "4"), CONFIG(.seed = seed));
        inject("ramp@0+15ms");
        pass(15 * MS);
        showing += dots_on() > 0;
        initialise();
        write_text("ok");
        assert_string_equal(shown_text(), "ok      \n");
    }
    assert_in_range(showing, 3, 27);
}

static void unplugged_the_panel_keeps_its_picture_and_the_bus_floats(void **state)
{
    (void)state;
    for (int high = 0; high < 2; high++) {
        start(PANEL("fdcc1602g"), CONFIG(.floating = high ? LCDSIM_FLOAT_HIGH : LCDSIM_FLOAT_LOW));
        write_text("a");
        inject("unplug@0+1ms");
        write_text("b");
        assert_int_equal(read_status(), high ? 0xff : 0);
        pass(MS);
        write_text("c");
        assert_memory_equal(shown_text(), "ac ", 3);
    }
    start(PANEL("fdcc1602g"), CONFIG(.floating = LCDSIM_FLOAT_NOISE));
    inject("unplug@0");
    assert_int_not_equal(read_status() << 8 | read_status(), read_status() << 8 | read_status());
}

static void a_stuck_panel_reads_busy_and_takes_nothing(void **state)
{
    (void)state;
    static const uint8_t stuck[] = {0x80, 0x80, 0xa0};
    for (size_t i = 0; i < COUNT(one_of_each); i++) {
        start(PANEL(one_of_each[i]), CONFIG(0));
        uint8_t ready = read_status();
        inject("stuck@0+1ms");
        inject("stuck@0+2ms");
        pass(MS);
        assert_int_equal(read_status(), stuck[i]);
        write_data(0x41);
        assert_int_equal(lcdsim_counters(bench.model)->excused, 1);
        pass(MS);
        assert_int_equal(read_status(), ready);
        assert_int_equal(dots_on(), 0);
    }
}

static void a_ram_fault_shows_on_the_glass(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(one_of_each); i++) {
        for (uint64_t seed = 0; seed < 12; seed++) {
            start(PANEL(one_of_each[i]), CONFIG(.seed = seed));
            if (bench.panel.controller == LCDSIM_T6963C) {
                command_with(0x24, 0);
                command(0xb0);
            }
            write_text("some text");
            struct lcdsim_glass before, after;
            lcdsim_glass(bench.model, &before);
            inject("ram:1@0");
            lcdsim_glass(bench.model, &after);
            assert_false(lcdsim_same_glass(&before, &after));
        }
    }
}

static uint8_t connector_ctl;

static void note_connector(void *context, lcdsim_time time, uint8_t ctl, uint8_t db, bool led)
{
    (void)context, (void)time, (void)db, (void)led;
    connector_ctl = ctl;
}

static void a_reset_pulls_the_pins_high_and_e_falls_at_its_end(void **state)
{
    (void)state;
    start(PANEL("fdcc1602g", .readback = "0"), CONFIG(.observer.connector = note_connector));
    set_pins(RS, false);
    inject("reset@1us+1ms");
    assert_false(lcdsim_host_in_reset(bench.model));
    pass(US);
    assert_true(lcdsim_host_in_reset(bench.model));
    assert_int_equal(connector_ctl & (RS | RW | E), RS | E);
    pass(MS);
    assert_false(lcdsim_host_in_reset(bench.model));
    assert_memory_equal(shown_text(), "█ ", strlen("█ "));
    assert_true(lcdsim_counters(bench.model)->excused > 0);
    assert_no_breach();
}

static void one_chip_can_be_reset(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    inject("chip-reset:2@0");
    assert_int_equal(read_status(), 0x00);
    select_chips(CS2);
    assert_int_equal(read_status(), 0x20);
}

static void no_fault_excuses_bad_timing_that_it_cannot_cause(void **state)
{
    (void)state;
    static const char *const faults[] = {"ram@0", "glitch@0", "stuck@0", "reset@0+1us"};
    for (size_t i = 0; i < COUNT(faults); i++) {
        start(PANEL("fdcg12864b"), CONFIG(0));
        miswire("d0=open");
        inject(faults[i]);
        bench.shape.pulse = 400 * NS;
        command(0);
        assert_breach("E high");
    }
}

static void miswired_data_lines_spoil_writes_and_reads(void **state)
{
    (void)state;
    static const struct {
        const char *wiring;
        uint8_t sent, stored, read;
    } cases[] = {{"d0=stuck-low", 0x0f, 0x0e, 0x0e},
                 {"d7=stuck-high", 0x0f, 0x8f, 0x8f},
                 {"d5=open", 0x0f, 0x2f, 0x2f},
                 {"d3=bridge-d4", 0x0f, 0x07, 0x07},
                 {"D2=Swap-D5", 0x0f, 0x2b, 0x0f}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        start(PANEL("fecg240128a"), CONFIG(.floating = LCDSIM_FLOAT_HIGH));
        command_with(0x24, 0);
        command(0xb0);
        miswire(cases[i].wiring);
        write_data(cases[i].sent);
        assert_int_equal(dots_at(0, 0, 8), cases[i].stored);
        static const char *const read_back[] = {"command=0xb2@0", "data=0@0", "data=0@0",
                                                "command=0x24@0", "command=0xc5@0"};
        for (size_t step = 0; step < COUNT(read_back); step++)
            inject(read_back[step]);
        assert_int_equal(read_data(), cases[i].read);
    }
}

static void noise_on_an_open_line_is_not_blamed_on_the_host(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(.floating = LCDSIM_FLOAT_NOISE));
    miswire("d0=open");
    for (int i = 0; i < 64; i++)
        write_data(0);
    assert_in_range(dots_on(), 16, 48);
    assert_no_breach();
}

static void chips_can_be_dead_or_selected_or_strapped_otherwise(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(.floating = LCDSIM_FLOAT_HIGH));
    miswire("cs=swapped");
    write_data(1);
    assert_int_equal(dots_at(64, 0, 1), 1);
    miswire("chip2=dead");
    assert_int_equal(read_status(), 0xff);

    start(PANEL("fecg240128a"), CONFIG(0));
    miswire("fs=high");
    apply();
    assert_int_equal(strcspn(shown_text(), "\n"), 40);
    miswire("fs=low");
    apply();
    assert_int_equal(strcspn(shown_text(), "\n"), 30);

    static const char *const bad[] = {"", "d8=open", "d1=swap-d1", "d1=", "chip2=dead", "cs=low"};
    struct lcdsim_error error;
    for (size_t i = 0; i < COUNT(bad); i++)
        assert_false(lcdsim_miswire(bench.model, bad[i], &error));
}

static void a_small_ram_repeats(void **state)
{
    (void)state;
    for (int small = 0; small < 2; small++) {
        start(PANEL("t6963c-128x64"), CONFIG(0));
        if (small)
            miswire("ram=4k");
        command_with(0x24, 0x1000);
        write_data(0xa5);
        command(0xc0);
        assert_int_equal(dots_at(0, 0, 8), small ? 0xa5 : 0);
    }
}

/* Whatever came before, initialising by the book must leave a working panel. */
static void a_panel_survives_noise_on_every_pin(void **state)
{
    (void)state;
    static const char *const panels[] = {"ks0108-192x64", "hd44780-40x4", "t6963c-160x128"};
    for (size_t i = 0; i < COUNT(panels); i++) {
        struct random random = {i};
        plug_in(PANEL(panels[i]), CONFIG(.seed = i, .busy = US));
        struct lcdsim_pins idle = bench.pins;
        for (int step = 0; step < 20000; step++) {
            bench.pins.db = random_byte(&random);
            bench.pins.db_oe = random_below(&random, 4);
            bench.pins.ctl = (bench.pins.ctl ^ 1 << random_below(&random, 7)) | RST_N;
            apply();
            pass(random_below(&random, 10000) * NS);
            if (step % 500 == 0)
                inject(step % 1000 ? "ram@0" : "ramp@0+1us");
            if (step % 500 == 499)
                assert_in_range(dots_on(), 0, bench.panel.width * bench.panel.height);
        }
        bench.pins = idle;
        apply();
        pass(LCDSIM_S);
        bench.breach_count = 0;
        initialise();
        assert_no_breach();
        assert_int_equal(dots_on(), 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(faults_are_read_from_text),
        cmocka_unit_test(a_fault_in_the_past_or_on_a_missing_chip_is_refused),
        cmocka_unit_test(a_glitch_is_one_write_chosen_by_the_seed),
        cmocka_unit_test(stray_and_dropped_strobes_put_a_4_bit_bus_out_of_step),
        cmocka_unit_test(power_loss_blanks_and_comes_back_off_needing_no_reset_pulse),
        cmocka_unit_test(a_slow_ramp_leaves_any_state_that_initialising_cures),
        cmocka_unit_test(unplugged_the_panel_keeps_its_picture_and_the_bus_floats),
        cmocka_unit_test(a_stuck_panel_reads_busy_and_takes_nothing),
        cmocka_unit_test(a_ram_fault_shows_on_the_glass),
        cmocka_unit_test(a_reset_pulls_the_pins_high_and_e_falls_at_its_end),
        cmocka_unit_test(one_chip_can_be_reset),
        cmocka_unit_test(no_fault_excuses_bad_timing_that_it_cannot_cause),
        cmocka_unit_test(miswired_data_lines_spoil_writes_and_reads),
        cmocka_unit_test(noise_on_an_open_line_is_not_blamed_on_the_host),
        cmocka_unit_test(chips_can_be_dead_or_selected_or_strapped_otherwise),
        cmocka_unit_test(a_small_ram_repeats),
        cmocka_unit_test(a_panel_survives_noise_on_every_pin),
    };
    return cmocka_run_group_tests_name("model-faults", tests, NULL, NULL);
}

/* The SoC's hardware as a program meets it: time, interrupts, the UART and the address map. */
#include <string.h>

#include "check.h"
#include "simulate.h"

#define PANEL "fdcg12864b"

static void delays_and_microseconds_are_right_at_any_clock(void **state)
{
    (void)state;
    const char *source = "tests/soc/programs/delay.c";
    assert_string_equal(SIMULATE(PANEL, source, "-DHZ=24000000").outcome.out, "checked\n");
    assert_string_equal(
        SIMULATE(PANEL, source, "-DHZ=99532800", "--clk-hz", "99532800").outcome.out, "checked\n");
}

static void timer_ticks_without_drift_or_damage(void **state)
{
    (void)state;
    assert_string_equal(SIMULATE(PANEL, "tests/soc/programs/timer.c").outcome.out, "checked\n");
}

static void late_ticks_keep_the_phase_and_the_shortest_period_is_served(void **state)
{
    (void)state;
    const char *source = "tests/soc/programs/late_ticks.c";
    assert_string_equal(SIMULATE(PANEL, source, "--time-limit", "50ms").outcome.out, "checked\n");
    assert_string_equal(SIMULATE(PANEL, source, "--fast").outcome.out, "checked\n");
}

static void core_interrupt_reaches_its_handler(void **state)
{
    (void)state;
    const char *source = program("static volatile int calls;"
                                 "static void sent(void *lcd) { lcdfb_set_interrupts(lcd, 0);"
                                 "    calls += lcdfb_events(lcd) == LCDFB_SENT ? 1 : 100; }"
                                 "int main(void) { static struct lcdfb lcd;"
                                 "    lcdfb_open(&lcd, SOC_LCD0);"
                                 "    if (soc_attach_lcd(SOC_LCD0 + 4, sent, &lcd)) return 1;"
                                 "    soc_attach_lcd(SOC_LCD0, sent, &lcd);"
                                 "    lcd.canvas.pixels[0] = 0xF0;"
                                 "    lcdfb_set_interrupts(&lcd, LCDFB_SENT);"
                                 "    while (!calls) ;"
                                 "    soc_delay_us(100); printf(\"%d\", calls); }");
    struct simulation run = SIMULATE(PANEL, source);
    assert_string_equal(run.outcome.out, "1");
    assert_int_equal(count_dots(run.dots), 4);
}

static void input_waits_in_order_while_the_program_is_busy(void **state)
{
    (void)state;
    char input[601] = "";
    for (int i = 0; i < 600; i++)
        input[i] = (char)(' ' + i * 7 % 95);
    write_file(scratch_path("input"), input, 600);
    const char *source = program("int main(void) { soc_delay_us(5000);"
                                 "    for (int i = 0; i < 600; i++) putchar(getchar());"
                                 "    return soc_poll_key() != -1; }");
    struct outcome outcome = RUN(600, "sh", "-c", "\"$0\" sim --panel " PANEL " \"$1\" <\"$2\"",
                                 lcdfb_command(), source, scratch_path("input"));
    assert_succeeded(outcome);
    assert_string_equal(outcome.out, input);
}

static void empty_slot_has_no_core(void **state)
{
    (void)state;
    SIMULATE(PANEL, program("int main(void) { struct lcdfb lcd;"
                            "    return lcdfb_init(&lcd, SOC_LCD1) != LCDFB_NO_CORE ||"
                            "           lcdfb_init(&lcd, SOC_LCD2) != LCDFB_NO_CORE; }"));
}

static void every_gap_in_the_map_is_a_wild_address(void **state)
{
    (void)state;
    static const char *const addresses[] = {"0x00000000", "0x10002000", "0x20000000", "0x40020000",
                                            "0x80000100", "0x90008000", "0x90010000", "0xfffffffc"};
    for (size_t i = 0; i < COUNT(addresses); i++) {
        const char *source = program(
            format("int main(void) { int *volatile p = (int *)%s; *p = 1; }", addresses[i]));
        struct outcome outcome = TRY_SIMULATE(PANEL, source).outcome;
        assert_contains(outcome.err, format("store to the wild address %s", addresses[i]));
        assert_int_equal(outcome.status, 1);
    }
}

/* While the FPGA configures, its pins are pulled high; they fall as the design starts. */
static void picture_is_right_after_the_fpga_reconfigures(void **state)
{
    (void)state;
    static const char *const panels[] = {"fdcg12864b", "fdcc1602g", "fecg240128a"};
    const char *source = program("int main(void) { struct lcdfb lcd; lcdfb_open(&lcd, SOC_LCD0);"
                                 "    if (lcd.canvas.pixels) memset(lcd.canvas.pixels, 0x35, 999);"
                                 "    else memcpy(lcd.text.cells, \"again\", 5);"
                                 "    return lcdfb_sync(&lcd); }");
    for (size_t i = 0; i < COUNT(panels); i++) {
        struct dots undisturbed = SIMULATE(panels[i], source).dots;
        assert_true(count_dots(undisturbed) > 0);
        assert_dots_equal(SIMULATE(panels[i], source, "--fault", "reset@44ms+5ms").dots,
                          undisturbed);
    }
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(delays_and_microseconds_are_right_at_any_clock),
        cmocka_unit_test(timer_ticks_without_drift_or_damage),
        cmocka_unit_test(late_ticks_keep_the_phase_and_the_shortest_period_is_served),
        cmocka_unit_test(core_interrupt_reaches_its_handler),
        cmocka_unit_test(input_waits_in_order_while_the_program_is_busy),
        cmocka_unit_test(empty_slot_has_no_core),
        cmocka_unit_test(every_gap_in_the_map_is_a_wild_address),
        cmocka_unit_test(picture_is_right_after_the_fpga_reconfigures),
    };
    cmocka_set_test_filter(argc > 1 ? argv[1] : "*");
    return cmocka_run_group_tests(tests, NULL, NULL);
}

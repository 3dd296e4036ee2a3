/* The models with the real cores and driver, through `lcdfb sim`: unlisted sizes, the settings that
 * each make of HD44780 needs, and what an injected fault does not excuse. */
#include <string.h>

#include "check.h"
#include "simulate.h"

#define MAIN(body)                                                                                 \
    program("int main(void) { struct lcdfb lcd; if (lcdfb_init(&lcd, SOC_LCD0)) return 2;" body    \
            "return lcdfb_sync(&lcd); }")

static void a_character_panel_of_any_size_shows_its_corners(void **state)
{
    (void)state;
    static const struct {
        const char *panel;
        int columns, rows;
    } sizes[] = {{"hd44780-27x4", 27, 4}, {"hd44780-80x1", 80, 1}};
    const char *source = MAIN("lcdfb_print(&lcd, 0, 0, \"a\");"
                              "lcdfb_print(&lcd, lcd.text.columns - 1, lcd.text.rows - 1, \"z\");");
    for (size_t i = 0; i < COUNT(sizes); i++) {
        char wanted[200] = "";
        for (int row = 0; row < sizes[i].rows; row++)
            strcat(wanted, format("%*s\n", sizes[i].columns, row + 1 == sizes[i].rows ? "z" : ""));
        wanted[0] = 'a';
        assert_string_equal(SIMULATE(sizes[i].panel, source).cells, wanted);
    }
}

static void a_graphic_panel_of_any_size_shows_its_corners(void **state)
{
    (void)state;
    static const struct {
        const char *panel, *option;
        int width, height;
    } sizes[] = {{"t6963c-160x80", "--ram=4k", 160, 80},
                 {"t6963c-128x160", "--margin=300ns", 128, 160},
                 {"ks0108-64x48", "--cs=low", 64, 48}};
    const char *source =
        MAIN("struct lcdfb_canvas *c = &lcd.canvas; lcdfb_pixel(c, 0, 0, LCDFB_SET);"
             "lcdfb_pixel(c, lcdfb_width(c) - 1, lcdfb_height(c) - 1, LCDFB_SET);");
    for (size_t i = 0; i < COUNT(sizes); i++) {
        struct dots dots = SIMULATE(sizes[i].panel, source, sizes[i].option).dots;
        assert_int_equal(dots.width, sizes[i].width);
        assert_int_equal(dots.height, sizes[i].height);
        assert_true(dot_at(dots, 0, 0) && dot_at(dots, dots.width - 1, dots.height - 1));
        assert_int_equal(count_dots(dots), 2);
    }
    assert_int_equal(
        count_dots(SIMULATE(sizes[0].panel, source, "--ram=4k", "--miswire=ram=4k").dots), 2);
}

static void an_hd44780_named_by_its_size_suits_every_make(void **state)
{
    (void)state;
    static const char *const parts[] = {"hd44780u", "ks0066u", "st7066u"};
    static const char *const corners[] = {"fast", "typical", "slow"};
    for (size_t i = 0; i < COUNT(parts); i++)
        for (size_t j = 0; j < COUNT(corners); j++)
            assert_contains(SIMULATE("hd44780-16x2", "sw/examples/hello.c", "--part", parts[i],
                                     "--corner", corners[j])
                                .cells,
                            "Hello");
}

#define FOR_ALL "--poll-after=120us", "--margin=1.4us"

/* The fdcc1602g has the timing of an SPLC780D, which breaks each rule until an option keeps it.
 * Where in a poll the busy time ends decides how soon the next write follows it, so the KS0066U is
 * tried at more than one speed. */
static void each_make_of_hd44780_is_satisfied_by_its_settings(void **state)
{
    (void)state;
    static const struct {
        const char *part, *options[3];
        const char *broken_rule;
    } runs[] = {
        {"st7066u", {"--corner=typical"}, "wait before status"},
        {"st7066u", {"--corner=slow", "--poll-after=80us"}, NULL},
        {"hd44780u", {"--corner=typical"}, "address counter delay"},
        {"hd44780u", {"--corner=typical", "--poll-after=80us"}, NULL},
        {"hd44780u", {"--corner=slow", "--poll-after=80us"}, "address counter delay"},
        {"ks0066u", {"--corner=slow"}, "wait after busy"},
        {"ks0066u", {"--corner=slow", "--poll-after=80us"}, "wait after busy"},
        {"ks0066u", {"--corner=slow", "--margin=1.4us"}, NULL},
        {"ks0066u", {"--busy=98us", "--margin=1.4us"}, NULL},
        {"ks0066u", {"--corner=typical", "--margin=1.4us"}, NULL},
        {"st7066u", {"--corner=slow", FOR_ALL}, NULL},
        {"hd44780u", {"--corner=slow", FOR_ALL}, NULL},
        {"ks0066u", {"--corner=slow", FOR_ALL}, NULL},
    };
    const char *source =
        MAIN("lcdfb_print(&lcd, 0, 0, \"Sixteen letters!\");"
             "if (lcdfb_sync(&lcd) || lcdfb_raw_begin(&lcd) ||"
             "    lcdfb_raw_command(&lcd, 0, 0x02) || lcdfb_raw_end(&lcd)) return 3;");
    for (size_t i = 0; i < COUNT(runs); i++) {
        const char *const *options = runs[i].options;
        const char *end = runs[i].broken_rule ? "--run-for=150ms" : "--time-limit=1s";
        struct simulation run = TRY_SIMULATE("fdcc1602g", source, "--part", runs[i].part, end,
                                             options[0], options[1], options[2]);
        if (runs[i].broken_rule) {
            assert_int_equal(run.outcome.status, 1);
            assert_contains(run.outcome.err, runs[i].broken_rule);
        } else {
            assert_succeeded(run.outcome);
            assert_contains(run.cells, "Sixteen letters!");
        }
    }
    assert_refused(TRY_SIMULATE("fdcg12864b", source, "--part=st7066u").outcome,
                   "one kind of KS0108");
}

static void a_fault_does_not_excuse_the_programs_own_breach(void **state)
{
    (void)state;
    static const char *const runs[][2] = {{"fdcg12864b", "--fault=ram@1ms"},
                                          {"fdcc1602g", "--fault=glitch@1ms"},
                                          {"fecg240128a", "--miswire=fs=low"}};
    const char *source = MAIN("if (lcdfb_raw_begin(&lcd) || lcdfb_raw_command(&lcd, 0, 0x00) ||"
                              "    lcdfb_raw_end(&lcd)) return 3;");
    for (size_t i = 0; i < COUNT(runs); i++) {
        struct outcome outcome = TRY_SIMULATE(runs[i][0], source, runs[i][1]).outcome;
        assert_int_equal(outcome.status, 1);
        assert_contains(outcome.err, "1 breach of undefined instruction");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_character_panel_of_any_size_shows_its_corners),
        cmocka_unit_test(a_graphic_panel_of_any_size_shows_its_corners),
        cmocka_unit_test(an_hd44780_named_by_its_size_suits_every_make),
        cmocka_unit_test(each_make_of_hd44780_is_satisfied_by_its_settings),
        cmocka_unit_test(a_fault_does_not_excuse_the_programs_own_breach),
    };
    return cmocka_run_group_tests_name("model-runs", tests, NULL, NULL);
}

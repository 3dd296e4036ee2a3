/* Drawing on the soft core, as the simulated glass shows it. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "manual.h"
#include "past_the_edges.h"
#include "simulate.h"

#define REDRAW "tests/graphics/programs/redraw.c"

static void drawing_off_screen_shows_a_crop_and_leaves_the_registers(void **state)
{
    (void)state;
    struct simulation run = SIMULATE("fdcg12864b", "tests/graphics/programs/off_screen.c");
    static uint8_t pixels[256][64];
    struct lcdfb_canvas large = {.pixels = pixels[0], .width = 512, .height = 256, .stride = 64};
    draw_past_the_edges(&large, 96, 70);
    assert_dots_equal(run.dots, (struct dots){128, 64, 64, &pixels[70][96 / 8]});
}

/* Counts the writes to display RAM: those that are not to the changing digit, and those that are.
 */
static void count_writes(const char *panel, int last_digit, bool (*changing)(const char *line),
                         int counts[2])
{
    const char *log = scratch_path("bus.log");
    SIMULATE(panel, REDRAW, format("-DLAST_DIGIT=%d", last_digit), "--log", log);
    FILE *file = fopen(log, "r");
    assert_non_null(file);
    counts[0] = counts[1] = 0;
    for (char line[200]; fgets(line, sizeof line, file);)
        if (strstr(line, "  write 0x"))
            counts[changing(line)]++;
    fclose(file);
}

static bool in_digit_cell(const char *line)
{
    return strstr(line, "at DDRAM 0x08") != NULL;
}

static bool in_digit_columns(const char *line)
{
    const char *place = strstr(line, "at page 0, column ");
    int column = place ? atoi(strrchr(place, ' ')) : -1;
    return strstr(line, "chip 1") && column >= 48 && column < 54;
}

static void redrawing_everything_sends_only_the_digit_that_changed(void **state)
{
    (void)state;
    int first[2], all[2];
    count_writes("fdcc1602g", 0, in_digit_cell, first);
    count_writes("fdcc1602g", 3, in_digit_cell, all);
    assert_int_equal(all[false], first[false]);
    assert_int_equal(all[true], first[true] + 3);

    count_writes("fdcg12864b", 0, in_digit_columns, first);
    count_writes("fdcg12864b", 3, in_digit_columns, all);
    assert_int_equal(all[false], first[false]);
    assert_true(all[true] >= first[true] + 3);
}

static void a_task_that_draws_from_an_interrupt_keeps_its_period_and_loses_nothing(void **state)
{
    (void)state;
    struct simulation run = SIMULATE("fdcc1602g", REDRAW, "-DINTERRUPTED");
    assert_string_equal(run.cells, "Steady 24\uFFFDC     \ntick 40         \n");
    assert_in_range(atoi(run.outcome.out), 1900, 2100);

    run = SIMULATE("fdcg12864b", REDRAW, "-DINTERRUPTED", "--corner", "slow");
    uint8_t pixels[64][16] = {{0}};
    struct lcdfb_canvas expected = {.pixels = pixels[0], .width = 128, .height = 64, .stride = 16};
    lcdfb_draw_text(&expected, 0, 0, &lcdfb_font_6x8, "Steady 24°C\n\n\n\n\n\n\ntick 40",
                    LCDFB_SET);
    assert_dots_equal(run.dots, (struct dots){128, 64, 16, pixels[0]});
    assert_in_range(atoi(run.outcome.out), 1900, 2100);
}

/* Each line is a double's bits, a precision, and what lcdfb_printf made of them. */
static void printf_on_the_soft_core_gives_the_hosts_digits(void **state)
{
    (void)state;
    const char *line =
        SIMULATE("fdcc1602g", "tests/graphics/programs/digits.c", "--fast").outcome.out;
    int lines = 0;
    for (; *line; line = strchr(line, '\n') + 1, lines++) {
        unsigned long long bits;
        int places;
        char seen[32];
        double value;
        assert_int_equal(sscanf(line, "%llx %d %31s", &bits, &places, seen), 3);
        memcpy(&value, &bits, sizeof value);
        assert_string_equal(seen, format("%.*f", places, value));
    }
    assert_int_equal(lines, 600);
}

static void the_manuals_examples_run(void **state)
{
    (void)state;
    const char *body = "", *block;
    for (int n = 0; (block = example("docs/graphics.md", "c", n)); n++)
        body = format("%s{%s}", body, block);
    const char *source = program(format(
        "static void draw_everything(struct lcdfb_canvas *on) { lcdfb_rect(on, 1, 1, 9, 9, 1); }\n"
        "int main(void) { static uint8_t buffer[1024]; struct lcdfb lcd;\n"
        "lcdfb_init(&lcd, SOC_LCD0); %s return lcdfb_sync(&lcd); }\n",
        body));
    assert_int_equal(count_dots(SIMULATE("fdcg12864b", source, "--fast", WERROR).dots), 32);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(drawing_off_screen_shows_a_crop_and_leaves_the_registers),
        cmocka_unit_test(redrawing_everything_sends_only_the_digit_that_changed),
        cmocka_unit_test(a_task_that_draws_from_an_interrupt_keeps_its_period_and_loses_nothing),
        cmocka_unit_test(printf_on_the_soft_core_gives_the_hosts_digits),
        cmocka_unit_test(the_manuals_examples_run),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

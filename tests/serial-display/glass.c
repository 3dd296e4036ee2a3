/* The serial display on each kind of panel. */
#include <string.h>

#include <lcdfb.h>

#include "check.h"
#include "simulate.h"

/* Text and symbols, then a glyph that is defined again while it shows, and the block. */
#define SCREEN                                                                                     \
    "type \"Hi \\3372\\176\\376G\\1\\2\\376N\\3\\1\\1\\1\\1\\1\\1\\1\\1\\3\\377\"\n"               \
    "wait 100ms\n"                                                                                 \
    "type \"\\376N\\3\\30\\30\\30\\30\\0\\0\\0\\0\"\n"

static struct simulation run_script(const char *panel, const char *steps, const char *rom)
{
    const char *script = scratch_file("steps", format("wait 100ms\n%swait 100ms\n", steps));
    return SIMULATE(panel, "--app", "serial-display", "--fast", "-Wextra", WERROR, "--script",
                    script, rom ? "--rom" : NULL, rom);
}

static int dots_in(struct dots dots, int left, int top, int width, int height)
{
    int count = 0;
    for (int y = top; y < top + height; y++)
        for (int x = left; x < left + width; x++)
            count += dot_at(dots, x, y);
    return count;
}

static void it_shows_its_size_until_the_host_speaks(void **state)
{
    (void)state;
    assert_string_equal(run_script("fdcc1602g", "", NULL).cells,
                        "16x2            \n                \n");
}

static void a_canvas_shows_text_glyphs_and_the_cursor(void **state)
{
    (void)state;
    static uint8_t pixels[64 * 16];
    struct lcdfb lcd = {.canvas = {pixels, 128, 64, .stride = 16}};
    lcdfb_print(&lcd, 0, 0, "Hi °2→");
    lcdfb_fill_rect(&lcd.canvas, 0, 8, 2, 4, LCDFB_SET);
    lcdfb_fill_rect(&lcd.canvas, 6, 8, 5, 8, LCDFB_SET);
    lcdfb_fill_rect(&lcd.canvas, 12, 15, 5, 1, LCDFB_SET);
    static const char *const panels[] = {"fdcg12864b", "sh1106-128x64"};
    for (size_t i = 0; i < COUNT(panels); i++)
        assert_dots_equal(run_script(panels[i], "type \"\\376J\"\n" SCREEN, NULL).dots,
                          (struct dots){128, 64, 16, pixels});
}

static void character_panels_show_the_same_with_either_rom(void **state)
{
    (void)state;
    static const char *const roms[] = {"a00", "a02"};
    for (size_t i = 0; i < COUNT(roms); i++) {
        struct simulation run = run_script("fdcc1602g", SCREEN, roms[i]);
        assert_contains(run.cells, i ? "Hi °2→ " : "2→ ");
        int width = (run.dots.width + 1) / 16, top = run.dots.height - 8;
        assert_int_equal(dots_in(run.dots, 0, top, 2, 4), 8);
        assert_int_equal(dots_in(run.dots, 0, top, 5, 8), 8);
        assert_int_equal(dots_in(run.dots, width, top, 5, 8), 40);
    }
}

static void wider_cells_spread_a_glyph(void **state)
{
    (void)state;
    struct simulation run = run_script("fecg240128a", SCREEN, NULL);
    assert_contains(run.cells, "Hi ");
    assert_int_equal(dots_in(run.dots, 0, 8, 3, 4), 12);
    assert_int_equal(dots_in(run.dots, 0, 8, 8, 8), 12);
    assert_int_equal(dots_in(run.dots, 8, 8, 8, 8), 7 * 8);
}

static void a_cut_off_command_is_dropped_and_a_button_is_a_key(void **state)
{
    (void)state;
    struct simulation run = run_script(
        "fdcc1602g", "type \"\\376N\\1\\2\"\nwait 300ms\ntype \"ok\\3767\"\npress 2\n", NULL);
    assert_string_equal(run.cells, "ok              \n                \n");
    assert_string_equal(run.outcome.out, "4B");
}

/* Each pattern, over and over with no pause, and then a query. The simulator holds stdin back when
   the queue is full, so an answer that is not late shows that a board would have lost nothing. */
static void the_slowest_streams_do_not_fill_the_queue(void **state)
{
    (void)state;
    enum { BYTES = 1400, WIRE_MS = BYTES * 10000 / 19200, QUEUE_MS = 255 * 10000 / 19200 };
    static const char *const panels[] = {"fecg240128a", "fdcg12864b", "fdcc1602g"};
    static const char *const patterns[] = {"\337\341\364\176\340\366\367", "\364\n\341\n\n"};
    for (size_t i = 0; i < COUNT(panels) * COUNT(patterns); i++) {
        const char *pattern = patterns[i % COUNT(patterns)];
        char stream[BYTES + 3] = {[BYTES] = '\376', '6'};
        for (size_t n = 0; n < BYTES; n++)
            stream[n] = pattern[n % strlen(pattern)];
        struct outcome outcome =
            SHELL(300, "\"$1\" sim --panel $2 --app serial-display --fast --run-for $3 <\"$4\"",
                  lcdfb_command(), panels[i / COUNT(patterns)],
                  format("%dms", WIRE_MS + QUEUE_MS / 2), scratch_file("stream", stream));
        assert_succeeded(outcome);
        assert_string_equal(outcome.out, "\20");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_shows_its_size_until_the_host_speaks),
        cmocka_unit_test(a_canvas_shows_text_glyphs_and_the_cursor),
        cmocka_unit_test(character_panels_show_the_same_with_either_rom),
        cmocka_unit_test(wider_cells_spread_a_glyph),
        cmocka_unit_test(a_cut_off_command_is_dropped_and_a_button_is_a_key),
        cmocka_unit_test(the_slowest_streams_do_not_fill_the_queue),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

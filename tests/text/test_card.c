/* The test card on panels that are wired rightly and wrongly: the signs that the manual lists. */
#include <string.h>

#include <lcdfb.h>

#include "check.h"
#include "simulate.h"

#define CARD "tests/text/programs/card.c"

static bool is_line(struct dots dots, int x)
{
    for (int y = 1; y < dots.height - 1; y++)
        if (!dot_at(dots, x, y))
            return false;
    return true;
}

/* Where a word of lcdfb_font_6x8 starts, or -1. */
static int find_word(struct dots dots, int top, const char *word)
{
    uint8_t pixels[8][8] = {{0}};
    struct lcdfb_canvas drawn = {.pixels = pixels[0], .width = 64, .height = 8, .stride = 8};
    lcdfb_draw_text(&drawn, 0, 0, &lcdfb_font_6x8, word, LCDFB_SET);
    int width = lcdfb_text_width(&lcdfb_font_6x8, word);
    for (int left = 0; left + width <= dots.width; left++) {
        int wrong = 0;
        for (int y = 0; y < 8; y++)
            for (int x = 0; x < width; x++)
                wrong += dot_at(dots, left + x, top + y) != lcdfb_get_pixel(&drawn, x, y);
        if (!wrong)
            return left;
    }
    return -1;
}

static void assert_whole(struct dots dots)
{
    for (int x = 0; x < dots.width; x++)
        assert_int_equal(is_line(dots, x), x == 0 || x == dots.width - 1);
    assert_in_range(find_word(dots, 3, "LEFT"), 0, 8);
    assert_in_range(find_word(dots, 3, "RIGHT"), dots.width - 40, dots.width);
}

static void swapped_halves_put_the_border_in_the_middle(void **state)
{
    (void)state;
    struct dots dots = SIMULATE("fdcg12864b", CARD).dots;
    assert_whole(dots);
    assert_in_range(find_word(dots, 35, "chip 1"), 0, 63);
    assert_in_range(find_word(dots, 35, "chip 2"), 64, 127);

    static const char *const wirings[] = {"cs=swapped", "cs=low"};
    for (size_t i = 0; i < COUNT(wirings); i++) {
        dots = SIMULATE("fdcg12864b", CARD, "--miswire", wirings[i]).dots;
        assert_true(is_line(dots, 63) && is_line(dots, 64) && !is_line(dots, 0));
        assert_in_range(find_word(dots, 3, "RIGHT"), 0, 63);
        assert_in_range(find_word(dots, 35, "chip 1"), 64, 127);
    }
}

static void the_wrong_font_strap_moves_the_border_and_breaks_the_words(void **state)
{
    (void)state;
    struct simulation run = SIMULATE("fecg240128a", CARD);
    assert_whole(run.dots);
    assert_contains(run.cells, "£\uFFFD ¥\uFFFD T6963C");
    struct dots dots = SIMULATE("fecg240128a", CARD, "--miswire", "fs=high").dots;
    assert_true(is_line(dots, 179) && !is_line(dots, 0) && !is_line(dots, 239));
    assert_int_equal(find_word(dots, 3, "RIGHT"), -1);

    assert_whole(SIMULATE("fecg240128a", "--font", "6x8", CARD).dots);
    dots = SIMULATE("fecg240128a", "--font", "6x8", CARD, "--miswire", "fs=low").dots;
    assert_false(is_line(dots, 239));
    assert_int_equal(find_word(dots, 3, "RIGHT"), -1);
}

static void the_wrong_rom_parts_both_pairs_of_twins(void **state)
{
    (void)state;
    static const char *const names[] = {"a00", "a02", "cyrillic"};
    static const char *const twins[][2] = {{"Ω", "π"}, {"Ж", "Ω"}, {"Ж", "Я"}};
    for (int fitted = 0; fitted < 3; fitted++) {
        for (int believed = 0; believed < 3; believed++) {
            struct simulation run = SIMULATE("hd44780-16x2", "--rom", names[fitted], CARD,
                                             format("-DBELIEVED_ROM=%d", believed));
            for (int i = 0; i < 2; i++)
                assert_int_equal(!!strstr(run.cells, format(" %s\uFFFD ", twins[believed][i])),
                                 fitted == believed);
            assert_contains(run.cells, "\n2abcdefghijklmn2\n");
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(swapped_halves_put_the_border_in_the_middle),
        cmocka_unit_test(the_wrong_font_strap_moves_the_border_and_breaks_the_words),
        cmocka_unit_test(the_wrong_rom_parts_both_pairs_of_twins),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The cases that have a path of their own, which wholly random shapes would seldom take. */
#include <stdlib.h>
#include <string.h>

#include "../../sw/text/line.h"
#include "reference.h"
#include "sheet.h"

#define EACH_PIXEL(sheet)                                                                          \
    for (int y = 0; y < (sheet).height; y++)                                                       \
        for (int x = 0; x < (sheet).width; x++)

static struct sheet turned_sheet(int width, int height, int turns)
{
    struct sheet sheet = turns & 1 ? blank_sheet(height, width) : blank_sheet(width, height);
    lcdfb_rotate(&sheet.canvas, (enum lcdfb_rotation)turns);
    sheet.width = width;
    sheet.height = height;
    return sheet;
}

/* The sizes of two panels, full of noise. */
static struct sheet panel_sheet(int i)
{
    struct sheet sheet = i % 4 ? blank_sheet(128, 64) : blank_sheet(240, 128);
    for (size_t at = 0; at < sheet.size; at++)
        sheet.block[at] = sheet.expected[at] = (uint8_t)random_between(0, 255);
    return sheet;
}

static void check_triangle(struct sheet sheet, const struct lcdfb_point *p)
{
    lcdfb_fill_triangle(&sheet.canvas, p[0].x, p[0].y, p[1].x, p[1].y, p[2].x, p[2].y,
                        LCDFB_INVERT);
    EACH_PIXEL(sheet)
    if (in_polygon(p, 3, x, y))
        expect_ink(&sheet, x, y, LCDFB_INVERT);
    finish_sheet(&sheet, "(%d, %d), (%d, %d), (%d, %d)", p[0].x, p[0].y, p[1].x, p[1].y, p[2].x,
                 p[2].y);
}

static void every_small_triangle_matches_the_reference_at_every_turn(void **state)
{
    (void)state;
    enum { ACROSS = 7, DOWN = 5, POINTS = ACROSS * DOWN };
    for (int turns = 0; turns < 4; turns++)
        for (int a = 0; a < POINTS; a++)
            for (int b = a; b < POINTS; b++)
                for (int c = b; c < POINTS; c++)
                    check_triangle(turned_sheet(ACROSS, DOWN, turns),
                                   (struct lcdfb_point[]){{b % ACROSS, b / ACROSS},
                                                          {c % ACROSS, c / ACROSS},
                                                          {a % ACROSS, a / ACROSS}});
}

static void thin_triangles_match_the_reference_from_near_and_far(void **state)
{
    (void)state;
    seed_random(21);
    for (int i = 0; i < 4000; i++) {
        int far = i % 8 ? 30 : 16390;
        int x = random_between(-far, far), y = random_between(-far, far);
        check_triangle(turned_sheet(24, 16, random_between(0, 3)),
                       (struct lcdfb_point[]){{x, y},
                                              {24 - x + random_between(-3, 3), 16 - y},
                                              {random_between(9, 15), random_between(6, 10)}});
    }
}

static void check_ellipse(struct sheet sheet, int left, int top, int a, int b, bool filled)
{
    enum lcdfb_ink ink = filled ? LCDFB_INVERT : random_ink();
    (filled ? lcdfb_fill_ellipse : lcdfb_ellipse)(&sheet.canvas, left, top, a, b, ink);
    EACH_PIXEL(sheet)
    if ((filled ? in_rounded : on_rounded)(&(struct rounded){left, top, left, top, a, b}, x, y))
        expect_ink(&sheet, x, y, ink);
    finish_sheet(&sheet, "radii %d and %d, filled %d", a, b, filled);
}

static void ellipses_that_just_fit_match_the_reference(void **state)
{
    (void)state;
    seed_random(22);
    static const int radii[] = {0, 1, 2, 3, 4, 5, 7, 8, 13, 30, 254, 255, 256};
    for (size_t i = 0; i < 2 * COUNT(radii) * COUNT(radii); i++) {
        int a = radii[i / 2 % COUNT(radii)], b = radii[i / 2 / COUNT(radii)];
        int margin = random_between(0, 7);
        check_ellipse(turned_sheet(2 * a + 1 + margin, 2 * b + 1, random_between(0, 3)), a + margin,
                      b, a, b, i & 1);
    }
}

static void boxes_and_scrolls_on_a_panel_match_the_reference(void **state)
{
    (void)state;
    seed_random(23);
    for (int i = 0; i < 400; i++) {
        struct sheet sheet = panel_sheet(i / 2), before = sheet;
        int left = random_between(0, 40), right = sheet.width - random_between(0, 40);
        int top = random_between(0, 9), bottom = sheet.height - random_between(0, 9);
        if (random_between(0, 1))
            left = 0, right = sheet.width;
        int dx = random_between(0, 2) ? random_between(-40, 40) : 0;
        int dy = dx && random_between(0, 3) ? 0 : random_between(-9, 9);
        enum lcdfb_ink ink = random_ink();
        before.expected = memcpy(random_bytes(sheet.size), sheet.expected, sheet.size);
        if (i & 1)
            lcdfb_scroll(&sheet.canvas, left, top, right - left, bottom - top, dx, dy);
        else
            lcdfb_fill_rect(&sheet.canvas, left, top, right - left, bottom - top, ink);
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                bool moved_in = x - dx >= left && x - dx < right && y - dy >= top &&
                                y - dy < bottom && expected_pixel(&before, x - dx, y - dy);
                expect_ink(&sheet, x, y, i & 1 ? moved_in ? LCDFB_SET : LCDFB_CLEAR : ink);
            }
        }
        free(before.expected);
        finish_sheet(&sheet, "case %d: %d to %d, by (%d, %d)", i, left, right, dx, dy);
    }
}

static void expect_cell(struct sheet *sheet, int left, int top, const struct lcdfb_font *font,
                        char character)
{
    struct lcdfb_bitmap dots;
    const struct lcdfb_glyph *glyph = lcdfb_find_glyph(font, (uint8_t)character, &dots);
    for (int y = 0; y < font->height; y++) {
        for (int x = 0; x < font->width; x++) {
            int across = x - glyph->left, down = y - glyph->top;
            bool on = across >= 0 && across < dots.width && down >= 0 && down < dots.height &&
                      dots.bits[down * ((dots.width + 7) / 8) + across / 8] & 0x80 >> across % 8;
            expect_ink(sheet, left + x, top + y, on ? LCDFB_SET : LCDFB_CLEAR);
        }
    }
}

static void cells_of_text_match_the_reference_in_any_font(void **state)
{
    (void)state;
    seed_random(24);
    for (int i = 0; i < 1500; i++) {
        struct lcdfb_font font = i & 1 ? lcdfb_font_6x8 : lcdfb_font_10x20;
        if (i % 3 == 0) { /* cells that crop their glyphs, or are larger than the library's tile */
            font.width = random_between(1, i % 2 ? 8 : 130);
            font.height = random_between(1, 36);
        }
        struct sheet sheet = i % 5 ? random_sheet() : panel_sheet(i);
        char text[40];
        int count = random_between(0, i % 4 ? 4 : 40), x = random_between(-9, 20), y = i % 11 - 3;
        for (int n = 0; n < count; n++) {
            text[n] = (char)random_between(' ', '~');
            expect_cell(&sheet, x + n * font.width, y, &font, text[n]);
        }
        assert_true(lcdfb_font_draw_cells(&sheet.canvas, x, y, &font, text, count));
        finish_sheet(&sheet, "case %d: '%.*s'", i, count, text);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_small_triangle_matches_the_reference_at_every_turn),
        cmocka_unit_test(thin_triangles_match_the_reference_from_near_and_far),
        cmocka_unit_test(ellipses_that_just_fit_match_the_reference),
        cmocka_unit_test(boxes_and_scrolls_on_a_panel_match_the_reference),
        cmocka_unit_test(cells_of_text_match_the_reference_in_any_font),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

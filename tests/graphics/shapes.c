/* Every shape against its pixel-by-pixel definition, on seeded random canvases. */
#include <limits.h>
#include <stdlib.h>

#include "past_the_edges.h"
#include "reference.h"
#include "sheet.h"

enum { CASES = 2500 };

static int seed(void **state)
{
    (void)state;
    seed_random(1);
    return 0;
}

static struct lcdfb_point random_point(const struct sheet *sheet)
{
    int x = random_coordinate(sheet->width);
    return (struct lcdfb_point){x, random_coordinate(sheet->height)};
}

static int clamped(int64_t value)
{
    return value > INT_MAX ? INT_MAX : value < INT_MIN ? INT_MIN : (int)value;
}

/* Far points seldom make a shape that is in view, unless one is aimed through the canvas. */
static struct lcdfb_point opposite(const struct sheet *sheet, struct lcdfb_point point)
{
    int x = clamped(random_between(0, 2 * sheet->width) - (int64_t)point.x);
    return (struct lcdfb_point){x,
                                clamped(random_between(0, 2 * sheet->height) - (int64_t)point.y)};
}

static int random_size(int start, int canvas_size)
{
    return random_between(0, 2) ? random_coordinate(canvas_size)
                                : clamped(random_between(0, canvas_size) - (int64_t)start);
}

static void expect_rounded(struct sheet *sheet, struct rounded shape, bool filled,
                           enum lcdfb_ink ink)
{
    for (int y = 0; y < sheet->height; y++)
        for (int x = 0; x < sheet->width; x++)
            if ((filled ? in_rounded : on_rounded)(&shape, x, y))
                expect_ink(sheet, x, y, ink);
}

static void pixels_and_clear_follow_rotation_and_clip(void **state)
{
    (void)state;
    for (int i = 0; i < CASES; i++) {
        struct sheet sheet = random_sheet();
        assert_int_equal(lcdfb_width(&sheet.canvas), sheet.width);
        assert_int_equal(lcdfb_height(&sheet.canvas), sheet.height);
        if (i % 2) {
            lcdfb_clear(&sheet.canvas);
            for (int y = 0; y < sheet.height; y++)
                for (int x = 0; x < sheet.width; x++)
                    expect_ink(&sheet, x, y, LCDFB_CLEAR);
        }
        for (int dots = 0; dots < 20; dots++) {
            struct lcdfb_point at = random_point(&sheet);
            enum lcdfb_ink ink = random_ink();
            lcdfb_pixel(&sheet.canvas, at.x, at.y, ink);
            expect_ink(&sheet, at.x, at.y, ink);
            bool on_canvas = at.x >= 0 && at.x < sheet.width && at.y >= 0 && at.y < sheet.height;
            assert_int_equal(lcdfb_get_pixel(&sheet.canvas, at.x, at.y),
                             on_canvas && expected_pixel(&sheet, at.x, at.y));
        }
        finish_sheet(&sheet, "case %d", i);
    }
}

static void lines_match_the_reference(void **state)
{
    (void)state;
    for (int i = 0; i < 2 * CASES; i++) {
        struct sheet sheet = random_sheet();
        struct lcdfb_point a = random_point(&sheet);
        if (i % 4 == 0)
            a = (struct lcdfb_point){random_between(INT_MIN, INT_MAX),
                                     random_coordinate(INT_MAX / 2)};
        struct lcdfb_point b = i % 2 ? random_point(&sheet) : opposite(&sheet, a);
        enum lcdfb_ink ink = random_ink();
        lcdfb_line(&sheet.canvas, a.x, a.y, b.x, b.y, ink);
        for (int y = 0; y < sheet.height; y++)
            for (int x = 0; x < sheet.width; x++)
                if (on_line(a, b, x, y))
                    expect_ink(&sheet, x, y, ink);
        finish_sheet(&sheet, "line (%d, %d) to (%d, %d)", a.x, a.y, b.x, b.y);
    }
}

static void rectangles_square_and_rounded_match_the_reference(void **state)
{
    (void)state;
    for (int i = 0; i < 4 * CASES; i++) {
        struct sheet sheet = random_sheet();
        struct lcdfb_point at = random_point(&sheet);
        int width = random_size(at.x, sheet.width), height = random_size(at.y, sheet.height);
        bool filled = i & 1, square = i & 2;
        int radius = square ? 0 : random_coordinate(12);
        enum lcdfb_ink ink = random_ink();
        if (square)
            (filled ? lcdfb_fill_rect : lcdfb_rect)(&sheet.canvas, at.x, at.y, width, height, ink);
        else
            (filled ? lcdfb_fill_round_rect : lcdfb_round_rect)(&sheet.canvas, at.x, at.y, width,
                                                                height, radius, ink);
        if (width > 0 && height > 0 && radius >= 0) {
            int64_t most = ((width < height ? width : height) - 1) / 2;
            int64_t r = radius < most ? radius : most;
            struct rounded shape = {at.x + r, at.y + r, at.x - r + width - 1, at.y - r + height - 1,
                                    r,        r};
            expect_rounded(&sheet, shape, filled, ink);
        }
        finish_sheet(&sheet, "(%d, %d), %dx%d, radius %d, filled %d", at.x, at.y, width, height,
                     radius, filled);
    }
}

static void circles_and_ellipses_match_the_reference(void **state)
{
    (void)state;
    for (int i = 0; i < 4 * CASES; i++) {
        struct sheet sheet = random_sheet();
        struct lcdfb_point at = random_point(&sheet);
        bool filled = i & 1, circle = i & 2;
        int a = random_coordinate(sheet.width), b = circle ? a : random_coordinate(sheet.height);
        if (a > 0 && b > 0 && i & 4) { /* 3/5 and 4/5 of the radii: the edge crosses the canvas */
            at.x = clamped(at.x % sheet.width + a * 3LL / (i & 8 ? 5 : -5));
            at.y = clamped(at.y % sheet.height + b * 4LL / (i & 16 ? 5 : -5));
        } else if (a > 0 && i & 8) {
            at.x = clamped((int64_t)(at.x % sheet.width) - a);
        }
        enum lcdfb_ink ink = random_ink();
        if (circle)
            (filled ? lcdfb_fill_circle : lcdfb_circle)(&sheet.canvas, at.x, at.y, a, ink);
        else
            (filled ? lcdfb_fill_ellipse : lcdfb_ellipse)(&sheet.canvas, at.x, at.y, a, b, ink);
        expect_rounded(&sheet, (struct rounded){at.x, at.y, at.x, at.y, a, b}, filled, ink);
        finish_sheet(&sheet, "(%d, %d), radii %d and %d, filled %d", at.x, at.y, a, b, filled);
    }
}

static void triangles_and_polygons_match_the_reference(void **state)
{
    (void)state;
    for (int i = 0; i < 2 * CASES; i++) {
        struct sheet sheet = random_sheet();
        bool filled = i & 1, triangle = i & 2;
        int count = triangle ? 3 : random_between(-1, 8);
        struct lcdfb_point p[8] = {{0, 0}};
        for (int n = 0; n < count; n++)
            p[n] = n && !random_between(0, 3) ? opposite(&sheet, p[n - 1]) : random_point(&sheet);
        enum lcdfb_ink ink = random_ink();
        if (triangle)
            (filled ? lcdfb_fill_triangle : lcdfb_triangle)(&sheet.canvas, p[0].x, p[0].y, p[1].x,
                                                            p[1].y, p[2].x, p[2].y, ink);
        else
            (filled ? lcdfb_fill_polygon : lcdfb_polygon)(&sheet.canvas, p, count, ink);
        for (int y = 0; y < sheet.height; y++)
            for (int x = 0; x < sheet.width; x++)
                if ((filled ? in_polygon : on_polygon)(p, count, x, y))
                    expect_ink(&sheet, x, y, ink);
        finish_sheet(&sheet, "case %d: %d points, filled %d", i, count, filled);
    }
}

static void drawing_off_screen_equals_a_crop_of_a_larger_canvas(void **state)
{
    (void)state;
    struct sheet small = blank_sheet(128, 64);
    static uint8_t pixels[256][64];
    struct lcdfb_canvas large = {.pixels = pixels[0], .width = 512, .height = 256, .stride = 64};
    draw_past_the_edges(&small.canvas, 0, 0);
    draw_past_the_edges(&large, 101, 70);
    for (int y = 0; y < small.height; y++)
        for (int x = 0; x < small.width; x++)
            if (lcdfb_get_pixel(&large, x + 101, y + 70))
                expect_ink(&small, x, y, LCDFB_SET);
    assert_true(expected_pixel(&small, 63, 31) && expected_pixel(&small, 127, 21));
    finish_sheet(&small, "the crop");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(pixels_and_clear_follow_rotation_and_clip, seed),
        cmocka_unit_test_setup(lines_match_the_reference, seed),
        cmocka_unit_test_setup(rectangles_square_and_rounded_match_the_reference, seed),
        cmocka_unit_test_setup(circles_and_ellipses_match_the_reference, seed),
        cmocka_unit_test_setup(triangles_and_polygons_match_the_reference, seed),
        cmocka_unit_test(drawing_off_screen_equals_a_crop_of_a_larger_canvas),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

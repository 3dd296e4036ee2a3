/* Blits, scrolling and frames against pixel-by-pixel references, on seeded random canvases. */
#include <stdlib.h>
#include <string.h>

#include "sheet.h"

enum { CASES = 8000 };

static int stride_of(const struct lcdfb_bitmap *bitmap)
{
    int least = bitmap->layout == LCDFB_PAGES ? bitmap->width : (bitmap->width + 7) / 8;
    return bitmap->stride ? bitmap->stride : least;
}

static bool bit_of(const struct lcdfb_bitmap *bitmap, const uint8_t *plane, int x, int y)
{
    if (bitmap->layout == LCDFB_PAGES)
        return plane[y / 8 * stride_of(bitmap) + x] >> y % 8 & 1;
    uint8_t byte = plane[y * stride_of(bitmap) + x / 8];
    return byte >> (bitmap->layout == LCDFB_XBM ? x % 8 : 7 - x % 8) & 1;
}

/* Its planes end with their last used byte, so ASan sees a read beyond. */
static struct lcdfb_bitmap random_bitmap(const struct sheet *sheet)
{
    struct lcdfb_bitmap bitmap = {.layout = random_between(LCDFB_ROWS, LCDFB_PAGES)};
    bitmap.width = random_between(1, random_between(0, 1) ? 26 : sheet->width + 20);
    bitmap.height = random_between(1, sheet->height + 10);
    int least = stride_of(&bitmap);
    bitmap.stride = random_between(0, 1) ? 0 : least + random_between(0, 4);
    int rows = bitmap.layout == LCDFB_PAGES ? (bitmap.height + 7) / 8 : bitmap.height;
    size_t size = (size_t)((rows - 1) * stride_of(&bitmap) + least);
    bitmap.bits = random_bytes(size);
    bitmap.mask = random_between(0, 2) ? NULL : random_bytes(size);
    return bitmap;
}

static void blits_and_stamps_match_the_reference_in_every_layout(void **state)
{
    (void)state;
    seed_random(2);
    for (int i = 0; i < 2 * CASES; i++) {
        struct sheet sheet = random_sheet();
        struct lcdfb_bitmap bitmap = random_bitmap(&sheet);
        int left = i % 8 < 2 ? 0 : random_coordinate(sheet.width);
        int top = random_coordinate(sheet.height / 2);
        enum lcdfb_ink ink = i & 1 ? LCDFB_SET : random_ink();
        if (i & 1)
            lcdfb_blit(&sheet.canvas, left, top, &bitmap);
        else
            lcdfb_stamp(&sheet.canvas, left, top, &bitmap, ink);

        for (int y = 0; y < bitmap.height; y++) {
            for (int x = 0; x < bitmap.width; x++) {
                bool on = bit_of(&bitmap, bitmap.bits, x, y);
                if ((on || i & 1) && (!bitmap.mask || bit_of(&bitmap, bitmap.mask, x, y)))
                    expect_ink(&sheet, (int64_t)left + x, (int64_t)top + y, on ? ink : LCDFB_CLEAR);
            }
        }
        free((void *)bitmap.bits);
        free((void *)bitmap.mask);
        finish_sheet(&sheet, "case %d: %dx%d in layout %d at (%d, %d)", i, bitmap.width,
                     bitmap.height, bitmap.layout, left, top);
    }
}

static bool in_range(int64_t at, int start, int size)
{
    return at >= start && at < (int64_t)start + size;
}

static void scrolling_matches_the_reference(void **state)
{
    (void)state;
    seed_random(3);
    for (int i = 0; i < CASES; i++) {
        struct sheet sheet = random_sheet(), before = sheet;
        before.expected = memcpy(random_bytes(sheet.size), sheet.expected, sheet.size);
        int left = random_coordinate(sheet.width / 4), width = random_coordinate(2 * sheet.width);
        int top = random_coordinate(sheet.height / 4), height = random_coordinate(2 * sheet.height);
        int dx = i % 5 ? random_between(-9, 9) * (i % 3 ? 1 : 8) : random_coordinate(sheet.width);
        int dy = i % 7 ? random_between(-2, 2) : random_coordinate(sheet.height);
        lcdfb_scroll(&sheet.canvas, left, top, width, height, dx, dy);

        for (int64_t y = 0; y < sheet.height; y++) {
            for (int64_t x = 0; x < sheet.width; x++) {
                bool on = in_range(x - dx, left, width) && in_range(y - dy, top, height) &&
                          in_clip(&sheet, x - dx, y - dy) &&
                          expected_pixel(&before, (int)(x - dx), (int)(y - dy));
                if (in_range(x, left, width) && in_range(y, top, height))
                    expect_ink(&sheet, x, y, on ? LCDFB_SET : LCDFB_CLEAR);
            }
        }
        free(before.expected);
        finish_sheet(&sheet, "(%d, %d), %dx%d, by (%d, %d)", left, top, width, height, dx, dy);
    }
}

static void a_frame_is_shown_whole_whatever_the_clip(void **state)
{
    (void)state;
    seed_random(4);
    for (int i = 0; i < CASES / 8; i++) {
        struct sheet sheet = random_sheet();
        size_t size = 4 * (size_t)LCDFB_FRAME_WORDS(sheet.canvas.width, sheet.canvas.height);
        void *storage = random_bytes(size);
        struct lcdfb_canvas frame;
        assert_int_equal(lcdfb_frame_init(&frame, &sheet.canvas, storage, size), LCDFB_OK);

        sheet.left = sheet.top = 0;
        sheet.right = sheet.bottom = INT32_MAX;
        for (int y = 0; y < sheet.height; y++) {
            for (int x = 0; x < sheet.width; x++) {
                bool on = random_between(0, 1);
                if (on)
                    lcdfb_pixel(&frame, x, y, LCDFB_SET);
                expect_ink(&sheet, x, y, on ? LCDFB_SET : LCDFB_CLEAR);
            }
        }
        assert_int_equal(lcdfb_show(&sheet.canvas, &frame), LCDFB_OK);
        free(storage);
        finish_sheet(&sheet, "case %d", i);
    }
}

static void a_frame_that_cannot_work_is_refused(void **state)
{
    (void)state;
    struct sheet sheet = blank_sheet(128, 64);
    uint32_t storage[LCDFB_FRAME_WORDS(128, 64)];
    struct lcdfb_canvas frame, none = {0};
    assert_int_equal(lcdfb_frame_init(&frame, &sheet.canvas, storage, sizeof storage - 1),
                     LCDFB_INVALID);
    assert_int_equal(lcdfb_frame_init(&frame, &none, storage, sizeof storage), LCDFB_UNSUPPORTED);
    assert_int_equal(lcdfb_frame_init(&frame, &sheet.canvas, storage, sizeof storage), LCDFB_OK);
    lcdfb_fill_rect(&frame, 0, 0, 9, 9, LCDFB_SET);
    frame.height--;
    assert_int_equal(lcdfb_show(&sheet.canvas, &frame), LCDFB_INVALID);
    finish_sheet(&sheet, "a refused frame");
}

static void a_character_panels_empty_canvas_takes_any_drawing(void **state)
{
    (void)state;
    struct lcdfb_canvas none = {0};
    lcdfb_clear(&none);
    lcdfb_line(&none, -5, -5, 5, 5, LCDFB_SET);
    lcdfb_fill_circle(&none, 0, 0, 5, LCDFB_SET);
    lcdfb_fill_triangle(&none, -5, -5, 9, 0, 0, 9, LCDFB_SET);
    lcdfb_scroll(&none, 0, 0, 9, 9, 1, 1);
    lcdfb_draw_text(&none, 0, 0, &lcdfb_font_6x8, "text", LCDFB_SET);
    assert_int_equal(lcdfb_show(&none, &none), LCDFB_OK);
    assert_false(lcdfb_get_pixel(&none, 0, 0));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(blits_and_stamps_match_the_reference_in_every_layout),
        cmocka_unit_test(scrolling_matches_the_reference),
        cmocka_unit_test(a_frame_is_shown_whole_whatever_the_clip),
        cmocka_unit_test(a_frame_that_cannot_work_is_refused),
        cmocka_unit_test(a_character_panels_empty_canvas_takes_any_drawing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

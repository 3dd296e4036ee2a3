/* Bitmaps: each goes the quickest way that its layout, size and place allow. */
#include "raster.h"

/* Up to this width a row holds no whole word, so going by rows would not pay. */
#define NARROW 24

#define REVERSED_2(n) (n), (n) + 128, (n) + 64, (n) + 192
#define REVERSED_4(n)                                                                              \
    REVERSED_2(n), REVERSED_2((n) + 32), REVERSED_2((n) + 16), REVERSED_2((n) + 48)
#define REVERSED_6(n) REVERSED_4(n), REVERSED_4((n) + 8), REVERSED_4((n) + 4), REVERSED_4((n) + 12)
static const uint8_t reversed[256] = {REVERSED_6(0), REVERSED_6(2), REVERSED_6(1), REVERSED_6(3)};

/* Each of these fills `box`, in memory, from the bitmap's pixel `start` on. */
NOINLINE void transfer(struct lcdfb_canvas *canvas, const struct box *box,
                       const struct lcdfb_bitmap *bitmap, struct lcdfb_point start, int ink)
{
    lcdfb_raster_transfer(canvas, *box,
                          &(struct transfer){bitmap, start, canvas->rotation,
                                             brush_of(ink == OPAQUE ? LCDFB_SET : ink),
                                             ink == OPAQUE});
}

/* As lcdfb_raster_columns. Each column is put in the canvas's bit order, a strip at a time. */
static void draw_xbm(uint8_t *target, int stride, const uint8_t *source, int source_stride,
                     int rows, int width, int shift, int ink)
{
    enum { STRIP_ROWS = 64 };
    uint8_t strip[STRIP_ROWS];
    for (; rows > 0; rows -= STRIP_ROWS) {
        const uint8_t *end = strip + smaller(rows, STRIP_ROWS);
        for (int column = 0, rest = width; rest > 0; column++, rest -= 8) {
            const uint8_t *from = source + column;
            for (uint8_t *to = strip; to != end; from += source_stride)
                *to++ = reversed[*from];
            lcdfb_raster_column(target + column, stride, strip, 1, end, smaller(rest, 8), shift,
                                ink);
        }
        target += (ptrdiff_t)STRIP_ROWS * stride;
        source += (ptrdiff_t)STRIP_ROWS * source_stride;
    }
}

static void draw_rows(struct lcdfb_canvas *canvas, const struct box *box,
                      const struct lcdfb_bitmap *bitmap, struct lcdfb_point start, int ink)
{
    int width = box->right - box->left, height = box->bottom - box->top, shift = box->left & 7;
    int stride = bitmap->stride ? bitmap->stride : ((bitmap->width - 1) >> 3) + 1;
    const uint8_t *source = bitmap->bits + (start.y ? (ptrdiff_t)start.y * stride : 0);
    uint8_t *row = row_at(canvas, box->top);
    bool xbm = bitmap->layout == LCDFB_XBM, off_byte = start.x & 7, wide = width > NARROW;

    if (!xbm && ink == OPAQUE && (wide || off_byte)) {
        lcdfb_raster_copy(&(struct rows){row, canvas->stride, box->left},
                          &(struct rows){(uint8_t *)source, stride, start.x}, width, height);
    } else if (off_byte || (!xbm && wide && shift == 0)) {
        transfer(canvas, box, bitmap, start, ink);
    } else {
        (xbm ? draw_xbm : lcdfb_raster_columns)(row + (box->left >> 3), canvas->stride,
                                                source + (start.x >> 3), stride, height, width,
                                                shift, ink);
    }
}

/* A page at a time, as rows whose pixels already have their places in the canvas's bytes. */
NOINLINE void draw_pages(struct lcdfb_canvas *canvas, const struct box *box,
                         const struct lcdfb_bitmap *bitmap, struct lcdfb_point start, int ink)
{
    uint32_t rows[8][UNPACKED_WORDS];
    const struct lcdfb_bitmap unpacked = {.bits = (uint8_t *)rows, .stride = sizeof rows[0]};
    int stride = bitmap->stride ? bitmap->stride : bitmap->width, skipped = start.y & 7;
    const uint8_t *page = bitmap->bits + (ptrdiff_t)(start.y >> 3) * stride + start.x;
    for (struct box part = *box; part.top < box->bottom; part.top = part.bottom) {
        part.bottom = part.top + smaller(8 - skipped, box->bottom - part.top);
        for (part.left = box->left; part.left < box->right; part.left = part.right) {
            int phase = part.left & 7;
            int width = smaller(32 * UNPACKED_WORDS - phase, box->right - part.left);
            part.right = part.left + width;
            lcdfb_raster_unpack(rows, page + (part.left - box->left), width, phase);
            draw_rows(canvas, &part, &unpacked, (struct lcdfb_point){phase, skipped}, ink);
        }
        page += stride;
        skipped = 0;
    }
}

static void draw_bitmap(struct lcdfb_canvas *canvas, int x, int y,
                        const struct lcdfb_bitmap *bitmap, int ink)
{
    struct box box = window_of(canvas);
    if (!crop(&box, x, y, bitmap->width, bitmap->height))
        return;

    /* Which corner of the view comes first in memory. */
    enum lcdfb_rotation rotation = canvas->rotation;
    struct lcdfb_point start = {box.left - x, box.top - y};
    if (rotation != LCDFB_ROTATE_0 || bitmap->mask) {
        if (rotation == LCDFB_ROTATE_180 || rotation == LCDFB_ROTATE_270)
            start.x = box.right - 1 - x;
        if (rotation == LCDFB_ROTATE_90 || rotation == LCDFB_ROTATE_180)
            start.y = box.bottom - 1 - y;
        box = in_memory(canvas, box);
        transfer(canvas, &box, bitmap, start, ink);
    } else if (bitmap->layout == LCDFB_PAGES) {
        draw_pages(canvas, &box, bitmap, start, ink);
    } else {
        draw_rows(canvas, &box, bitmap, start, ink);
    }
}

void lcdfb_blit(struct lcdfb_canvas *canvas, int x, int y, const struct lcdfb_bitmap *bitmap)
{
    draw_bitmap(canvas, x, y, bitmap, OPAQUE);
}

void lcdfb_stamp(struct lcdfb_canvas *canvas, int x, int y, const struct lcdfb_bitmap *bitmap,
                 enum lcdfb_ink ink)
{
    draw_bitmap(canvas, x, y, bitmap, ink);
}

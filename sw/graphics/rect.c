/* Pixels and rectangles. */
#include <limits.h>

#include "raster.h"

void lcdfb_pixel(struct lcdfb_canvas *canvas, int x, int y, enum lcdfb_ink ink)
{
    struct box window = window_of(canvas);
    if (x < window.left || x >= window.right || y < window.top || y >= window.bottom)
        return;
    struct box box = in_memory(canvas, (struct box){x, y, x + 1, y + 1});
    uint8_t *byte = byte_at(canvas, box.left, box.top);
    *byte = brushed(*byte, 0x80u >> (box.left & 7), brush_of(ink));
}

bool lcdfb_get_pixel(const struct lcdfb_canvas *canvas, int x, int y)
{
    if (x < 0 || x >= lcdfb_width(canvas) || y < 0 || y >= lcdfb_height(canvas))
        return false;
    struct box box = in_memory(canvas, (struct box){x, y, x + 1, y + 1});
    return *byte_at(canvas, box.left, box.top) & 0x80u >> (box.left & 7);
}

static void fill_column(uint8_t *byte, int stride, int rows, unsigned mask, struct brush brush)
{
    unsigned keep = ~(mask & brush.clear), flip = mask & brush.flip;
    for (;; byte += stride) {
        *byte = (*byte & keep) ^ flip;
        if (--rows == 0)
            return;
    }
}

static inline void fill_bytes(uint8_t *at, int count, struct brush brush)
{
    uint8_t *end = at + count;
    uint32_t keep = ~brush.clear, flip = brush.flip;
    for (; at != end && !word_aligned(at); at++)
        *at = (*at & keep) ^ flip;

    const uint8_t *words_end = at + ((end - at) & ~3);
    if (keep)
        for (; at != words_end; at += 4)
            *(raster_word *)at ^= flip;
    else
        for (; at != words_end; at += 4)
            *(raster_word *)at = flip;

    for (; at != end; at++)
        *at = (*at & keep) ^ flip;
}

void lcdfb_raster_fill(uint8_t *row, int stride, int rows, int left, int right, struct brush brush)
{
    row += left >> 3;
    int count = ((right - 1) >> 3) - (left >> 3) + 1;
    unsigned first = first_byte_mask(left), last = last_byte_mask(right);
    if (count == 1) {
        fill_column(row, stride, rows, first & last, brush);
        return;
    }

    if (last != 0xFF)
        fill_column(row + --count, stride, rows, last, brush);
    if (first != 0xFF) {
        fill_column(row++, stride, rows, first, brush);
        count--;
    }
    if (count == stride) { /* rows with no gap between them are one long row */
        count *= rows;
        rows = 1;
    }
    for (; count > 0; row += stride) {
        fill_bytes(row, count, brush);
        if (--rows == 0)
            return;
    }
}

void lcdfb_fill_rect(struct lcdfb_canvas *canvas, int x, int y, int width, int height,
                     enum lcdfb_ink ink)
{
    struct box box = window_of(canvas);
    if (!crop(&box, x, y, width, height))
        return;
    box = in_memory(canvas, box);
    lcdfb_raster_fill(byte_at(canvas, 0, box.top), canvas->stride, box.bottom - box.top, box.left,
                      box.right, brush_of(ink));
}

void lcdfb_clear(struct lcdfb_canvas *canvas)
{
    lcdfb_fill_rect(canvas, 0, 0, INT_MAX, INT_MAX, LCDFB_CLEAR);
}

void lcdfb_rect(struct lcdfb_canvas *canvas, int x, int y, int width, int height,
                enum lcdfb_ink ink)
{
    if (width <= 2 || height <= 2) {
        lcdfb_fill_rect(canvas, x, y, width, height, ink);
        return;
    }
    /* A side beyond INT_MAX is off every canvas. */
    if (y == INT_MAX)
        return;
    lcdfb_fill_rect(canvas, x, y, width, 1, ink);
    lcdfb_fill_rect(canvas, x, y + 1, 1, height - 2, ink);
    if (x <= INT_MAX - width)
        lcdfb_fill_rect(canvas, x + width - 1, y + 1, 1, height - 2, ink);
    if (y <= INT_MAX - height)
        lcdfb_fill_rect(canvas, x, y + height - 1, width, 1, ink);
}

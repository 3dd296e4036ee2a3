/* Small bitmaps at any rotation and clip, in blocks of 8x8 pixels. */
#include "glyph.h"

#include <limits.h>

const union four lcdfb_raster_spread[16] = {
    {{0, 0, 0, 0}}, {{0, 0, 0, 1}}, {{0, 0, 1, 0}}, {{0, 0, 1, 1}}, {{0, 1, 0, 0}}, {{0, 1, 0, 1}},
    {{0, 1, 1, 0}}, {{0, 1, 1, 1}}, {{1, 0, 0, 0}}, {{1, 0, 0, 1}}, {{1, 0, 1, 0}}, {{1, 0, 1, 1}},
    {{1, 1, 0, 0}}, {{1, 1, 0, 1}}, {{1, 1, 1, 0}}, {{1, 1, 1, 1}}};

union block {
    uint8_t rows[8];
    uint32_t halves[2];
};

/* A quarter turn clockwise: the top row becomes the right column. */
static void turn(union block *block)
{
    uint32_t upper = 0, lower = 0;
    const uint8_t *row = block->rows + 8;
    do {
        unsigned bits = *--row;
        upper += upper + lcdfb_raster_spread[bits >> 4].word;
        lower += lower + lcdfb_raster_spread[bits & 15].word;
    } while (row != block->rows);
    block->halves[0] = upper;
    block->halves[1] = lower;
}

/* Draws the top left of a block in `part` of the view. */
static void draw_block(const struct lcdfb_canvas *canvas, union block *block, struct box part,
                       int ink)
{
    enum lcdfb_rotation rotation = canvas->rotation;
    for (unsigned quarters = rotation; quarters > 0; quarters--)
        turn(block);
    part = in_memory(canvas, part);
    int width = part.right - part.left, height = part.bottom - part.top;
    uint8_t *first = block->rows + (rotation & 2 ? 8 - height : 0);
    if (rotation == LCDFB_ROTATE_90 || rotation == LCDFB_ROTATE_180) {
        /* A bit that this shifts from one row into another lands beyond the width. */
        block->halves[0] <<= 8 - width;
        block->halves[1] <<= 8 - width;
    }
    lcdfb_raster_column(byte_at(canvas, part.left, part.top), canvas->stride, first, 1,
                        first + height, width, part.left & 7, ink);
}

void lcdfb_raster_glyph(const struct lcdfb_canvas *canvas, int x, int y, const uint8_t *bits,
                        int stride, int width, int height, int ink)
{
    struct box box, part;
    if (!lcdfb_raster_crop(canvas, x, y, width, height, &box))
        return;
    for (part.top = box.top; part.top < box.bottom; part.top = part.bottom) {
        part.bottom = smaller(part.top + 8, box.bottom);
        for (part.left = box.left; part.left < box.right; part.left = part.right) {
            int skipped = (part.left - x) & 7;
            part.right = smaller(part.left + 8 - skipped, box.right);

            union block block = {.halves = {0, 0}};
            const uint8_t *source = bits + (part.top - y) * stride + ((part.left - x) >> 3);
            uint8_t *row = block.rows;
            do {
                *row = (uint8_t)(*source << skipped);
                source += stride;
            } while (++row != block.rows + (part.bottom - part.top));
            draw_block(canvas, &block, part, ink);
        }
    }
}

void lcdfb_raster_pen(struct pen *pen, const struct lcdfb_canvas *canvas, int y, int ink)
{
    pen->stride = canvas->stride;
    pen->ink = ink;
    pen->y = y;
    if (lcdfb_raster_crop(canvas, 0, y, INT_MAX, INT_MAX, &pen->box) &&
        canvas->rotation == LCDFB_ROTATE_0)
        pen->top_row = row_at(canvas, pen->box.top);
    else
        pen->box.bottom = pen->box.top;
}

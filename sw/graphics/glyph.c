/* Small bitmaps at any rotation and clip, in blocks of 8x8 pixels. */
#include "glyph.h"

union block {
    uint8_t rows[8];
    uint32_t halves[2];
};

/* A quarter turn clockwise: the top row becomes the right column. */
static void turn(union block *block)
{
    static const union {
        uint8_t bytes[4];
        uint32_t word;
    } spread[16] = {{{0, 0, 0, 0}}, {{0, 0, 0, 1}}, {{0, 0, 1, 0}}, {{0, 0, 1, 1}},
                    {{0, 1, 0, 0}}, {{0, 1, 0, 1}}, {{0, 1, 1, 0}}, {{0, 1, 1, 1}},
                    {{1, 0, 0, 0}}, {{1, 0, 0, 1}}, {{1, 0, 1, 0}}, {{1, 0, 1, 1}},
                    {{1, 1, 0, 0}}, {{1, 1, 0, 1}}, {{1, 1, 1, 0}}, {{1, 1, 1, 1}}};
    uint32_t upper = 0, lower = 0;
    const uint8_t *row = block->rows + 8;
    do {
        unsigned bits = *--row;
        upper += upper + spread[bits >> 4].word;
        lower += lower + spread[bits & 15].word;
    } while (row != block->rows);
    block->halves[0] = upper;
    block->halves[1] = lower;
}

/* A half turn. */
static void flip(union block *block)
{
    static const uint8_t reversed[16] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
    const union block was = *block;
    uint8_t *to = block->rows + 8;
    const uint8_t *from = was.rows;
    do {
        unsigned bits = *from++;
        *--to = (uint8_t)(reversed[bits & 15] << 4 | reversed[bits >> 4]);
    } while (to != block->rows);
}

/* Draws the top left of a block in `part` of the view. */
static void draw_block(const struct lcdfb_canvas *canvas, union block *block, struct box part,
                       int ink)
{
    enum lcdfb_rotation rotation = canvas->rotation;
    if (rotation & 1)
        turn(block);
    if (rotation & 2)
        flip(block);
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
    struct box box = window_of(canvas), part;
    if (!crop(&box, x, y, width, height))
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
    pen->box = window_of(canvas);
    pen->box.top = larger(pen->box.top, y);
    if (canvas->rotation == LCDFB_ROTATE_0 && pen->box.top < pen->box.bottom)
        pen->top_row = row_at(canvas, pen->box.top);
    else
        pen->box.bottom = pen->box.top;
}

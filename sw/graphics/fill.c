/* Filling a box of memory: a column at a time, each as wide as its alignment allows. */
#include "unit.h"

/* From this width and height, wider columns pay for setting them up twice. */
#define LARGE 40

void lcdfb_raster_set_rows(uint8_t *at, int stride, int rows, uint32_t pattern)
{
    enum { BATCH = 32 };
    if (stride <= 0 || rows <= 0)
        return;
    uint8_t *end = at + (ptrdiff_t)rows * stride;
    while (!word_aligned(at) && at != end)
        *at++ = (uint8_t)pattern;
    for (const uint8_t *stop = at + ((end - at) & -(4 * BATCH)); at != stop; at += 4 * BATCH) {
#pragma GCC unroll 32
        for (int i = 0; i < BATCH; i++)
            ((raster_word *)at)[i] = pattern;
    }
    for (; end - at >= 4; at += 4)
        *(raster_word *)at = pattern;
    while (at != end)
        *at++ = (uint8_t)pattern;
}

/* Inks `size` bytes of each row, and masks the first and the last of them. */
ALWAYS_INLINE void fill_column(uint8_t *at, int stride, int rows, int size, unsigned first,
                               unsigned last, struct brush brush)
{
    uint32_t mask = unit_mask(size, first, last);
    if (rows & 1) {
        store(at, size, brushed(load(at, size), mask, brush));
        at += stride;
    }
    for (int pairs = rows >> 1; pairs > 0; pairs--, at += 2 * stride) {
        uint32_t upper = load(at, size), lower = load(at + stride, size);
        store(at, size, brushed(upper, mask, brush));
        store(at + stride, size, brushed(lower, mask, brush));
    }
}

/* Columns wider than a byte need a stride that keeps their alignment. */
NOINLINE void fill_columns(uint8_t *row, int stride, int rows, int left, int right,
                           struct brush brush)
{
    uint8_t *at = row + (left >> 3);
    unsigned first = first_byte_mask(left), last = last_byte_mask(right);
    for (int bytes = ((right - 1) >> 3) - (left >> 3) + 1, size; bytes > 0; bytes -= size) {
        uintptr_t alignment = (uintptr_t)at | (uintptr_t)stride;
        size = bytes >= 4 && !(alignment & 3) ? 4 : bytes >= 2 && !(alignment & 1) ? 2 : 1;
        unsigned edge = size == bytes ? last : 0xFF;
        if (size == 4)
            fill_column(at, stride, rows, 4, first, edge, brush);
        else if (size == 2)
            fill_column(at, stride, rows, 2, first, edge, brush);
        else
            fill_column(at, stride, rows, 1, first, edge, brush);
        at += size;
        first = 0xFF;
    }
}

/* With an even stride, every other row has the same alignment. */
RARE void fill_interlaced(uint8_t *row, int stride, int rows, int left, int right,
                          struct brush brush)
{
    fill_columns(row, 2 * stride, (rows + 1) >> 1, left, right, brush);
    fill_columns(row + stride, 2 * stride, rows >> 1, left, right, brush);
}

void lcdfb_raster_fill(uint8_t *row, int stride, int rows, int left, int right, struct brush brush)
{
    if (rows == 1)
        fill_span(row, left, right - 1, brush);
    else if (brush.set && left == 0 && right == stride * 8) /* no gap between the rows */
        lcdfb_raster_set_rows(row, stride, rows, ~brush.flip);
    else if (stride & 3 && right - left >= LARGE && rows >= LARGE)
        fill_interlaced(row, stride, rows, left, right, brush);
    else
        fill_columns(row, stride, rows, left, right, brush);
}

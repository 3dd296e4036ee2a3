/* Inking part of one row. */
#include "raster.h"

ALWAYS_INLINE void fill_bytes(uint8_t *at, int count, struct brush brush)
{
#pragma GCC unroll 4
    for (int i = 0; i < count; i++)
        at[i] = brushed(at[i], UINT32_MAX, brush);
}

void lcdfb_raster_span(uint8_t *row, int left, int last, uint32_t set, uint32_t flip)
{
    struct brush brush = {set, flip};
    uint8_t *at = row + (left >> 3), *end = row + (last >> 3);
    unsigned first_mask = 0xFFu >> (left & 7), last_mask = ~0x7Fu >> (last & 7);
    if (at == end) {
        *at = brushed(*at, first_mask & last_mask, brush);
        return;
    }
    unsigned first = *at, final = *end;
    *at++ = brushed(first, first_mask, brush);
    *end = brushed(final, last_mask, brush);

    ptrdiff_t between = end - at;
    if (between & 1)
        fill_bytes(--end, 1, brush);
    if (between & 2)
        fill_bytes(end -= 2, 2, brush);
    for (; at != end; at += 4)
        fill_bytes(at, 4, brush);
}

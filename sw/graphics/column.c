/* Drawing a bitmap a column of bytes at a time, which needs almost no set-up. */
#include "raster.h"

ALWAYS_INLINE unsigned inked(unsigned old, unsigned bits, unsigned uncovered, int ink)
{
    return ink == OPAQUE ? (old & uncovered) | bits : brushed(old, bits, brush_of(ink));
}

ALWAYS_INLINE void draw_column(uint8_t *target, int stride, const uint8_t *source,
                               int source_stride, const uint8_t *end, int width, int shift, int ink)
{
    int back = 8 - shift;
    unsigned used = 0xFFu << (8 - width), here = (used & 0xFF) >> shift, beyond = used << back;
    if (width <= back) {
        do {
            unsigned bits = *source, old = *target;
            source += source_stride;
            target[0] = inked(old, (bits & used) >> shift, ~here, ink);
            target += stride;
        } while (source != end);
    } else {
        do {
            unsigned bits = *source & used, left = target[0], right = target[1];
            source += source_stride;
            target[0] = inked(left, bits >> shift, ~here, ink);
            target[1] = inked(right, bits << back, ~beyond, ink);
            target += stride;
        } while (source != end);
    }
}

/* The ink is a constant in each loop. */
void lcdfb_raster_column(uint8_t *target, int stride, const uint8_t *source, int source_stride,
                         const uint8_t *end, int width, int shift, int ink)
{
    if (ink == LCDFB_CLEAR)
        draw_column(target, stride, source, source_stride, end, width, shift, LCDFB_CLEAR);
    else if (ink == LCDFB_INVERT)
        draw_column(target, stride, source, source_stride, end, width, shift, LCDFB_INVERT);
    else if (ink == OPAQUE)
        draw_column(target, stride, source, source_stride, end, width, shift, OPAQUE);
    else
        draw_column(target, stride, source, source_stride, end, width, shift, LCDFB_SET);
}

void lcdfb_raster_columns(uint8_t *target, int stride, const uint8_t *source, int source_stride,
                          int rows, int width, int shift, int ink)
{
    for (const uint8_t *end = source + (ptrdiff_t)rows * source_stride; width > 0; width -= 8)
        lcdfb_raster_column(target++, stride, source++, source_stride, end++, smaller(width, 8),
                            shift, ink);
}

/* Drawing glyphs: the last step of all text on a canvas, and all that text needs of this folder. */
#ifndef LCDFB_GRAPHICS_GLYPH_H
#define LCDFB_GRAPHICS_GLYPH_H

#include <lcdfb/font.h>

#include "raster.h"

/* Draws a bitmap in LCDFB_ROWS at any place, rotation and clip. It is a tenth of the code of
 * lcdfb_blit, and as quick for a bitmap of a glyph's size. */
void lcdfb_raster_glyph(const struct lcdfb_canvas *canvas, int x, int y, const uint8_t *bits,
                        int stride, int width, int height, int ink);

/* What all the glyphs of a line share. */
struct pen {
    int stride, ink, y;
    struct box box;   /* where a glyph needs no set-up: the upright canvas in view, from `y` down */
    uint8_t *top_row; /* of that */
};

void lcdfb_raster_pen(struct pen *pen, const struct lcdfb_canvas *canvas, int y, int ink);

/* False, with nothing drawn, if any of the glyph lies outside the pen's box. `x` and the pen's `y`
 * must be far from the limits of an int. */
ALWAYS_INLINE bool draw_whole_glyph(const struct pen *pen, int x, const struct lcdfb_glyph *glyph,
                                    const uint8_t *bits)
{
    int left = x + glyph->left, top = pen->y + glyph->top;
    int width = glyph->width, height = glyph->height;
    if (width == 0 || height == 0)
        return true;
    if (!LIKELY(left >= pen->box.left && left + width <= pen->box.right && top >= pen->box.top &&
                top + height <= pen->box.bottom))
        return false;

    /* A glyph starts so few rows down that adding is quicker than a call to multiply. */
    int stride = pen->stride, rows = top - pen->box.top;
    uint8_t *target = pen->top_row + (left >> 3) + (rows & 1 ? stride : 0);
    for (ptrdiff_t step = 2 * stride; rows >>= 1; step *= 2)
        target += rows & 1 ? step : 0;
    if (LIKELY(width <= 8))
        lcdfb_raster_column(target, stride, bits, 1, bits + height, width, left & 7, pen->ink);
    else
        lcdfb_raster_columns(target, stride, bits, (width + 7) >> 3, height, width, left & 7,
                             pen->ink);
    return true;
}

#endif

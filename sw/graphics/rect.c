/* Pixels and rectangles. */
#include <limits.h>

#include "raster.h"

NOINLINE void turned_pixel(struct lcdfb_canvas *canvas, int x, int y, enum lcdfb_ink ink)
{
    struct box window = window_of(canvas);
    if (x < window.left || x >= window.right || y < window.top || y >= window.bottom)
        return;
    struct box box = in_memory(canvas, (struct box){x, y, x + 1, y + 1});
    uint8_t *byte = byte_at(canvas, box.left, box.top);
    *byte = brushed(*byte, 0x80u >> (box.left & 7), brush_of(ink));
}

void lcdfb_pixel(struct lcdfb_canvas *canvas, int x, int y, enum lcdfb_ink ink)
{
    if (canvas->rotation != LCDFB_ROTATE_0) {
        turned_pixel(canvas, x, y, ink);
        return;
    }
    struct box window = window_of(canvas);
    if (x < window.left || x >= window.right || y < window.top || y >= window.bottom)
        return;
    uint8_t *byte = byte_at(canvas, x, y);
    unsigned bit = 0x80u >> (x & 7), old = *byte;
    *byte = ink == LCDFB_CLEAR ? old & ~bit : ink == LCDFB_INVERT ? old ^ bit : old | bit;
}

bool lcdfb_get_pixel(const struct lcdfb_canvas *canvas, int x, int y)
{
    if (x < 0 || x >= lcdfb_width(canvas) || y < 0 || y >= lcdfb_height(canvas))
        return false;
    struct box box = in_memory(canvas, (struct box){x, y, x + 1, y + 1});
    return *byte_at(canvas, box.left, box.top) & 0x80u >> (box.left & 7);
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
    if (!is_clipped(canvas) && canvas->width == canvas->stride * 8)
        lcdfb_raster_set_rows(canvas->pixels, canvas->stride, canvas->height, 0);
    else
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

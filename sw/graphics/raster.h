/* What the drawing calls share: clipping, the turn from view to memory, and ink as bit masks. */
#ifndef LCDFB_RASTER_H
#define LCDFB_RASTER_H

#include <lcdfb/draw.h>

/* Four bytes of a canvas, which its owner may have declared as any type. */
#ifdef __GNUC__
typedef uint32_t __attribute__((may_alias)) raster_word;
#else
typedef uint32_t raster_word;
#endif

/* `right` and `bottom` are the first column and row outside. */
struct box {
    int left, top, right, bottom;
};

/* Any ink is "clear these, then flip those", so inner loops need not ask which it is. */
struct brush {
    uint32_t clear, flip;
};

static inline struct brush brush_of(enum lcdfb_ink ink)
{
    return (struct brush){ink == LCDFB_INVERT ? 0 : UINT32_MAX,
                          ink == LCDFB_CLEAR ? 0 : UINT32_MAX};
}

static inline uint32_t brushed(uint32_t old, uint32_t where, struct brush brush)
{
    return (old & ~(where & brush.clear)) ^ (where & brush.flip);
}

static inline bool word_aligned(const void *address)
{
    return ((uintptr_t)address & 3) == 0;
}

/* The bits of a span's first and last byte that belong to it. */
static inline unsigned first_byte_mask(int left)
{
    return 0xFFu >> (left & 7);
}

static inline unsigned last_byte_mask(int right)
{
    return (0xFFu << (-right & 7)) & 0xFF;
}

/* Exact for any two ints with low <= high, where a signed difference would overflow. */
static inline uint32_t distance(int low, int high)
{
    return (uint32_t)high - (uint32_t)low;
}

/* The part of the view that the clip leaves. It may be empty. */
static inline struct box window_of(const struct lcdfb_canvas *canvas)
{
    bool sideways = canvas->rotation & 1;
    return (struct box){canvas->margin.left, canvas->margin.top,
                        (sideways ? canvas->height : canvas->width) - canvas->margin.right,
                        (sideways ? canvas->width : canvas->height) - canvas->margin.bottom};
}

/* Narrows [*low, *high) to its part within `size` from `start`. False if nothing is left. */
static inline bool crop_range(int *low, int *high, int start, int size)
{
    if (size <= 0 || start >= *high)
        return false;
    if (distance(start, *high) > (uint32_t)size)
        *high = start + size;
    if (start > *low)
        *low = start;
    return *low < *high;
}

static inline bool crop(struct box *box, int x, int y, int width, int height)
{
    return crop_range(&box->left, &box->right, x, width) &&
           crop_range(&box->top, &box->bottom, y, height);
}

/* Where a box of the view lies in memory. */
static inline struct box in_memory(const struct lcdfb_canvas *canvas, struct box view)
{
    int w = canvas->width, h = canvas->height;
    switch (canvas->rotation) {
    case LCDFB_ROTATE_90:
        return (struct box){w - view.bottom, view.left, w - view.top, view.right};
    case LCDFB_ROTATE_180:
        return (struct box){w - view.right, h - view.bottom, w - view.left, h - view.top};
    case LCDFB_ROTATE_270:
        return (struct box){view.top, h - view.right, view.bottom, h - view.left};
    default:
        return view;
    }
}

/* Which way a step through the view goes in memory. */
static inline struct lcdfb_point turned(enum lcdfb_rotation rotation, struct lcdfb_point step)
{
    if (rotation & 1)
        step = (struct lcdfb_point){-step.y, step.x};
    if (rotation & 2)
        step = (struct lcdfb_point){-step.x, -step.y};
    return step;
}

/* The byte that holds a pixel, given in memory's own coordinates. */
static inline uint8_t *byte_at(const struct lcdfb_canvas *canvas, int x, int y)
{
    return canvas->pixels + y * canvas->stride + (x >> 3);
}

/* Inks the pixels from `left` to just before `right`, in at least one row of memory. */
void lcdfb_raster_fill(uint8_t *row, int stride, int rows, int left, int right, struct brush brush);

/* Draws the part of a line that is in `window`, with `origin` at the canvas's (0, 0). */
void lcdfb_raster_line(struct lcdfb_canvas *canvas, struct lcdfb_point origin,
                       const struct box *window, struct lcdfb_point from, struct lcdfb_point to,
                       enum lcdfb_ink ink);

/* A bitmap on its way into a box of a canvas's memory. */
struct transfer {
    const struct lcdfb_bitmap *bitmap;
    struct lcdfb_point start; /* the bitmap's pixel for the top left of the box */
    enum lcdfb_rotation rotation;
    struct brush brush; /* for the bitmap's 1s */
    bool opaque;        /* its 0s are cleared */
    /* For a bitmap that overlaps the box: the order that reads each pixel before replacing it. */
    bool bottom_up, right_to_left;
};

void lcdfb_raster_transfer(struct lcdfb_canvas *canvas, struct box box,
                           const struct transfer *transfer);

#endif

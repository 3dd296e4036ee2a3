/*
 * What the drawing calls share: clipping, the turn from view to memory, and ink as bit masks.
 *
 * They are written for a small CPU, on which a multiplication is a call, a shift takes a clock a
 * bit and a taken branch costs three instructions. So they clip once, step with additions, and
 * move the widest unit that fits. None touches a byte that holds no pixel of its shape's box.
 */
#ifndef LCDFB_RASTER_H
#define LCDFB_RASTER_H

#include <lcdfb/draw.h>

#include "hints.h"

/* Four or two bytes of a canvas, which its owner may have declared as any type. */
#ifdef __GNUC__
typedef uint32_t __attribute__((may_alias)) raster_word;
typedef uint16_t __attribute__((may_alias)) raster_half;
#else
typedef uint32_t raster_word;
typedef uint16_t raster_half;
#endif

/* `right` and `bottom` are the first column and row outside. */
struct box {
    int left, top, right, bottom;
};

/* Any ink is "set these, then flip those", so inner loops need not ask which it is. */
struct brush {
    uint32_t set, flip;
};

static inline struct brush brush_of(enum lcdfb_ink ink)
{
    bool flips = ink == LCDFB_CLEAR || ink == LCDFB_INVERT;
    return (struct brush){-(uint32_t)(ink != LCDFB_INVERT), -(uint32_t)flips};
}

static inline uint32_t brushed(uint32_t old, uint32_t where, struct brush brush)
{
    return (old | (where & brush.set)) ^ (where & brush.flip);
}

static inline int smaller(int a, int b)
{
    return a < b ? a : b;
}

static inline int larger(int a, int b)
{
    return a > b ? a : b;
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

static inline bool is_clipped(const struct lcdfb_canvas *canvas)
{
    return canvas->margin.left | canvas->margin.top | canvas->margin.right | canvas->margin.bottom;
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
    if (canvas->rotation & 1)
        view = (struct box){w - view.bottom, view.left, w - view.top, view.right};
    if (canvas->rotation & 2)
        view = (struct box){w - view.right, h - view.bottom, w - view.left, h - view.top};
    return view;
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

static inline uint8_t *row_at(const struct lcdfb_canvas *canvas, int y)
{
    return canvas->pixels + (ptrdiff_t)y * canvas->stride;
}

/* The byte that holds a pixel, given in memory's own coordinates. */
static inline uint8_t *byte_at(const struct lcdfb_canvas *canvas, int x, int y)
{
    return row_at(canvas, y) + (x >> 3);
}

/* Moves a pixel's byte and bit to those of the next pixel in its row. */
static inline void step_across(uint8_t **byte, unsigned *bit, bool rightwards)
{
    if (*bit == (rightwards ? 0x01 : 0x80)) {
        *bit = rightwards ? 0x80 : 0x01;
        *byte += rightwards ? 1 : -1;
    } else {
        *bit = rightwards ? *bit >> 1 : *bit << 1;
    }
}

/* Gives the window cropped to a box, for the calls that need not inline that. False if empty. */
bool lcdfb_raster_crop(const struct lcdfb_canvas *canvas, int x, int y, int width, int height,
                       struct box *box);

/* Makes `part` a copy of a canvas whose clip is also within a box. */
void lcdfb_raster_confine(struct lcdfb_canvas *part, const struct lcdfb_canvas *canvas, int x,
                          int y, int width, int height);

/* Inks the pixels of a row from `left` to `last`, both included. */
void lcdfb_raster_span(uint8_t *row, int left, int last, uint32_t set, uint32_t flip);

/* The brush goes as two words, since GCC passes a structure through the stack as well. */
static inline void fill_span(uint8_t *row, int left, int last, struct brush brush)
{
    lcdfb_raster_span(row, left, last, brush.set, brush.flip);
}

/* Inks the pixels from `left` to just before `right`, in at least one row of memory. */
void lcdfb_raster_fill(uint8_t *row, int stride, int rows, int left, int right, struct brush brush);

/* A quicker memset of whole rows, for a pattern of all 0s or all 1s. */
void lcdfb_raster_set_rows(uint8_t *at, int stride, int rows, uint32_t pattern);

/* Draws the part of a line that is in `window`, with `origin` at the canvas's (0, 0). */
void lcdfb_raster_line(struct lcdfb_canvas *canvas, struct lcdfb_point origin,
                       const struct box *window, struct lcdfb_point from, struct lcdfb_point to,
                       enum lcdfb_ink ink);

/* For transposing: a nibble's bits, from the highest, in a byte each. */
extern const union four {
    uint8_t byte[4];
    uint32_t word;
} lcdfb_raster_spread[16];

/* An ink, or this: a bitmap's 0s are copied too. */
enum { OPAQUE = -1 };

/*
 * Draws the first `width` pixels, 1 to 8, of each byte from `source` to just before `end`, in one
 * row after another. The first pixel goes `shift` places into the byte at `target`.
 */
void lcdfb_raster_column(uint8_t *target, int stride, const uint8_t *source, int source_stride,
                         const uint8_t *end, int width, int shift, int ink);

/* The same for any width, and at least one row. */
void lcdfb_raster_columns(uint8_t *target, int stride, const uint8_t *source, int source_stride,
                          int rows, int width, int shift, int ink);

/* Rows of pixels, from column `x` of the first. The stride may be negative. */
struct rows {
    uint8_t *first;
    int stride, x;
};

/* Copies rows in their order. A row may overlap its own source, which is only read. */
void lcdfb_raster_copy(const struct rows *to, const struct rows *from, int width, int count);

/* A bitmap on its way into a box of a canvas's memory. */
struct transfer {
    const struct lcdfb_bitmap *bitmap;
    struct lcdfb_point start; /* the bitmap's pixel for the top left of the box */
    enum lcdfb_rotation rotation;
    struct brush brush; /* for the bitmap's 1s */
    bool opaque;        /* its 0s are cleared */
};

/* For any layout, rotation and mask. */
void lcdfb_raster_transfer(struct lcdfb_canvas *canvas, struct box box,
                           const struct transfer *transfer);

/* Turns `width` bytes of a page into eight rows, in which they start at pixel `phase`, 0 to 7. */
enum { UNPACKED_WORDS = 8 };
void lcdfb_raster_unpack(uint32_t rows[8][UNPACKED_WORDS], const uint8_t *page, int width,
                         int phase);

#endif

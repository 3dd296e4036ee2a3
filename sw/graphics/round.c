/*
 * Circles, ellipses and rounded rectangles are one shape: four quadrants of an ellipse (quadrant.h)
 * around a core, which is a single pixel for the first two. The outline is the inside pixels that
 * have an outside one above, below or beside them. Turned, it is a shape of the same kind, so it is
 * drawn along the rows of memory.
 */
#include "quadrant.h"

/* The four pixels that mirror one another, given as two of an upper row and the way to the lower.
 */
struct mirrored {
    uint8_t *left, *right;
    unsigned left_bit, right_bit;
    ptrdiff_t below;
};

/* Where the left pixel is the right one too, or the upper row the lower, it is inked once. */
static inline void ink_mirrored(const struct mirrored *at, bool two_columns, bool two_rows,
                                struct brush brush)
{
    uint8_t *lower_left = at->left + at->below, *lower_right = at->right + at->below;
    unsigned upper = *at->left, lower = *lower_left;
    *at->left = brushed(upper, at->left_bit, brush);
    if (two_rows)
        *lower_left = brushed(lower, at->left_bit, brush);
    if (!two_columns)
        return;
    upper = *at->right, lower = *lower_right;
    *at->right = brushed(upper, at->right_bit, brush);
    if (two_rows)
        *lower_right = brushed(lower, at->right_bit, brush);
}

/* Follows the quadrants pixel by pixel, from the core's top and bottom rows to just short of row b.
 */
static int trace_quadrants(struct lcdfb_canvas *canvas, const struct box *core, int a, int b,
                           struct brush brush)
{
    int stride = canvas->stride, left = core->left - a, right = core->right - 1 + a;
    uint8_t *row = row_at(canvas, core->top);
    struct mirrored at = {row + (left >> 3), row + (right >> 3), 0x80u >> (left & 7),
                          0x80u >> (right & 7), row_at(canvas, core->bottom - 1) - row};
    int centre = core->right - core->left > 1 ? -1 : 0; /* the x at which the two sides meet */
    struct quadrant quadrant = start_quadrant(a, b);
    for (int rows = b; rows > 0; rows--) {
        /* A row's outline goes in until the next row is inside, and is at least one pixel. */
        step_away(&quadrant);
        do {
            ink_mirrored(&at, quadrant.x != centre, at.below != 0, brush);
            if (quadrant.slack >= 0)
                break;
            step_in(&quadrant);
            step_across(&at.left, &at.left_bit, true);
            step_across(&at.right, &at.right_bit, false);
        } while (quadrant.slack < 0);
        at.left -= stride;
        at.right -= stride;
        at.below += 2 * stride;
    }
    return quadrant.x;
}

NOINLINE void outline_whole(struct lcdfb_canvas *canvas, const struct box *core, int a, int b,
                            struct brush brush)
{
    int reach = trace_quadrants(canvas, core, a, b, brush);

    int stride = canvas->stride, top = core->top - b, bottom = core->bottom - 1 + b;
    int left = core->left - reach, right = core->right + reach;
    lcdfb_raster_fill(row_at(canvas, top), stride, 1, left, right, brush);
    if (bottom != top)
        lcdfb_raster_fill(row_at(canvas, bottom), stride, 1, left, right, brush);

    int rows = core->bottom - core->top - 2;
    if (rows > 0) {
        uint8_t *row = row_at(canvas, core->top + 1);
        left = core->left - a, right = core->right + a;
        lcdfb_raster_fill(row, stride, rows, left, left + 1, brush);
        if (right - 1 != left)
            lcdfb_raster_fill(row, stride, rows, right - 1, right, brush);
    }
}

NOINLINE void fill_whole(struct lcdfb_canvas *canvas, const struct box *core, int a, int b,
                         struct brush brush)
{
    int stride = canvas->stride, left = core->left, last = core->right - 1;
    uint8_t *above = row_at(canvas, core->top), *below = row_at(canvas, core->bottom - 1);
    lcdfb_raster_fill(above, stride, core->bottom - core->top, left - a, last + a + 1, brush);
    struct quadrant quadrant = start_quadrant(a, b);
    step_away(&quadrant);
    for (int rows = b; rows > 0; rows--) {
        int reach = next_reach(&quadrant);
        fill_span(above -= stride, left - reach, last + reach, brush);
        fill_span(below += stride, left - reach, last + reach, brush);
    }
}

static inline bool lies_within(int low, int high, int start, int size, int margin)
{
    return start >= low + margin && start < high && size <= high - start - margin;
}

/* outline_whole or fill_whole. It is passed down so that a program which only fills lacks the
 * first.
 */
typedef void whole_shape(struct lcdfb_canvas *canvas, const struct box *core, int a, int b,
                         struct brush brush);

/* The core is `width` by `height` pixels, and starts `inset` right of and below (x, y). */
NOINLINE void draw_round(struct lcdfb_canvas *canvas, int x, int y, int width, int height,
                         int inset, int x_radius, int y_radius, whole_shape *draw_whole,
                         enum lcdfb_ink ink)
{
    struct box window = window_of(canvas);
    if ((unsigned)x_radius > SMALL_RADIUS || (unsigned)y_radius > SMALL_RADIUS ||
        x >= window.right || y >= window.bottom ||
        !lies_within(window.left, window.right, x + inset, width, x_radius) ||
        !lies_within(window.top, window.bottom, y + inset, height, y_radius)) {
        int64_t left = (int64_t)x + inset, top = (int64_t)y + inset;
        struct axis axes[2] = {{left, left + width - 1, x_radius, window.left, window.right},
                               {top, top + height - 1, y_radius, window.top, window.bottom}};
        lcdfb_raster_cropped_round(canvas, axes, draw_whole == fill_whole, brush_of(ink));
        return;
    }

    x += inset, y += inset;
    struct box core = in_memory(canvas, (struct box){x, y, x + width, y + height});
    bool sideways = canvas->rotation & 1;
    int a = sideways ? y_radius : x_radius, b = sideways ? x_radius : y_radius;
    draw_whole(canvas, &core, a, b, brush_of(ink));
}

NOINLINE void draw_round_rect(struct lcdfb_canvas *canvas, int x, int y, int width, int height,
                              int radius, whole_shape *draw_whole, enum lcdfb_ink ink)
{
    if (width <= 0 || height <= 0 || radius < 0)
        return;
    int most = ((width < height ? width : height) - 1) / 2;
    if (radius > most)
        radius = most;
    draw_round(canvas, x, y, width - 2 * radius, height - 2 * radius, radius, radius, radius,
               draw_whole, ink);
}

void lcdfb_round_rect(struct lcdfb_canvas *canvas, int x, int y, int width, int height, int radius,
                      enum lcdfb_ink ink)
{
    draw_round_rect(canvas, x, y, width, height, radius, outline_whole, ink);
}

void lcdfb_fill_round_rect(struct lcdfb_canvas *canvas, int x, int y, int width, int height,
                           int radius, enum lcdfb_ink ink)
{
    draw_round_rect(canvas, x, y, width, height, radius, fill_whole, ink);
}

void lcdfb_ellipse(struct lcdfb_canvas *canvas, int x, int y, int x_radius, int y_radius,
                   enum lcdfb_ink ink)
{
    draw_round(canvas, x, y, 1, 1, 0, x_radius, y_radius, outline_whole, ink);
}

void lcdfb_fill_ellipse(struct lcdfb_canvas *canvas, int x, int y, int x_radius, int y_radius,
                        enum lcdfb_ink ink)
{
    draw_round(canvas, x, y, 1, 1, 0, x_radius, y_radius, fill_whole, ink);
}

void lcdfb_circle(struct lcdfb_canvas *canvas, int x, int y, int radius, enum lcdfb_ink ink)
{
    lcdfb_ellipse(canvas, x, y, radius, radius, ink);
}

void lcdfb_fill_circle(struct lcdfb_canvas *canvas, int x, int y, int radius, enum lcdfb_ink ink)
{
    lcdfb_fill_ellipse(canvas, x, y, radius, radius, ink);
}

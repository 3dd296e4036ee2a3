/*
 * Circles, ellipses and rounded rectangles are one shape: four quarters of an ellipse around a
 * core, which is a single pixel for the first two. With radii a and b, the pixel that is (x, y)
 * from the core is inside when (x / (a + 1/2))^2 + (y / (b + 1/2))^2 <= 1. The outline is the
 * inside pixels that have an outside one above, below or beside them.
 */
#include "raster.h"
#include "wide.h"

/* One axis of the shape. The core's far end can lie beyond INT_MAX. */
struct axis {
    int64_t first, last; /* the core */
    int radius;
    int low, high;         /* the window */
    int nearest, furthest; /* the distances from the core that are in the window and the shape */
};

/* The edge of a quarter, followed row by row away from the core with additions alone. */
struct edge {
    int limbs;
    int x, x_limit;
    /* A^2 B^2 - (2x)^2 B^2 - (2y)^2 A^2, where A = 2a + 1 and B = 2b + 1: negative outside. */
    struct wide slack;
    struct wide x_gain, x_gain_step; /* what x - 1 would add to it, and how that shrinks */
    struct wide y_loss, y_loss_step; /* what y + 1 would take from it, and how that grows */
};

static int64_t larger(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static bool find_visible(struct axis *axis)
{
    int64_t before = axis->first - axis->low, after = axis->high - 1 - axis->last;
    int64_t nearest = larger(0, larger(axis->first - (axis->high - 1), axis->low - axis->last));
    int64_t furthest = larger(0, larger(before, after));
    if (axis->low >= axis->high || nearest > axis->radius)
        return false;
    axis->nearest = (int)nearest;
    axis->furthest = furthest < axis->radius ? (int)furthest : axis->radius;
    return true;
}

/*
 * Takes (2n)^2 * square from the slack, and gives that term's difference from n to n + 1, or with
 * `backwards` to n - 1, and its second difference.
 */
static void start_term(struct edge *edge, const struct wide *square, uint32_t n, bool backwards,
                       struct wide *difference, struct wide *second)
{
    int limbs = edge->limbs;
    struct wide four, term;
    wide_multiply(&four, square, 4, limbs);
    wide_multiply(second, square, 8, limbs);
    wide_multiply(difference, second, n, limbs);
    wide_add(difference, &four, backwards, limbs);
    wide_multiply(&term, &four, n, limbs);
    wide_multiply(&term, &term, n, limbs);
    wide_add(&edge->slack, &term, true, limbs);
}

static void start_edge(struct edge *edge, const struct axis *across, const struct axis *down)
{
    uint32_t a = 2u * (uint32_t)across->radius + 1, b = 2u * (uint32_t)down->radius + 1;
    uint32_t longer = a > b ? a : b;
    /* The slack stays within A^2 B^2, and 215^4 < 2^31, 55108^4 < 2^63. */
    int limbs = edge->limbs = longer <= 215 ? 1 : longer <= 55108 ? 2 : WIDE_LIMBS;

    /* One pixel beyond the window is as good as any further one. */
    edge->x = across->furthest + (across->furthest < across->radius);
    edge->x_limit = across->nearest - 1;

    struct wide a_squared = {{a}}, b_squared = {{b}};
    wide_multiply(&a_squared, &a_squared, a, limbs);
    wide_multiply(&b_squared, &b_squared, b, limbs);
    wide_multiply(&edge->slack, &a_squared, b, limbs);
    wide_multiply(&edge->slack, &edge->slack, b, limbs);
    start_term(edge, &b_squared, (uint32_t)edge->x, true, &edge->x_gain, &edge->x_gain_step);
    start_term(edge, &a_squared, (uint32_t)down->nearest, false, &edge->y_loss, &edge->y_loss_step);
}

/* How far the next row reaches from the core. */
static int next_reach(struct edge *edge)
{
    int limbs = edge->limbs;
    for (; edge->x > edge->x_limit && wide_is_negative(&edge->slack, limbs); edge->x--) {
        wide_add(&edge->slack, &edge->x_gain, false, limbs);
        wide_add(&edge->x_gain, &edge->x_gain_step, true, limbs);
    }
    wide_add(&edge->slack, &edge->y_loss, true, limbs);
    wide_add(&edge->y_loss, &edge->y_loss_step, false, limbs);
    return edge->x;
}

/* A coordinate brought into the window or to its far edge, where it fits an int. */
static inline int within(const struct axis *axis, int64_t position)
{
    return position < axis->low ? axis->low : position > axis->high ? axis->high : (int)position;
}

/* What a row holds: pixels from left to right, less those of the gap. Each end is outside. */
struct spans {
    int left, gap_left, gap_right, right;
};

/* From `outer` down to `inner` pixels off each side of the core; an `inner` of -1 leaves no gap. */
static inline struct spans spans_of(const struct axis *across, int inner, int outer)
{
    int right = within(across, across->last + outer + 1);
    struct spans spans = {within(across, across->first - outer), right, right, right};
    if (inner > 0 || (inner == 0 && across->first < across->last)) {
        spans.gap_left = within(across, across->first - inner + 1);
        spans.gap_right = within(across, across->last + inner);
    }
    return spans;
}

static inline void draw_spans(uint8_t *row, int stride, int rows, struct spans spans,
                              struct brush brush)
{
    if (spans.left < spans.gap_left)
        lcdfb_raster_fill(row, stride, rows, spans.left, spans.gap_left, brush);
    if (spans.gap_right < spans.right)
        lcdfb_raster_fill(row, stride, rows, spans.gap_right, spans.right, brush);
}

static void draw_in_memory(struct lcdfb_canvas *canvas, const struct axis *across,
                           const struct axis *down, bool filled, struct brush brush)
{
    int stride = canvas->stride;
    int top = within(down, down->first + 1), bottom = within(down, down->last);
    if (top < bottom)
        draw_spans(byte_at(canvas, 0, top), stride, bottom - top,
                   spans_of(across, filled ? -1 : across->radius, across->radius), brush);

    /* The offsets wrap while their rows are out of view, and are right again once they are in. */
    int64_t above = down->first - down->nearest, below = down->last + down->nearest;
    size_t above_at = (size_t)above * (size_t)stride, below_at = (size_t)below * (size_t)stride;
    struct edge edge;
    start_edge(&edge, across, down);
    int reach = next_reach(&edge);
    for (int row = down->nearest; reach >= across->nearest; row++) {
        bool is_end = row == down->radius;
        int next = is_end ? -1 : next_reach(&edge);
        int inner = filled || is_end ? -1 : next < reach ? next + 1 : reach;
        struct spans spans = spans_of(across, inner, reach);
        if (above >= down->low && above < down->high)
            draw_spans(canvas->pixels + above_at, stride, 1, spans, brush);
        if (below >= down->low && below < down->high && below != above)
            draw_spans(canvas->pixels + below_at, stride, 1, spans, brush);
        if (row == down->furthest)
            return;
        reach = next;
        above--, above_at -= (size_t)stride;
        below++, below_at += (size_t)stride;
    }
}

static void mirror(struct axis *axis, int size)
{
    *axis = (struct axis){size - 1 - axis->last,
                          size - 1 - axis->first,
                          axis->radius,
                          size - axis->high,
                          size - axis->low,
                          0,
                          0};
}

/* The core is `width` by `height` pixels, and starts `inset` right of and below (x, y). */
static void draw_round(struct lcdfb_canvas *canvas, int x, int y, int width, int height, int inset,
                       int x_radius, int y_radius, bool filled, enum lcdfb_ink ink)
{
    struct box window = window_of(canvas);
    int64_t left = (int64_t)x + inset, top = (int64_t)y + inset;
    struct axis axes[2] = {{left, left + width - 1, x_radius, window.left, window.right, 0, 0},
                           {top, top + height - 1, y_radius, window.top, window.bottom, 0, 0}};

    /* Turned, it is a shape of the same kind, so it is drawn along the rows of memory. */
    enum lcdfb_rotation rotation = canvas->rotation;
    struct axis *across = &axes[rotation & 1], *down = &axes[~rotation & 1];
    if (rotation == LCDFB_ROTATE_90 || rotation == LCDFB_ROTATE_180)
        mirror(across, canvas->width);
    if (rotation == LCDFB_ROTATE_180 || rotation == LCDFB_ROTATE_270)
        mirror(down, canvas->height);
    if (find_visible(across) && find_visible(down))
        draw_in_memory(canvas, across, down, filled, brush_of(ink));
}

static void draw_round_rect(struct lcdfb_canvas *canvas, int x, int y, int width, int height,
                            int radius, bool filled, enum lcdfb_ink ink)
{
    if (width <= 0 || height <= 0 || radius < 0)
        return;
    int most = ((width < height ? width : height) - 1) / 2;
    if (radius > most)
        radius = most;
    draw_round(canvas, x, y, width - 2 * radius, height - 2 * radius, radius, radius, radius,
               filled, ink);
}

void lcdfb_round_rect(struct lcdfb_canvas *canvas, int x, int y, int width, int height, int radius,
                      enum lcdfb_ink ink)
{
    draw_round_rect(canvas, x, y, width, height, radius, false, ink);
}

void lcdfb_fill_round_rect(struct lcdfb_canvas *canvas, int x, int y, int width, int height,
                           int radius, enum lcdfb_ink ink)
{
    draw_round_rect(canvas, x, y, width, height, radius, true, ink);
}

void lcdfb_ellipse(struct lcdfb_canvas *canvas, int x, int y, int x_radius, int y_radius,
                   enum lcdfb_ink ink)
{
    draw_round(canvas, x, y, 1, 1, 0, x_radius, y_radius, false, ink);
}

void lcdfb_fill_ellipse(struct lcdfb_canvas *canvas, int x, int y, int x_radius, int y_radius,
                        enum lcdfb_ink ink)
{
    draw_round(canvas, x, y, 1, 1, 0, x_radius, y_radius, true, ink);
}

void lcdfb_circle(struct lcdfb_canvas *canvas, int x, int y, int radius, enum lcdfb_ink ink)
{
    lcdfb_ellipse(canvas, x, y, radius, radius, ink);
}

void lcdfb_fill_circle(struct lcdfb_canvas *canvas, int x, int y, int radius, enum lcdfb_ink ink)
{
    lcdfb_fill_ellipse(canvas, x, y, radius, radius, ink);
}

/* Round shapes row by row, for the rows that are in view alone. */

#include "quadrant.h"

/* To walk through this many rows that are out of view is quicker than to start beyond them. */
#define FEW_ROWS 48

/* What is in view of one axis. The core is grown by `nearest`, which brings it to the window. */
struct visible {
    int nearest, furthest; /* the distances from the core that are in the window and the shape */
    int first, last;       /* the grown core, within a pixel of the window */
    int low, high;
};

static int64_t greatest(int64_t a, int64_t b)
{
    return a > b ? a : b;
}

static int beside_window(const struct axis *axis, int64_t position)
{
    return position < axis->low    ? axis->low - 1
           : position > axis->high ? axis->high
                                   : (int)position;
}

NOINLINE bool find_visible(const struct axis *axis, struct visible *visible)
{
    int64_t before = axis->first - axis->low, after = axis->high - 1 - axis->last;
    int64_t nearest = greatest(0, greatest(axis->first - (axis->high - 1), axis->low - axis->last));
    int64_t furthest = greatest(0, greatest(before, after));
    if (axis->low >= axis->high || nearest > axis->radius)
        return false;
    *visible = (struct visible){(int)nearest,
                                furthest < axis->radius ? (int)furthest : axis->radius,
                                beside_window(axis, axis->first - nearest),
                                beside_window(axis, axis->last + nearest),
                                axis->low,
                                axis->high};
    return true;
}

/* The rows above and below the core that are equally far from it; null if out of view. */
struct pair {
    uint8_t *above, *below;
};

ALWAYS_INLINE void fill_pair(struct pair rows, const struct visible *across, int left, int last,
                             struct brush brush)
{
    left = larger(left, across->low);
    last = smaller(last, across->high - 1);
    if (LIKELY(left == last)) { /* as most of an outline is */
        unsigned bit = 0x80u >> (left & 7);
        if (rows.above)
            rows.above[left >> 3] = brushed(rows.above[left >> 3], bit, brush);
        if (rows.below)
            rows.below[left >> 3] = brushed(rows.below[left >> 3], bit, brush);
    } else if (left < last) {
        if (rows.above)
            fill_span(rows.above, left, last, brush);
        if (rows.below)
            fill_span(rows.below, left, last, brush);
    }
}

/* The rows between the core's first and last. */
static void draw_sides(struct lcdfb_canvas *canvas, const struct visible *across,
                       const struct visible *down, int reach, bool filled, struct brush brush)
{
    int top = down->first + 1, rows = down->last - top;
    int left = across->first - reach, right = across->last + reach + 1;
    if (down->nearest > 0 || rows <= 0)
        return;
    uint8_t *row = row_at(canvas, top);
    if (!filled && left < right - 1) {
        if (left >= across->low && left < across->high)
            lcdfb_raster_fill(row, canvas->stride, rows, left, left + 1, brush);
        left = right - 1;
    }
    left = larger(left, across->low);
    right = smaller(right, across->high);
    if (left < right)
        lcdfb_raster_fill(row, canvas->stride, rows, left, right, brush);
}

NOINLINE void draw_quadrants(struct lcdfb_canvas *canvas, const struct visible *across,
                             const struct visible *down, int a, int b, bool filled,
                             struct brush brush)
{
    struct quadrant small = {0};
    struct large_quadrant large;
    bool is_small = larger(a, b) <= SMALL_RADIUS && down->nearest <= FEW_ROWS;
    if (is_small)
        small = start_quadrant(a, b);
    else
        lcdfb_quadrant_start(&large, a, b, across->nearest, across->furthest, down->nearest);

    /* Reaches count from the grown core. A row is drawn once the next one's reach is known. */
    const struct visible columns = *across;
    int stride = canvas->stride, above = down->first, below = down->last;
    ptrdiff_t above_at = (ptrdiff_t)above * stride, below_at = (ptrdiff_t)below * stride;
    for (int row = (is_small ? 0 : down->nearest) - 1, reach = 0, next;; row++, reach = next) {
        next = row == b
                   ? -1
                   : (LIKELY(is_small) ? next_reach(&small) : lcdfb_quadrant_next_reach(&large)) -
                         columns.nearest;
        if (row < down->nearest)
            continue;
        if (reach < 0)
            return;
        struct pair rows = {above >= down->low ? canvas->pixels + above_at : NULL,
                            below < down->high && below != above ? canvas->pixels + below_at
                                                                 : NULL};

        /* The outline leaves out what the next row covers, short of this row's own ends. */
        int gap = smaller(next, reach - 1);
        int left = columns.first - reach, last = columns.last + reach;
        int gap_left = columns.first - gap, gap_last = columns.last + gap;
        /* So a row is one span, or one on each side of that gap. */
        int end = !filled && next >= 0 && gap_left <= gap_last ? gap_left - 1 : last;
        for (;; left = gap_last + 1, end = last) {
            fill_pair(rows, &columns, left, end, brush);
            if (end == last)
                break;
        }
        if (row == down->furthest)
            return;
        above--, above_at -= stride;
        below++, below_at += stride;
    }
}

NOINLINE void mirror(struct axis *axis, int size)
{
    *axis = (struct axis){size - 1 - axis->last, size - 1 - axis->first, axis->radius,
                          size - axis->high, size - axis->low};
}

void lcdfb_raster_cropped_round(struct lcdfb_canvas *canvas, struct axis axes[2], bool filled,
                                struct brush brush)
{
    enum lcdfb_rotation rotation = canvas->rotation;
    struct axis *x = &axes[rotation & 1], *y = &axes[~rotation & 1];
    if (rotation == LCDFB_ROTATE_90 || rotation == LCDFB_ROTATE_180)
        mirror(x, canvas->width);
    if (rotation == LCDFB_ROTATE_180 || rotation == LCDFB_ROTATE_270)
        mirror(y, canvas->height);

    struct visible across, down;
    if (!find_visible(x, &across) || !find_visible(y, &down))
        return;
    int reach = across.furthest - across.nearest + (across.furthest < x->radius);
    draw_sides(canvas, &across, &down, reach, filled, brush);
    draw_quadrants(canvas, &across, &down, x->radius, y->radius, filled, brush);
}

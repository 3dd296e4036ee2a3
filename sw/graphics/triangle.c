/*
 * Filled triangles. With its outline, a triangle is one span in each row: from the leftmost pixel
 * of the line on its left to the rightmost pixel of the line on its right.
 */
#include "raster.h"

/* With every coordinate within this of 0, a product of two sides fits an int. */
#define NEAR 16383

/* The outermost pixel of an edge's line, row by row. It may pass the line's end in an end row. */
struct side {
    int x;
    int step, extra; /* x moves by `step` a row, and by `extra` more whenever `room` runs out */
    int room, part, down;
};

static inline void next_row(struct side *side)
{
    side->x += side->step;
    side->room -= side->part;
    if (side->room <= 0) {
        side->room += side->down;
        side->x += side->extra;
    }
}

/*
 * Starts in row `y`, on the `outwards` side: -1 or 1. In its k-th row a line ends
 * (k * across + bias) / down pixels across from its top, where the bias is line.c's rounding.
 * `upright` says whether the top of a steep line is the end that it is drawn from, and
 * `forwards` the same of the left of a shallow one.
 */
NOINLINE struct side start_side(struct lcdfb_point top, struct lcdfb_point bottom, int y,
                                int outwards, bool upright, bool forwards)
{
    int direction = bottom.x < top.x ? -1 : 1;
    int across = bottom.x < top.x ? top.x - bottom.x : bottom.x - top.x, down = bottom.y - top.y;
    bool steep = down > across;
    int bias = steep ? (down - !upright) >> 1 : (across - ((direction > 0) == forwards)) >> 1;

    /* A shallow line starts a pixel on from where it ended in the row before. */
    int whole = steep ? 0 : (int)((unsigned)across / (unsigned)down);
    int part = steep ? across : (int)((unsigned)across % (unsigned)down);
    bool at_start = !steep && direction != outwards;
    int reached = bias + (y > top.y ? across * (y - top.y) : 0);
    int offset = reached < down ? 0 : (int)((unsigned)reached / (unsigned)down);
    int room = down - (reached < down ? reached : (int)((unsigned)reached % (unsigned)down));
    if (at_start) {
        offset += 1 - whole;
        room += part;
        if (room > down) {
            room -= down;
            offset--;
        }
    }
    return (struct side){direction > 0 ? top.x + offset : top.x - offset,
                         direction > 0 ? whole : -whole,
                         direction,
                         room,
                         part,
                         down};
}

/* Fills `rows` rows between two sides, within the bounds' columns. */
NOINLINE void fill_between(uint8_t *row, int stride, int rows, struct side *sides,
                           const struct box *bounds, struct brush brush)
{
    struct side left = sides[0], right = sides[1];
    int least = bounds->left, most = bounds->right - 1;
    for (; rows > 0; rows--, row += stride) {
        int first = larger(left.x, least), last = smaller(right.x, most);
        if (first <= last)
            fill_span(row, first, last, brush);
        next_row(&left);
        next_row(&right);
    }
    sides[0] = left;
    sides[1] = right;
}

static inline void sort_down(struct lcdfb_point *upper, struct lcdfb_point *lower)
{
    if (upper->y > lower->y) {
        struct lcdfb_point other = *upper;
        *upper = *lower;
        *lower = other;
    }
}

/* The corners are in memory's coordinates, and `bounds` is their box within the window. */
static void fill_in_memory(struct lcdfb_canvas *canvas, struct lcdfb_point top,
                           struct lcdfb_point middle, struct lcdfb_point bottom,
                           const struct box *bounds, struct brush brush)
{
    sort_down(&top, &middle);
    sort_down(&middle, &bottom);
    sort_down(&top, &middle);
    int stride = canvas->stride, y = bounds->top;
    if (top.y == bottom.y) {
        lcdfb_raster_fill(row_at(canvas, y), stride, 1, bounds->left, bounds->right, brush);
        return;
    }

    /* A line is drawn from its left or top end as the view has them. */
    struct lcdfb_point x_axis = turned(canvas->rotation, (struct lcdfb_point){1, 0});
    struct lcdfb_point y_axis = turned(canvas->rotation, (struct lcdfb_point){0, 1});
    bool upright = x_axis.y + y_axis.y > 0, forwards = x_axis.x + y_axis.x > 0;

    bool bent_right =
        (middle.x - top.x) * (bottom.y - top.y) > (bottom.x - top.x) * (middle.y - top.y);
    int outwards = bent_right ? 1 : -1;
    struct side sides[2];
    sides[!bent_right] = start_side(top, bottom, y, -outwards, upright, forwards);

    /* The middle corner's row belongs to the edge that does not pass that corner outwards. */
    bool upper_goes_in = bent_right ? middle.x < top.x : middle.x > top.x;
    bool upper_has_corner = top.y < middle.y && (upper_goes_in || middle.y == bottom.y);
    int split = smaller(middle.y + upper_has_corner, bounds->bottom);
    if (y < split) {
        sides[bent_right] = start_side(top, middle, y, outwards, upright, forwards);
        fill_between(row_at(canvas, y), stride, split - y, sides, bounds, brush);
        y = split;
    }
    if (y < bounds->bottom) {
        sides[bent_right] = start_side(middle, bottom, y, outwards, upright, forwards);
        fill_between(row_at(canvas, y), stride, bounds->bottom - y, sides, bounds, brush);
    }
}

void lcdfb_fill_triangle(struct lcdfb_canvas *canvas, int x0, int y0, int x1, int y1, int x2,
                         int y2, enum lcdfb_ink ink)
{
    struct lcdfb_point corners[] = {{x0, y0}, {x1, y1}, {x2, y2}};
    int left = smaller(x0, smaller(x1, x2)), right = larger(x0, larger(x1, x2));
    int top = smaller(y0, smaller(y1, y2)), bottom = larger(y0, larger(y1, y2));
    if (smaller(left, top) < -NEAR || larger(right, bottom) > NEAR) {
        lcdfb_fill_polygon(canvas, corners, 3, ink);
        return;
    }
    struct box bounds = window_of(canvas);
    if (!crop(&bounds, left, top, right - left + 1, bottom - top + 1))
        return;
    if (canvas->rotation != LCDFB_ROTATE_0) {
        bounds = in_memory(canvas, bounds);
        for (struct lcdfb_point *at = corners; at < corners + 3; at++) {
            struct box pixel = in_memory(canvas, (struct box){at->x, at->y, at->x + 1, at->y + 1});
            *at = (struct lcdfb_point){pixel.left, pixel.top};
        }
    }
    fill_in_memory(canvas, corners[0], corners[1], corners[2], &bounds, brush_of(ink));
}

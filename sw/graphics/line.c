/*
 * Lines. A line takes `run` steps along its longer axis, always forwards, and after t of them has
 * moved (rise * t + run / 2) / run along the other: to the nearest pixel. That formula lets a line
 * start at the window's edge, exactly where it would have arrived; only then is there a division.
 */
#include <limits.h>

#include "raster.h"
#include "wide.h"

/* A line in its own terms: `major` and `minor` stand for x and y, or for y and x. */
struct walk {
    int major, minor; /* the first pixel */
    int minor_step;   /* 1 or -1 */
    uint32_t run, rise;
    uint32_t room; /* the minor axis steps when `rise` has used this up */
    uint32_t steps;
};

/* How many steps it takes to move `offset` pixels, at least 1, along the minor axis. */
static uint32_t steps_to(const struct walk *walk, uint32_t offset)
{
    return lcdfb_wide_divide((uint64_t)offset * walk->run - walk->run / 2 - 1, walk->rise) + 1;
}

/* Cuts a walk down to [left, right) on the major axis and [top, bottom) on the minor. */
static bool crop_walk(struct walk *walk, struct box window)
{
    /* Mirrored, a falling line rises. */
    bool falling = walk->minor_step < 0;
    int minor = falling ? -1 - walk->minor : walk->minor;
    int low = falling ? -window.bottom : window.top, high = falling ? -window.top : window.bottom;
    if (walk->major >= window.right || minor >= high)
        return false;

    uint32_t first = walk->major < window.left ? distance(walk->major, window.left) : 0;
    uint32_t last = distance(walk->major, window.right) - 1;
    if (last > walk->run)
        last = walk->run;
    if (minor < low) {
        if (distance(minor, low) > walk->rise)
            return false;
        uint32_t enters = steps_to(walk, distance(minor, low));
        first = enters > first ? enters : first;
    }
    if (distance(minor, high) <= walk->rise) {
        uint32_t leaves = steps_to(walk, distance(minor, high));
        last = leaves <= last ? leaves - 1 : last;
    }
    if (first > last)
        return false;

    walk->steps = last - first;
    walk->room = walk->run - walk->run / 2;
    if (first > 0) {
        uint64_t climbed = (uint64_t)walk->rise * first + walk->run / 2;
        int64_t offset = lcdfb_wide_divide(climbed, walk->run);
        walk->room = walk->run - (uint32_t)(climbed - (uint64_t)offset * walk->run);
        walk->major = (int)(walk->major + (int64_t)first);
        walk->minor = (int)(walk->minor + (falling ? -offset : offset));
    }
    return true;
}

/* The steps in memory: each goes along the rows or across them, and a diagonal one does both. */
ALWAYS_INLINE void follow(const struct walk *walk, uint8_t *byte, unsigned bit, int row_step,
                          bool along_rows, bool rightwards, struct brush brush)
{
    uint32_t room = walk->room, rise = walk->rise, run = walk->run;
    *byte = brushed(*byte, bit, brush);
    for (uint32_t steps = walk->steps; steps > 0; steps--) {
        bool diagonal = rise >= room;
        room -= rise;
        if (diagonal)
            room += run;
        if (diagonal || !along_rows)
            byte += row_step;
        if (diagonal || along_rows)
            step_across(&byte, &bit, rightwards);
        *byte = brushed(*byte, bit, brush);
    }
}

/* `start`, `major` and `minor` are the first pixel and the two steps, in the view. */
static void trace(struct lcdfb_canvas *canvas, const struct walk *walk, struct lcdfb_point start,
                  struct lcdfb_point major, struct lcdfb_point minor, struct brush brush)
{
    struct box at = in_memory(canvas, (struct box){start.x, start.y, start.x + 1, start.y + 1});
    major = turned(canvas->rotation, major);
    minor = turned(canvas->rotation, minor);
    bool along_rows = major.x != 0, rightwards = major.x + minor.x > 0;
    int row_step = major.y + minor.y > 0 ? canvas->stride : -canvas->stride;

    uint8_t *byte = byte_at(canvas, at.left, at.top);
    unsigned bit = 0x80u >> (at.left & 7);
    if (along_rows && rightwards)
        follow(walk, byte, bit, row_step, true, true, brush);
    else if (along_rows)
        follow(walk, byte, bit, row_step, true, false, brush);
    else
        follow(walk, byte, bit, row_step, false, rightwards, brush);
}

static uint32_t gap(int a, int b)
{
    return a < b ? distance(a, b) : distance(b, a);
}

static struct lcdfb_point transposed(struct lcdfb_point point, bool steep)
{
    return steep ? (struct lcdfb_point){point.y, point.x} : point;
}

void lcdfb_raster_line(struct lcdfb_canvas *canvas, struct lcdfb_point origin,
                       const struct box *window, struct lcdfb_point from, struct lcdfb_point to,
                       enum lcdfb_ink ink)
{
    bool steep = gap(from.y, to.y) > gap(from.x, to.x);
    from = transposed(from, steep);
    to = transposed(to, steep);
    if (from.x > to.x) {
        struct lcdfb_point other = from;
        from = to;
        to = other;
    }
    struct walk walk = {.major = from.x,
                        .minor = from.y,
                        .minor_step = to.y < from.y ? -1 : 1,
                        .run = distance(from.x, to.x),
                        .rise = gap(from.y, to.y)};
    struct box across = {window->top, window->left, window->bottom, window->right};
    if (!crop_walk(&walk, steep ? across : *window))
        return;

    struct lcdfb_point start = transposed((struct lcdfb_point){walk.major, walk.minor}, steep);
    start.x -= origin.x;
    start.y -= origin.y;
    if (walk.rise == 0) {
        struct lcdfb_point size = transposed((struct lcdfb_point){(int)walk.steps + 1, 1}, steep);
        lcdfb_fill_rect(canvas, start.x, start.y, size.x, size.y, ink);
        return;
    }
    trace(canvas, &walk, start, transposed((struct lcdfb_point){1, 0}, steep),
          transposed((struct lcdfb_point){0, walk.minor_step}, steep), brush_of(ink));
}

NOINLINE void sloping_line(struct lcdfb_canvas *canvas, int x0, int y0, int x1, int y1,
                           enum lcdfb_ink ink)
{
    struct box window = window_of(canvas);
    lcdfb_raster_line(canvas, (struct lcdfb_point){0, 0}, &window, (struct lcdfb_point){x0, y0},
                      (struct lcdfb_point){x1, y1}, ink);
}

/* The commonest line goes straight to its span. */
static void level_line(struct lcdfb_canvas *canvas, int left, int last, int y, enum lcdfb_ink ink)
{
    struct box window = window_of(canvas);
    left = larger(left, window.left);
    last = smaller(last, window.right - 1);
    if (y >= window.top && y < window.bottom && left <= last)
        fill_span(row_at(canvas, y), left, last, brush_of(ink));
}

void lcdfb_line(struct lcdfb_canvas *canvas, int x0, int y0, int x1, int y1, enum lcdfb_ink ink)
{
    if (y0 == y1 && canvas->rotation == LCDFB_ROTATE_0)
        level_line(canvas, smaller(x0, x1), larger(x0, x1), y0, ink);
    else if (y0 == y1 && gap(x0, x1) < INT_MAX)
        lcdfb_fill_rect(canvas, smaller(x0, x1), y0, (int)gap(x0, x1) + 1, 1, ink);
    else if (x0 == x1 && gap(y0, y1) < INT_MAX)
        lcdfb_fill_rect(canvas, x0, smaller(y0, y1), 1, (int)gap(y0, y1) + 1, ink);
    else
        sloping_line(canvas, x0, y0, x1, y1, ink);
}

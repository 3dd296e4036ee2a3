/* Scrolling. A turned scroll is a scroll too, so all of this is in memory's own coordinates. */
#include "raster.h"

/* Below this width and height, the pixels of a box can be counted in an int. */
#define COUNTABLE 32768

NOINLINE void clear_box(struct lcdfb_canvas *canvas, int left, int top, int right, int bottom)
{
    if (left < right && top < bottom)
        lcdfb_raster_fill(row_at(canvas, top), canvas->stride, bottom - top, left, right,
                          brush_of(LCDFB_CLEAR));
}

/*
 * Rows with no gap between them move sideways as one long row. What leaves a row enters its
 * neighbour, so it is cleared first.
 */
static void scroll_as_one_row(struct lcdfb_canvas *canvas, struct box box, int dx)
{
    int leaving = dx < 0 ? 0 : box.right - dx, far = dx < 0 ? -dx : dx;
    clear_box(canvas, leaving, box.top, leaving + far, box.bottom);

    uint8_t *row = row_at(canvas, box.top);
    int kept = 8 * canvas->stride * (box.bottom - box.top) - far;
    lcdfb_raster_copy(&(struct rows){row, 0, larger(dx, 0)}, &(struct rows){row, 0, larger(-dx, 0)},
                      kept, 1);
    int uncovered = dx < 0 ? kept : 0;
    lcdfb_raster_fill(row, 0, 1, uncovered, uncovered + far, brush_of(LCDFB_CLEAR));
}

static void scroll_rows(struct lcdfb_canvas *canvas, struct box box, int dx, int dy)
{
    struct box kept = box;
    *(dx > 0 ? &kept.left : &kept.right) += dx;
    *(dy > 0 ? &kept.top : &kept.bottom) += dy;

    /* Each row is read before it is replaced. */
    int y = dy > 0 ? kept.bottom - 1 : kept.top, stride = dy > 0 ? -canvas->stride : canvas->stride;
    lcdfb_raster_copy(&(struct rows){row_at(canvas, y), stride, kept.left},
                      &(struct rows){row_at(canvas, y - dy), stride, kept.left - dx},
                      kept.right - kept.left, kept.bottom - kept.top);
    if (dx)
        clear_box(canvas, dx > 0 ? box.left : kept.right, kept.top, dx > 0 ? kept.left : box.right,
                  kept.bottom);
    if (dy)
        clear_box(canvas, box.left, dy > 0 ? box.top : kept.bottom, box.right,
                  dy > 0 ? kept.top : box.bottom);
}

void lcdfb_scroll(struct lcdfb_canvas *canvas, int x, int y, int width, int height, int dx, int dy)
{
    struct box box = window_of(canvas);
    if (!crop(&box, x, y, width, height) || (dx == 0 && dy == 0))
        return;
    width = box.right - box.left;
    height = box.bottom - box.top;
    box = in_memory(canvas, box);
    if (dx <= -width || dx >= width || dy <= -height || dy >= height) {
        clear_box(canvas, box.left, box.top, box.right, box.bottom);
        return;
    }

    struct lcdfb_point step = turned(canvas->rotation, (struct lcdfb_point){dx, dy});
    if (step.y == 0 && box.left == 0 && box.right == canvas->stride * 8 && width < COUNTABLE &&
        height < COUNTABLE)
        scroll_as_one_row(canvas, box, step.x);
    else
        scroll_rows(canvas, box, step.x, step.y);
}

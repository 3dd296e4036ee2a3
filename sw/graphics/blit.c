/* Bitmaps, and scrolling, which is a blit from the canvas to itself. */
#include "raster.h"

/* Up to this width a row holds no whole word, and a transfer's set-up would not pay. */
#define NARROW 24

/* Draws the rows [box->top, box->bottom) of an upright bitmap a byte column at a time. */
static void draw_narrow(struct lcdfb_canvas *canvas, const struct box *box, int skipped_rows,
                        const struct lcdfb_bitmap *bitmap, struct brush brush, bool opaque)
{
    int columns = (bitmap->width + 7) >> 3, shift = box->left & 7;
    int source_stride = bitmap->stride ? bitmap->stride : columns, stride = canvas->stride;
    const uint8_t *top = bitmap->bits + (skipped_rows ? skipped_rows * source_stride : 0);
    uint8_t *corner = byte_at(canvas, box->left, box->top);

    for (int column = 0; column < columns; column++) {
        unsigned used = column == columns - 1 ? last_byte_mask(bitmap->width) : 0xFF;
        unsigned here = used >> shift, beyond = (used << (8 - shift)) & 0xFF;
        unsigned keep_here = opaque ? ~here : 0xFF, keep_beyond = opaque ? ~beyond : 0xFF;
        const uint8_t *source = top + column;
        uint8_t *target = corner + column;
        for (int rows = box->bottom - box->top;; source += source_stride, target += stride) {
            unsigned bits = *source & used;
            target[0] = brushed(target[0] & keep_here, bits >> shift, brush);
            if (beyond)
                target[1] = brushed(target[1] & keep_beyond, bits << (8 - shift), brush);
            if (--rows == 0)
                break;
        }
    }
}

static void draw_bitmap(struct lcdfb_canvas *canvas, int x, int y,
                        const struct lcdfb_bitmap *bitmap, enum lcdfb_ink ink, bool opaque)
{
    struct box box = window_of(canvas);
    if (!crop(&box, x, y, bitmap->width, bitmap->height))
        return;

    enum lcdfb_rotation rotation = canvas->rotation;
    if (bitmap->width <= NARROW && box.right - box.left == bitmap->width &&
        rotation == LCDFB_ROTATE_0 && bitmap->layout == LCDFB_ROWS && !bitmap->mask) {
        draw_narrow(canvas, &box, box.top - y, bitmap, brush_of(ink), opaque);
        return;
    }

    /* Which corner of the view comes first in memory. */
    bool from_right = rotation == LCDFB_ROTATE_180 || rotation == LCDFB_ROTATE_270;
    bool from_bottom = rotation == LCDFB_ROTATE_90 || rotation == LCDFB_ROTATE_180;
    struct transfer transfer = {.bitmap = bitmap,
                                .start = {(from_right ? box.right - 1 : box.left) - x,
                                          (from_bottom ? box.bottom - 1 : box.top) - y},
                                .rotation = rotation,
                                .brush = brush_of(ink),
                                .opaque = opaque};
    lcdfb_raster_transfer(canvas, in_memory(canvas, box), &transfer);
}

void lcdfb_blit(struct lcdfb_canvas *canvas, int x, int y, const struct lcdfb_bitmap *bitmap)
{
    draw_bitmap(canvas, x, y, bitmap, LCDFB_SET, true);
}

void lcdfb_stamp(struct lcdfb_canvas *canvas, int x, int y, const struct lcdfb_bitmap *bitmap,
                 enum lcdfb_ink ink)
{
    draw_bitmap(canvas, x, y, bitmap, ink, false);
}

/* Fills `kept`, a box of the view, from the pixels that are (dx, dy) before it. */
static void move_pixels(struct lcdfb_canvas *canvas, struct box kept, int dx, int dy)
{
    struct box box = in_memory(canvas, kept);
    struct lcdfb_point step = turned(canvas->rotation, (struct lcdfb_point){dx, dy});
    struct lcdfb_bitmap itself = {.bits = canvas->pixels,
                                  .width = canvas->width,
                                  .height = canvas->height,
                                  .stride = canvas->stride};
    struct transfer transfer = {.bitmap = &itself,
                                .start = {box.left - step.x, box.top - step.y},
                                .brush = brush_of(LCDFB_SET),
                                .opaque = true,
                                .bottom_up = step.y > 0,
                                .right_to_left = step.x > 0};
    lcdfb_raster_transfer(canvas, box, &transfer);
}

void lcdfb_scroll(struct lcdfb_canvas *canvas, int x, int y, int width, int height, int dx, int dy)
{
    struct box box = window_of(canvas);
    if (!crop(&box, x, y, width, height))
        return;
    width = box.right - box.left;
    height = box.bottom - box.top;
    if (dx <= -width || dx >= width || dy <= -height || dy >= height) {
        lcdfb_fill_rect(canvas, box.left, box.top, width, height, LCDFB_CLEAR);
        return;
    }

    struct box kept = box;
    *(dx > 0 ? &kept.left : &kept.right) += dx;
    *(dy > 0 ? &kept.top : &kept.bottom) += dy;
    move_pixels(canvas, kept, dx, dy);
    lcdfb_fill_rect(canvas, dx > 0 ? box.left : kept.right, box.top, dx > 0 ? dx : -dx, height,
                    LCDFB_CLEAR);
    lcdfb_fill_rect(canvas, box.left, dy > 0 ? box.top : kept.bottom, width, dy > 0 ? dy : -dy,
                    LCDFB_CLEAR);
}

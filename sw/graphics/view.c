/* Rotation and the clip rectangle. */
#include "raster.h"

void lcdfb_rotate(struct lcdfb_canvas *canvas, enum lcdfb_rotation rotation)
{
    canvas->rotation = rotation & 3;
    lcdfb_unclip(canvas);
}

int lcdfb_width(const struct lcdfb_canvas *canvas)
{
    return canvas->rotation & 1 ? canvas->height : canvas->width;
}

int lcdfb_height(const struct lcdfb_canvas *canvas)
{
    return canvas->rotation & 1 ? canvas->width : canvas->height;
}

bool lcdfb_raster_crop(const struct lcdfb_canvas *canvas, int x, int y, int width, int height,
                       struct box *box)
{
    *box = window_of(canvas);
    return crop(box, x, y, width, height);
}

NOINLINE void narrow_clip(struct lcdfb_canvas *canvas, int x, int y, int width, int height)
{
    struct box box;
    if (!lcdfb_raster_crop(canvas, x, y, width, height, &box))
        box = (struct box){0};
    canvas->margin.left = box.left;
    canvas->margin.top = box.top;
    canvas->margin.right = lcdfb_width(canvas) - box.right;
    canvas->margin.bottom = lcdfb_height(canvas) - box.bottom;
}

void lcdfb_clip(struct lcdfb_canvas *canvas, int x, int y, int width, int height)
{
    lcdfb_unclip(canvas);
    narrow_clip(canvas, x, y, width, height);
}

void lcdfb_raster_confine(struct lcdfb_canvas *part, const struct lcdfb_canvas *canvas, int x,
                          int y, int width, int height)
{
    *part = *canvas;
    narrow_clip(part, x, y, width, height);
}

void lcdfb_unclip(struct lcdfb_canvas *canvas)
{
    canvas->margin.left = canvas->margin.top = canvas->margin.right = canvas->margin.bottom = 0;
}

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

void lcdfb_clip(struct lcdfb_canvas *canvas, int x, int y, int width, int height)
{
    lcdfb_unclip(canvas);
    lcdfb_raster_confine(canvas, canvas, x, y, width, height);
}

void lcdfb_raster_confine(struct lcdfb_canvas *part, const struct lcdfb_canvas *canvas, int x,
                          int y, int width, int height)
{
    struct box box = window_of(canvas);
    if (!crop(&box, x, y, width, height))
        box = (struct box){0};
    *part = *canvas;
    part->margin.left = box.left;
    part->margin.top = box.top;
    part->margin.right = lcdfb_width(canvas) - box.right;
    part->margin.bottom = lcdfb_height(canvas) - box.bottom;
}

void lcdfb_unclip(struct lcdfb_canvas *canvas)
{
    canvas->margin.left = canvas->margin.top = canvas->margin.right = canvas->margin.bottom = 0;
}

/* The demo's scenes. Each draws the whole of one frame; `time` counts frames from 0. */
#ifndef DEMO_H
#define DEMO_H

#include <lcdfb.h>

enum { LAST_FRAME = 5 };

typedef void scene(struct lcdfb *lcd, struct lcdfb_canvas *frame, int time);
scene scene_scope, scene_weather, scene_player, scene_sunset, scene_cells;

/* From -256 to 256, for an angle in 256ths of a turn. It is a parabola, corrected once. */
static inline int sine(int angle)
{
    int part = angle & 127, rough = part * (128 - part) >> 4;
    int value = (rough * (199 * 256 + 57 * rough)) >> 16;
    return angle & 128 ? -value : value;
}

static inline int cosine(int angle)
{
    return sine(angle + 64);
}

/* One line of text, aligned between x and x + width. */
static inline void label(struct lcdfb_canvas *frame, int x, int y, int width,
                         const struct lcdfb_font *font, const char *text, enum lcdfb_align align)
{
    lcdfb_draw_text_box(frame, x, y, width, font->height, font, text, align, LCDFB_INVERT);
}

#endif

/* A drawing that leaves a 128x64 canvas on every side, with (x, y) as its origin. */
#ifndef TESTS_PAST_THE_EDGES_H
#define TESTS_PAST_THE_EDGES_H

#include <lcdfb.h>

static inline void draw_past_the_edges(struct lcdfb_canvas *canvas, int x, int y)
{
    lcdfb_draw_text(canvas, x - 5, y + 2, &lcdfb_font_6x10, "Left", LCDFB_INVERT);
    lcdfb_draw_text(canvas, x + 3, y + 58, &lcdfb_font_6x10,
                    "Fifty characters of six pixels make three hundred.", LCDFB_INVERT);
    lcdfb_line(canvas, x + 63, y + 31, x + 255, y + 63, LCDFB_INVERT);
    lcdfb_line(canvas, x - 50, y + 30, x + 40, y + 100, LCDFB_INVERT);
    static const int sizes[] = {0, -1, 32767};
    for (int i = 0; i < 3; i++) {
        lcdfb_rect(canvas, x + 90, y + 10, sizes[i], sizes[i], LCDFB_INVERT);
        lcdfb_fill_rect(canvas, x + 100, y + 20, sizes[i], sizes[i], LCDFB_INVERT);
    }
}

#endif

/* One line of text on a canvas, for the calls that lay out several. */
#ifndef LCDFB_TEXT_LINE_H
#define LCDFB_TEXT_LINE_H

#include <limits.h>
#include <stdbool.h>

#include <lcdfb/font.h>

static inline int saturated(int64_t value)
{
    return value > INT_MAX ? INT_MAX : value < INT_MIN ? INT_MIN : (int)value;
}

int lcdfb_font_advance(const struct lcdfb_font *font, uint32_t character);

/* Draws one character, or its substitute, and moves the pen. False for the substitute. */
bool lcdfb_font_draw(struct lcdfb_canvas *canvas, int *x, int y, const struct lcdfb_font *font,
                     uint32_t character, enum lcdfb_ink ink);

/* Draws the bytes up to `end`. False if any character, in view or not, needs the substitute. */
bool lcdfb_font_draw_line(struct lcdfb_canvas *canvas, int64_t x, int64_t y,
                          const struct lcdfb_font *font, const char *text, const char *end,
                          enum lcdfb_ink ink);

/* A copy of a canvas whose clip is also within a box. */
struct lcdfb_canvas lcdfb_font_confine(const struct lcdfb_canvas *canvas, int x, int y, int width,
                                       int height);

#endif

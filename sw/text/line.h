/* One line of text on a canvas, for the calls that lay out several. */
#ifndef LCDFB_TEXT_LINE_H
#define LCDFB_TEXT_LINE_H

#include <limits.h>
#include <stdbool.h>

#include <lcdfb/font.h>

static inline int saturated(int64_t value)
{
    return value == (int)value ? (int)value : value < 0 ? INT_MIN : INT_MAX;
}

/* Takes a character and its accents off *text, and gives how far they move the pen. */
int lcdfb_font_measure(const struct lcdfb_font *font, const char **text);

/* Draws from *text to `end`, which may be null, or to the end of the line, and moves *text there.
 * False if any character, in view or not, was replaced. */
bool lcdfb_font_draw_line(struct lcdfb_canvas *canvas, int x, int y, const struct lcdfb_font *font,
                          const char **text, const char *end, enum lcdfb_ink ink);

/* Draws the hollow box that stands for a character which the font lacks. */
void lcdfb_font_draw_missing(const struct lcdfb_canvas *canvas, int x, int y,
                             const struct lcdfb_font *font, enum lcdfb_ink ink);

/* Replaces a cell of font->width by font->height with a character, cropped to it. False if the font
 * lacks that. */
bool lcdfb_font_draw_cell(const struct lcdfb_canvas *canvas, int x, int y,
                          const struct lcdfb_font *font, uint32_t character);

/* The same for a row of printable ASCII. A pixel that stays as it was never changes on the way. */
bool lcdfb_font_draw_cells(struct lcdfb_canvas *canvas, int x, int y, const struct lcdfb_font *font,
                           const char *ascii, int count);

#endif

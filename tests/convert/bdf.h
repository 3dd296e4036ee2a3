/* The independent view of a font: pcf2bdf's text, read with no help from FreeType or the library.
 */
#ifndef TESTS_BDF_H
#define TESTS_BDF_H

#include <stdbool.h>
#include <stdint.h>

struct bdf_glyph {
    int code, advance;
    int width, height, left, bottom; /* as in BBX */
    const char *rows;
};

struct bdf {
    int ascent, descent;
    const char *glyphs; /* the text from which bdf_next goes on */
};

struct bdf bdf_read(const char *pcf_path);
bool bdf_next(struct bdf *font, struct bdf_glyph *glyph);

/* x is from the pen, and y from the top of the line. */
bool bdf_dot(const struct bdf *font, const struct bdf_glyph *glyph, int x, int y);

#endif

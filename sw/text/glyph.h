/* Finding a character in a font. */
#ifndef LCDFB_GLYPH_H
#define LCDFB_GLYPH_H

#include <lcdfb/font.h>

struct choice {
    const struct lcdfb_glyph *glyph; /* null if the font lacks the character */
    const uint8_t *bits;
};

struct choice lcdfb_choose_glyph(const struct lcdfb_font *font, uint32_t character);

/* The printable ASCII in a font's first range, which in most fonts is all of it. A loop over a text
 * finds this once, and then needs no search. */
struct ascii {
    unsigned first, count;
    const struct lcdfb_glyph *glyphs;
    const uint8_t *bits;
};

static inline struct ascii ascii_of(const struct lcdfb_font *font)
{
    const struct lcdfb_font_range *range = font->ranges;
    if (font->range_count < 1 || range->first > '~' || range->first + range->count <= ' ')
        return (struct ascii){0};
    unsigned first = range->first > ' ' ? range->first : ' ', end = range->first + range->count;
    return (struct ascii){first, (end <= '~' ? end : '~' + 1) - first,
                          &font->glyphs[range->glyph + first - range->first],
                          font->bits + range->bits_at};
}

static inline bool has_ascii(const struct ascii *ascii, char byte)
{
    return (uint8_t)byte - ascii->first < ascii->count;
}

static inline struct choice choose_ascii(const struct ascii *ascii, char byte)
{
    const struct lcdfb_glyph *glyph = &ascii->glyphs[(uint8_t)byte - ascii->first];
    return (struct choice){glyph, ascii->bits + glyph->bits_at};
}

#endif

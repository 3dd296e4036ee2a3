#include "glyph.h"

struct choice lcdfb_choose_glyph(const struct lcdfb_font *font, uint32_t character)
{
    /* The first range is tried first: it is ASCII in most fonts, as most text is. */
    for (int low = 0, high = font->range_count, i = 0; low < high; i = (low + high) >> 1) {
        const struct lcdfb_font_range *range = &font->ranges[i];
        if (character < range->first) {
            high = i;
        } else if (character - range->first >= range->count) {
            low = i + 1;
        } else {
            const struct lcdfb_glyph *glyph =
                &font->glyphs[range->glyph + (character - range->first)];
            return (struct choice){glyph, font->bits + range->bits_at + glyph->bits_at};
        }
    }
    return (struct choice){NULL, NULL};
}

const struct lcdfb_glyph *lcdfb_find_glyph(const struct lcdfb_font *font, uint32_t character,
                                           struct lcdfb_bitmap *bitmap)
{
    struct choice choice = lcdfb_choose_glyph(font, character);
    if (choice.glyph && bitmap)
        *bitmap = (struct lcdfb_bitmap){choice.bits, choice.glyph->width, choice.glyph->height,
                                        .layout = LCDFB_ROWS};
    return choice.glyph;
}

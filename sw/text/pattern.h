/* Choosing the dots for a character in a cell: from the program's font, or else from the grid's. */
#ifndef LCDFB_PATTERN_H
#define LCDFB_PATTERN_H

#include "grid.h"

/*
 * The grid's font is lcdfb_font_6x8 as whole cells, so it needs no record for each glyph. The build
 * writes it. Printable ASCII is a byte a row, with the leftmost dot in bit 7. For the rest, three
 * bytes hold four rows: the fourth is in their lowest two bits. Its ranges end with a count of 0.
 */
extern const uint8_t lcdfb_grid_font_ascii_[][GRID_HEIGHT], lcdfb_grid_font_rest_[][6];
extern const uint16_t lcdfb_grid_font_ranges_[][2]; /* the first character, and the count */

/* A quick look: most letters are in the grid's font. */
static inline bool is_common(uint32_t character)
{
    return (character >= ' ' && character <= '~') || (character >= 0xB0 && character <= 0x17F) ||
           (character >= 0x400 && character <= 0x45F);
}

bool lcdfb_pattern_in_own_font(const struct lcdfb_text *text, uint32_t character);

/* Whether a character has a pattern in a struct lcdfb_text. For a repertoire. */
bool lcdfb_pattern_exists(const void *text, uint32_t character);

/* False if neither font has the character. */
bool lcdfb_pattern_of(const struct region *region, uint32_t character, struct pattern *pattern);

#endif

/* Choosing the dots for a character in a cell: from the program's font, or else from the grid's. */
#include "grid.h"

#include "glyph.h"
#include "unicode.h"

/* Null if the font lacks the character. The rows are unpacked into `room` if need be. */
static const uint8_t *grid_font_rows(uint32_t character, uint8_t room[GRID_HEIGHT])
{
    if (character >= ' ' && character <= '~')
        return lcdfb_grid_font_ascii_[character - ' '];
    const uint16_t(*range)[2] = lcdfb_grid_font_ranges_;
    unsigned index = 0;
    for (; character - (*range)[0] >= (*range)[1]; index += (*range++)[1])
        if (!(*range)[1])
            return NULL;
    const uint8_t *packed = lcdfb_grid_font_rest_[index + character - (*range)[0]];
    for (uint8_t *row = room; row != room + GRID_HEIGHT; row += 4, packed += 3) {
        row[0] = packed[0], row[1] = packed[1], row[2] = packed[2];
        row[3] = (uint8_t)(packed[0] << 6 | (packed[1] & 3) << 4 | (packed[2] & 3) << 2);
    }
    return room;
}

bool lcdfb_pattern_in_own_font(const struct lcdfb_text *text, uint32_t character)
{
    return text->font && lcdfb_choose_glyph(text->font, character).glyph;
}

bool lcdfb_pattern_exists(const void *text, uint32_t character)
{
    uint8_t room[GRID_HEIGHT];
    return is_common(character) || character == FULL_BLOCK ||
           (character != SOFT_HYPHEN && grid_font_rows(character, room)) ||
           lcdfb_pattern_in_own_font(text, character);
}

/* The eight dots from the pen on, in row `y` of the line. */
static uint8_t row_of(struct choice choice, int y)
{
    const struct lcdfb_glyph *glyph = choice.glyph;
    y -= glyph->top;
    if (y < 0 || y >= glyph->height)
        return 0;
    const uint8_t *byte = choice.bits + y * ((glyph->width + 7) >> 3);
    unsigned dots = 0;
    for (int x = glyph->left, rest = glyph->width; rest > 0 && x < 8; x += 8, rest -= 8, byte++)
        if (x > -8)
            dots |= (*byte & (rest < 8 ? 0xFF00u >> rest : 0xFF)) << 8 >> (8 + x);
    return (uint8_t)dots;
}

bool lcdfb_pattern_of(const struct region *region, uint32_t character, struct pattern *pattern)
{
    const struct lcdfb_font *font = region->text->font;
    struct choice own = font ? lcdfb_choose_glyph(font, character) : (struct choice){NULL, NULL};
    uint8_t room[GRID_HEIGHT];
    const uint8_t *dots = grid_font_rows(character, room);
    if (character != FULL_BLOCK && !own.glyph && !dots)
        return false;

    /* In a wider cell, a letter keeps to the six dots that show whichever width is strapped. */
    int spare = 8 - (region->cell_width < GRID_WIDTH ? region->cell_width : GRID_WIDTH);
    for (int y = 0; y < region->cell_height; y++) {
        if (character == FULL_BLOCK)
            pattern->rows[y] = (uint8_t)((1 << region->cell_width) - 1);
        else
            pattern->rows[y] = (own.glyph         ? row_of(own, y)
                                : y < GRID_HEIGHT ? dots[y]
                                                  : 0) >>
                               spare;
    }
    return true;
}

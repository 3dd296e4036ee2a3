/* What a ROM can show in place of a letter that gets no glyph slot. */
#include "cells.h"
#include "unicode.h"

static const struct fallback substitute = {'?', TOTAL_LOSS};

/* The first of the character's choices that the ROM has. */
static int choice_in_rom(enum lcdfb_rom rom, const struct mapping *choices, uint32_t character)
{
    uint32_t to[MAX_MAPPED];
    int count = lcdfb_unicode_map(choices, character, to), cell = NO_CELL;
    for (int i = 0; i < count && cell == NO_CELL; i++)
        cell = lcdfb_rom_cell(rom, to[i]);
    return cell;
}

static struct fallback by_way_of(enum lcdfb_rom rom, uint32_t character, int loss)
{
    struct fallback found = lcdfb_fallback(rom, character);
    if (found.loss != TOTAL_LOSS)
        found.loss += loss;
    return found;
}

/* A cell has room for the start of a transliteration alone, which serves for œ and «, but not for
 * ±. */
static struct fallback transliterated(enum lcdfb_rom rom, const struct mapping *mapping,
                                      uint32_t character, int loss)
{
    uint32_t to[MAX_MAPPED];
    int count = lcdfb_unicode_map(mapping, character, to);
    if (count == 1)
        return by_way_of(rom, to[0], loss);
    if (count > 1 && (to[0] == to[1] || (to[0] >= 'A' && to[0] <= 'z')))
        return by_way_of(rom, to[0], LOSS_OF_ACCENT);
    return substitute;
}

struct fallback lcdfb_fallback(enum lcdfb_rom rom, uint32_t character)
{
    int cell = lcdfb_rom_cell(rom, character);
    if (cell != NO_CELL || (cell = choice_in_rom(rom, &lcdfb_twins, character)) != NO_CELL)
        return (struct fallback){cell, NO_LOSS};
    if ((cell = choice_in_rom(rom, &lcdfb_capitals, character)) != NO_CELL)
        return (struct fallback){cell, LOSS_OF_CASE};
    if ((cell = choice_in_rom(rom, &lcdfb_similars, character)) != NO_CELL)
        return (struct fallback){cell, LOSS_OF_SHAPE};

    uint32_t base = lcdfb_unicode_base(character);
    if (base)
        return by_way_of(rom, base, LOSS_OF_ACCENT);
    struct fallback found = transliterated(rom, &lcdfb_equivalents, character, NO_LOSS);
    if (found.loss == TOTAL_LOSS)
        found = transliterated(rom, &lcdfb_approximations, character, LOSS_OF_ACCENT);
    if (found.loss == TOTAL_LOSS)
        found = transliterated(rom, &lcdfb_capitals, character, LOSS_OF_CASE);
    return found;
}

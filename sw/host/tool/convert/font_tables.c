#include "font_tables.h"

#include <stdlib.h>

#include "cosim/command/error.h"
#include "overlap.h"

enum { MAX_COMPACT_CHARACTERS = 4096 };

static size_t bytes_of(const struct letter *letter)
{
    return (size_t)((letter->width + 7) / 8 * letter->height);
}

static void add_letter(struct font_tables *tables, const struct typeface *face, int index,
                       const char *source)
{
    const struct letter *letter = &face->letters[index];
    int top = letter->height ? face->ascent + letter->top : 0;
    if (letter->left < INT8_MIN || letter->left > INT8_MAX || letter->advance > UINT8_MAX ||
        top < -INT16_MAX || top > INT16_MAX)
        die("%s: U+%04X lies too far from its pen; the limits are %d dots to it and %d past it",
            source, letter->character, INT8_MAX, UINT8_MAX);

    struct lcdfb_font_range *range = &tables->ranges[index ? tables->range_count - 1 : 0];
    if (index == 0 || letter->character != range->first + range->count ||
        tables->size - range->bits_at > UINT16_MAX) {
        range = &tables->ranges[tables->range_count++];
        *range = (struct lcdfb_font_range){letter->character, 0, index, tables->size};
    }
    range->count++;
    tables->glyphs[index] = (struct lcdfb_glyph){tables->size - range->bits_at,
                                                 top,
                                                 letter->left,
                                                 letter->width,
                                                 letter->height,
                                                 letter->advance};
    if (letter->advance > tables->widest)
        tables->widest = letter->advance;

    uint8_t *row = tables->bits + tables->size;
    for (int y = 0; y < letter->height; y++, row += (letter->width + 7) / 8)
        for (int x = 0; x < letter->width; x++)
            row[x / 8] |= letter->dots[y * letter->width + x] << (7 - x % 8);
    tables->size += bytes_of(letter);
}

struct font_tables font_tables_of(const struct typeface *face, const char *source)
{
    size_t size = 0, count = (size_t)face->count;
    for (size_t i = 0; i < count; i++)
        size += bytes_of(&face->letters[i]);
    struct font_tables tables = {.ranges = allocated(calloc(count, sizeof *tables.ranges)),
                                 .glyphs = allocated(calloc(count, sizeof *tables.glyphs)),
                                 .bits = allocated(calloc(size + 1, 1)),
                                 .glyph_count = face->count};
    for (int i = 0; i < face->count; i++)
        add_letter(&tables, face, i, source);
    return tables;
}

static void overlap_bits(struct font_tables *tables)
{
    struct piece *pieces = allocated(calloc((size_t)tables->glyph_count, sizeof *pieces));
    for (const struct lcdfb_font_range *range = tables->ranges;
         range < tables->ranges + tables->range_count; range++) {
        for (int i = range->glyph; i < range->glyph + range->count; i++) {
            const struct lcdfb_glyph *glyph = &tables->glyphs[i];
            pieces[i] = (struct piece){tables->bits + range->bits_at + glyph->bits_at,
                                       (size_t)((glyph->width + 7) / 8 * glyph->height), 0};
        }
    }
    tables->bits = allocated(calloc(tables->size + 1, 1));
    tables->size = overlap(pieces, tables->glyph_count, tables->bits);
    for (int i = 0; i < tables->glyph_count; i++)
        tables->glyphs[i].bits_at = (uint16_t)pieces[i].at;
}

void font_tables_compact(struct font_tables *tables, const char *source)
{
    if (tables->glyph_count > MAX_COMPACT_CHARACTERS || tables->size > UINT16_MAX)
        die("%s: --compact has a limit of %d characters and %d bytes of dots", source,
            MAX_COMPACT_CHARACTERS, UINT16_MAX);
    overlap_bits(tables);
    for (int i = 0; i < tables->range_count; i++)
        tables->ranges[i].bits_at = 0;
}

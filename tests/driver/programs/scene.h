/* The pictures that the programs draw and the tests expect. */
#ifndef SCENE_H
#define SCENE_H

#include <stdbool.h>
#include <stdint.h>

static inline uint32_t scramble(uint32_t value)
{
    for (int round = 0; round < 2; round++) {
        value += 0x9E3779B9;
        value ^= value << 13;
        value ^= value >> 17;
        value ^= value << 5;
    }
    return value;
}

/* A word of pixels, as it lies in memory. */
static inline uint32_t scene_word(int word, int y)
{
    return scramble((uint32_t)(y << 4 | word));
}

static inline uint8_t scene_byte(int column, int y)
{
    return (uint8_t)(scene_word(column / 4, y) >> column % 4 * 8);
}

static inline bool scene_dot(int x, int y)
{
    return scene_byte(x / 8, y) << x % 8 & 0x80;
}

enum { SCENE_GLYPHS = 4 };

static inline uint8_t scene_glyph_row(int slot, int row)
{
    return (uint8_t)scramble((uint32_t)(0x10000 | slot << 4 | row));
}

static inline int scene_slot(int column, int row)
{
    return (int)(scramble((uint32_t)(0x20000 | row << 8 | column)) % SCENE_GLYPHS);
}

#endif

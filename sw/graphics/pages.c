/* From pages, where a byte is eight pixels down, to rows. */
#include "raster.h"

/* Exchanges the bits of `upper` under `mask` with those `distance` places higher in `lower`. */
ALWAYS_INLINE void exchange(uint32_t *upper, uint32_t *lower, int distance, uint32_t mask)
{
    uint32_t differing = (*upper ^ *lower >> distance) & mask;
    *upper ^= differing;
    *lower ^= differing << distance;
}

/* Transposes four blocks of 8x8 pixels at once, each in its own byte of the eight words. */
ALWAYS_INLINE void transpose(uint32_t words[8])
{
    static const uint32_t masks[] = {[1] = 0x55555555, [2] = 0x33333333, [4] = 0x0F0F0F0F};
#pragma GCC unroll 3
    for (int distance = 1; distance <= 4; distance *= 2) {
#pragma GCC unroll 8
        for (int i = 0; i < 8; i++)
            if (!(i & distance))
                exchange(&words[i], &words[i + distance], distance, masks[distance]);
    }
}

void lcdfb_raster_unpack(uint32_t rows[8][UNPACKED_WORDS], const uint8_t *page, int width,
                         int phase)
{
    /* Word n of a group takes the n-th column of each block. */
    for (int group = 0, first = -phase; first < width; group++, first += 32) {
        uint32_t words[8] = {0};
        uint8_t(*bytes)[4] = (uint8_t(*)[4])words;
        for (int block = 0, x = first; block < 4 && x < width; block++, x += 8) {
            if (x >= 0 && x + 8 <= width) {
#pragma GCC unroll 8
                for (int n = 0; n < 8; n++)
                    bytes[n][block] = page[x + n];
            } else {
                for (int n = larger(-x, 0); n < smaller(width - x, 8); n++)
                    bytes[n][block] = page[x + n];
            }
        }
        transpose(words);
#pragma GCC unroll 8
        for (int y = 0; y < 8; y++)
            rows[y][group] = words[7 - y];
    }
}

/* Random stores of every width, which the test repeats on plain memory. */
#ifndef RACE_H
#define RACE_H

#include "scene.h"

/* `size` is a multiple of 4. Each byte stored is `(random & keep) | set`. */
static inline void race(uint8_t *plane, uint32_t size, uint8_t keep, uint8_t set)
{
    uint32_t keep_word = keep * 0x01010101u, set_word = set * 0x01010101u, mask = 3;
    while (mask < size - 1)
        mask = mask << 1 | 1;
    for (uint32_t i = 0, stores = 0; stores < 3000; i++) {
        uint32_t dice = scramble(i), value = (scramble(dice) & keep_word) | set_word;
        uint32_t at = dice & mask;
        if (at >= size)
            continue;
        if (dice >> 30 == 0)
            *(volatile uint32_t *)(plane + (at & ~3u)) = value;
        else if (dice >> 30 == 1)
            *(volatile uint16_t *)(plane + (at & ~1u)) = (uint16_t)value;
        else
            *(volatile uint8_t *)(plane + at) = (uint8_t)value;
        stores++;
    }
}

#endif

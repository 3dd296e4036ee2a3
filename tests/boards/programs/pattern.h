/* The noise that picture.c draws and the bench expects. It is cheap on a CPU that shifts slowly. */
#ifndef PATTERN_H
#define PATTERN_H

#include <stdint.h>

static inline uint32_t pattern_seed(int panel)
{
    return 0x9E3779B9u + (uint32_t)panel;
}

static inline uint8_t pattern_next(uint32_t *state)
{
    *state = (*state >> 1 ^ (-(*state & 1) & 0xEDB88320u)) + 0x61C88647u;
    return (uint8_t)*state;
}

static inline char pattern_letter(uint32_t *state)
{
    return (char)('A' + (pattern_next(state) & 15));
}

#endif

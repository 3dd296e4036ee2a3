/* Reading UTF-8. */
#ifndef LCDFB_UTF8_H
#define LCDFB_UTF8_H

#include <stddef.h>
#include <stdint.h>

#define UTF8_INVALID UINT32_MAX

/* How many bytes a sequence with this first byte should have. */
static inline int utf8_length(char first)
{
    uint8_t byte = (uint8_t)first;
    return byte < 0xC2 || byte > 0xF4 ? 1 : byte < 0xE0 ? 2 : byte < 0xF0 ? 3 : 4;
}

/*
 * Returns the character at *text and moves past it. A broken sequence is one UTF8_INVALID, and
 * ends before the first byte that cannot continue it, so it never swallows a letter or the NUL.
 * `end` may be null for text that has a NUL.
 */
uint32_t lcdfb_utf8_next(const char **text, const char *end);

#endif

/* Reading UTF-8, and looking characters up in the tables of unicode_tables.h. */
#ifndef LCDFB_UNICODE_H
#define LCDFB_UNICODE_H

#include <stdbool.h>
#include <stddef.h>

#include "unicode_tables.h"

enum {
    MAX_MAPPED = 4,
    FIRST_MARK_BYTE = 0xCC, /* no combining mark starts with a lower byte, in UTF-8 */
    SOFT_HYPHEN = 0xAD,
};

/* A quick look at a first byte of UTF-8. The range left out is Greek and Cyrillic letters. */
static inline bool may_start_mark(char byte)
{
    return (uint8_t)byte >= FIRST_MARK_BYTE && ((uint8_t)byte < 0xCE || (uint8_t)byte > 0xD1);
}

/* Returns how many characters it leads to: 0 if the mapping lacks it. */
int lcdfb_unicode_map(const struct mapping *mapping, uint32_t character, uint32_t to[MAX_MAPPED]);

/* The letter without its last accent, or 0. */
uint32_t lcdfb_unicode_base(uint32_t character);

/* The one character for the two, or 0. */
uint32_t lcdfb_unicode_compose(uint32_t base, uint32_t mark);

bool lcdfb_unicode_is_mark(uint32_t character);
bool lcdfb_unicode_is_invisible(uint32_t character);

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

/*
 * Placing a string in the grid: each character that it decodes to gets a cell. The kind of grid
 * then chooses a glyph and draws it. Where `end` is null, the text ends at its NUL.
 */
#ifndef LCDFB_PLACE_H
#define LCDFB_PLACE_H

#include "grid.h"
#include "unicode.h"

static inline bool is_over(const char *text, const char *end)
{
    return end ? text == end : *text == '\0';
}

/* Stores the plain characters that a line starts with, and returns how many. Each waits for a look
 * at the next byte, so that a letter never shows without its accent. */
static inline int store_plain(const struct lcdfb_text *plane, int column, int row, const char *text,
                              const char *end)
{
    const char *next = text;
    char waiting = *next;
    if (!is_plain(waiting))
        return 0;
    uint8_t *cell = plane->cells + plane->stride * row + column;
    int room = plane->columns - column;
    if (end && end - next < room)
        room = (int)(end - next);
    for (const uint8_t *last = cell + room - 1; cell != last && is_plain(next[1]);
         waiting = *++next)
        *cell++ = (uint8_t)waiting;
    if (next + 1 == end || (uint8_t)next[1] < FIRST_MARK_BYTE) {
        *cell = (uint8_t)waiting;
        next++;
    }
    return (int)(next - text);
}

/* `stored` characters of the first line are in their cells already. */
enum lcdfb_result lcdfb_place_text(struct lcdfb *lcd, int column, int row, const char *text,
                                   const char *end, int stored);

#endif

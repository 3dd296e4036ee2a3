/*
 * What a console does to its cells, which are the panel's or boxes on a canvas. A table for each
 * keeps the glyph slots and the ROMs out of a program that has a console in a box alone.
 */
#ifndef LCDFB_SCREEN_H
#define LCDFB_SCREEN_H

#include <lcdfb/console.h>

struct lcdfb_screen {
    /* Moves everything up by a row, and blanks the last. */
    void (*scroll)(const struct lcdfb_console *console);

    /* Blanks a box that is not empty. Its right and bottom are outside it. */
    void (*erase)(const struct lcdfb_console *console, int left, int top, int right, int bottom);

    /* Whether a struct lcdfb_console can show the character. For a repertoire. */
    bool (*has)(const void *console, uint32_t character);

    /* Each shows at the cursor, where there must be room. False if anything was replaced. */
    bool (*show)(const struct lcdfb_console *console, uint32_t character);
    bool (*show_plain)(const struct lcdfb_console *console, const char *bytes, int count);
};

/* lcdfb_console_init, for each kind of grid. */
typedef enum lcdfb_result console_start(struct lcdfb_console *console, struct lcdfb *lcd);
console_start lcdfb_cells_console_, lcdfb_canvas_console_;

enum { ESCAPE = 0x1B, ESCAPE_IDLE = 0, UNKNOWN_NUMBER = UINT16_MAX };

enum escape_verdict {
    IS_TEXT,
    IS_SWALLOWED,
    ENDS_SHORT_SEQUENCE,   /* ESC and this byte */
    ENDS_CONTROL_SEQUENCE, /* ESC [, the numbers and this byte. A number that was left out is 0 */
};

enum escape_verdict lcdfb_escape_take(struct lcdfb_escape *escape, uint8_t byte);

/* Each ignores the sequences that it does not know. */
void lcdfb_ansi_short_sequence(struct lcdfb_console *console, char final);
void lcdfb_ansi_control_sequence(struct lcdfb_console *console, char final);

#endif

/*
 * A scrolling console on any panel. It wraps at the last column, and knows '\n', '\r', '\t', '\b',
 * '\f', which clears it, and the common ANSI sequences: see docs/text.md. Other controls and
 * sequences show nothing. It scrolls only when a character needs the new row, so a final '\n' costs
 * no row. Calls return LCDFB_REPLACED as lcdfb_print does.
 */
#ifndef LCDFB_CONSOLE_H
#define LCDFB_CONSOLE_H

#include <stdbool.h>
#include <stddef.h>

#include <lcdfb/font.h>
#include <lcdfb/print.h>

#ifdef __cplusplus
extern "C" {
#endif

/* An escape sequence, as far as it has come. The library's own. */
struct lcdfb_escape {
    uint8_t state;
    uint8_t count; /* of `numbers` */
    uint16_t numbers[16];
};

struct lcdfb_console {
    int columns, rows;
    int column, row; /* of the next character; each may be one past the last */

    /* The rest is the library's. */
    const struct lcdfb_screen *screen;
    struct lcdfb_text *text; /* null on a canvas */
    struct lcdfb_canvas *canvas;
    const struct lcdfb_font *font;
    int x, y;
    char unfinished[4]; /* the start of a UTF-8 sequence */
    int unfinished_size;
    uint32_t last;  /* the character before the cursor, which an accent may yet join; or 0 */
    int last_cells; /* how many it took */
    int saved_column, saved_row;
    bool inverse;
    struct lcdfb_escape escape;
};

/* Takes the grid that lcdfb_print uses, and clears it. */
enum lcdfb_result lcdfb_console_init(struct lcdfb_console *console, struct lcdfb *lcd)
    LCDFB_VERSIONED(lcdfb_console_init);

/*
 * Takes a box of a canvas, in cells of font->width by font->height, and clears it.
 * LCDFB_INVALID: the box leaves the canvas, or holds no cell.
 */
enum lcdfb_result lcdfb_console_init_box(struct lcdfb_console *console, struct lcdfb_canvas *canvas,
                                         int x, int y, int width, int height,
                                         const struct lcdfb_font *font)
    LCDFB_VERSIONED(lcdfb_console_init_box);

/* A UTF-8 or escape sequence, or a letter and its accent, may be split between calls. */
enum lcdfb_result lcdfb_console_write(struct lcdfb_console *console, const char *bytes,
                                      size_t size);
enum lcdfb_result lcdfb_console_printf(struct lcdfb_console *console, const char *pattern, ...)
    LCDFB_PRINTF(2, 3);

#ifdef __cplusplus
}
#endif

#endif

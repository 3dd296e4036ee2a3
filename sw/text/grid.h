/* The grid of lcdfb_print. It is of one of two kinds: a panel's own cells, or cells on a canvas. */
#ifndef LCDFB_GRID_H
#define LCDFB_GRID_H

#include <stdbool.h>

#include <lcdfb/print.h>

enum {
    SUBSTITUTE = '?',
    FULL_BLOCK = 0x2588,
    GRID_WIDTH = 6, /* of a cell on a canvas */
    GRID_HEIGHT = 8,
};

/* A cell's dots, as in glyph RAM. */
struct pattern {
    uint8_t rows[16];
};

/* A box of cells, every one of which a call is about to write. */
struct region {
    const struct grid_kind *kind;
    struct lcdfb_text *text;
    struct lcdfb_canvas *canvas;
    int left, top, right, bottom; /* cropped to the grid; `right` and `bottom` are outside */
    int cell_width, cell_height;  /* in dots */
    bool replaced;

    /* For slots.c. */
    const uint32_t *letters; /* that will go in the region, if they are known */
    int letter_count;
    bool scanned;                  /* `use` is filled in, which only borrowing a slot needs */
    bool reserved;                 /* and it counts `letters` */
    uint8_t use[LCDFB_MAX_GLYPHS]; /* for each slot */
};

struct grid_kind {
    /* Whether a struct lcdfb_text can show the character, given a glyph slot. For a repertoire. */
    bool (*has)(const void *text, uint32_t character);

    /* Each takes a cell of the region. Characters go in one row, from the left. */
    void (*put_character)(struct region *region, int column, int row, uint32_t character);
    void (*put_pattern)(struct region *region, int column, int row, const struct pattern *pattern);

    /* Null for a panel's own cells, where plain characters are simply stored. */
    void (*put_plain)(const struct lcdfb_canvas *canvas, int column, int row, const char *bytes,
                      int count);
};

extern const struct grid_kind lcdfb_cells_grid_, lcdfb_canvas_grid_;

/* Null if the program was linked for a panel without that kind. */
const struct grid_kind *lcdfb_grid_kind(const struct lcdfb_text *text);

/* LCDFB_OK if a call may start at this cell, and else what it returns. */
enum lcdfb_result lcdfb_grid_check(const struct lcdfb *lcd, int column, int row);

/* `canvas` is used only if `text` has no cells. */
void lcdfb_region_open(struct region *region, struct lcdfb_text *text, struct lcdfb_canvas *canvas,
                       int column, int row, int columns, int rows);

/* It ignores a cell outside the region. */
void lcdfb_region_put(struct region *region, int column, int row, const struct pattern *pattern);

static inline enum lcdfb_result region_result(const struct region *region)
{
    return region->replaced ? LCDFB_REPLACED : LCDFB_OK;
}

/* Every ROM has these at their ASCII codes. */
static inline bool is_plain(char byte)
{
    return byte >= ' ' && byte <= 'z' && byte != '\\';
}

/* For a panel's own cells alone. Inverse letters take slots, so only a panel with many shows them.
 */
void lcdfb_cells_put_code(struct region *region, int column, int row, uint8_t code);
void lcdfb_cells_put_inverse(struct region *region, int column, int row, uint32_t character);

/*
 * The grid's font is lcdfb_font_6x8 as whole cells, so it needs no record for each glyph. The build
 * writes it. Printable ASCII is a byte a row, with the leftmost dot in bit 7. For the rest, three
 * bytes hold four rows: the fourth is in their lowest two bits. Its ranges end with a count of 0.
 */
extern const uint8_t lcdfb_grid_font_ascii_[][GRID_HEIGHT], lcdfb_grid_font_rest_[][6];
extern const uint16_t lcdfb_grid_font_ranges_[][2]; /* the first character, and the count */

/* A quick look: most letters are in the grid's font. */
static inline bool is_common(uint32_t character)
{
    return (character >= ' ' && character <= '~') || (character >= 0xB0 && character <= 0x17F) ||
           (character >= 0x400 && character <= 0x45F);
}

bool lcdfb_pattern_in_own_font(const struct lcdfb_text *text, uint32_t character);

/* Whether a character has a pattern in a struct lcdfb_text. For a repertoire. */
bool lcdfb_pattern_exists(const void *text, uint32_t character);

/* False if neither font has the character. */
bool lcdfb_pattern_of(const struct region *region, uint32_t character, struct pattern *pattern);

#endif

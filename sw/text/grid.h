/* What the calls that write cells share. */
#ifndef LCDFB_GRID_H
#define LCDFB_GRID_H

#include <stdbool.h>

#include <lcdfb/font.h>
#include <lcdfb/print.h>

enum {
    NO_CELL = -1,
    SUBSTITUTE = '?',
    FULL_BLOCK = 0x2588,
    FIRST_OWN_GLYPH = 0xE000,
    GRID_WIDTH = 6, /* of a cell on a canvas */
    GRID_HEIGHT = 8,
};

/* A cell's dots, as in glyph RAM. */
struct shape {
    uint8_t rows[16];
};

/* A box of cells, every one of which a call is about to write. */
struct patch {
    struct lcdfb_text *text;
    struct lcdfb_canvas *canvas;  /* null unless the cells are drawn on it */
    int left, top, right, bottom; /* cropped to the grid; `right` and `bottom` are outside */
    int dots_across, dots_down;   /* in a cell */
    bool replaced;

    bool surveyed;                    /* `demand` is filled in, which only borrowing needs */
    uint8_t demand[LCDFB_MAX_GLYPHS]; /* for each slot: see slots.c */
};

/* Gives the cell's value for a character in the ROM, or NO_CELL. */
int lcdfb_rom_cell(enum lcdfb_rom rom, uint32_t character);

static inline int slot_count(const struct lcdfb_text *text)
{
    return text->glyph_count < LCDFB_MAX_GLYPHS ? text->glyph_count : LCDFB_MAX_GLYPHS;
}

/* The value of a cell that shows a glyph slot. */
static inline int cell_of_slot(const struct lcdfb_text *text, int slot)
{
    return (text->glyph_cell + (text->glyph_stride > 8 ? 2 * slot : slot)) & 0xFF;
}

/* Gives the cell's value for a slot that holds the shape, or NO_CELL if none can be had. */
int lcdfb_slots_borrow(struct patch *patch, const struct shape *shape);

/* Makes a slot the program's, and moves a letter that had borrowed it. */
enum lcdfb_result lcdfb_slots_claim(struct lcdfb_text *text, int slot);

static inline bool starts_on_grid(const struct lcdfb *lcd, int column, int row)
{
    return row >= 0 && row < lcdfb_rows(lcd) && column < lcdfb_columns(lcd);
}

/* `canvas` is used only if `text` has no cells. */
void lcdfb_patch_open(struct patch *patch, struct lcdfb_text *text, struct lcdfb_canvas *canvas,
                      int column, int row, int64_t columns, int64_t rows);

/* Each of these ignores a cell outside the patch. Characters go in one row, from the left. */
void lcdfb_patch_character(struct patch *patch, int column, int row, uint32_t character);
void lcdfb_patch_shape(struct patch *patch, int column, int row, const struct shape *shape);

/* The same for the dots left of `right`, in the rows from `top` to just above `bottom`. */
void lcdfb_patch_block(struct patch *patch, int column, int row, int right, int top, int bottom);

/* False if neither the program's font nor lcdfb_font_6x8 has the character. */
bool lcdfb_patch_letter(const struct patch *patch, uint32_t character, struct shape *shape);

static inline enum lcdfb_result patch_result(const struct patch *patch)
{
    return patch->replaced ? LCDFB_REPLACED : LCDFB_OK;
}

#endif

/*
 * Sharing glyph RAM between the program and the library. The cells themselves say which slots are
 * in use, so a program may also store to them directly.
 */
#include <string.h>

#include "../graphics/raster.h"
#include "grid.h"

/* A slot with no owner is free while it is blank: dots there were stored by the program. */
enum owner { NOBODY, LIBRARY, PROGRAM };

enum demand { UNSEEN, GOING, NEEDED };

static uint8_t *rows_of(const struct lcdfb_text *text, int slot)
{
    return text->glyphs + (text->glyph_stride > 8 ? 16 * slot : 8 * slot);
}

/* The slot that a cell shows, or a number past the last. */
static int slot_in(const struct lcdfb_text *text, uint8_t cell)
{
    int index = (cell - text->glyph_cell) & 0xFF;
    if (text->rom != LCDFB_ROM_T6963C && index < 16) /* an HD44780 has each code twice */
        index &= 7;
    return text->glyph_stride > 8 ? index >> 1 : index;
}

static uint8_t *owners_of(struct lcdfb_text *text)
{
    return (text->panel ? text->panel : text)->glyph_owner;
}

/* Raises the demand for each slot that a plane shows. The cells of `doomed` are about to go. */
static void note_demand(uint8_t *demand, const struct lcdfb_text *text, struct box doomed)
{
    int count = slot_count(text), length = text->columns + text->hidden_columns;
    const uint8_t *cells = text->cells;
    for (int row = 0; row < text->rows; row++, cells += text->stride) {
        for (int column = 0; column < length; column++) {
            uint8_t cell = cells[column];
            if (cell >= ' ' && cell <= '~')
                continue;
            int slot = slot_in(text, cell);
            if (slot >= count || demand[slot] == NEEDED)
                continue;
            bool goes = row >= doomed.top && row < doomed.bottom && column >= doomed.left &&
                        column < doomed.right;
            demand[slot] = goes ? GOING : NEEDED;
        }
    }
}

static void survey(struct patch *patch)
{
    const struct lcdfb_text *text = patch->text;
    memset(patch->demand, UNSEEN, (size_t)slot_count(text));
    note_demand(patch->demand, text,
                (struct box){patch->left, patch->top, patch->right, patch->bottom});
    if (text->panel)
        note_demand(patch->demand, text->panel, (struct box){0, 0, text->columns, text->rows});
    patch->surveyed = true;
}

static bool holds(const struct lcdfb_text *text, int slot, const struct shape *shape)
{
    const uint8_t *rows = rows_of(text, slot);
    for (int y = 0; y < text->glyph_height; y++)
        if (rows[y] != shape->rows[y])
            return false;
    return true;
}

/* From the last slot down, since programs number their own glyphs from 0. */
static int find_free(const struct patch *patch, enum demand demand)
{
    static const struct shape blank;
    struct lcdfb_text *text = patch->text;
    for (int slot = slot_count(text); slot-- > 0;) {
        enum owner owner = owners_of(text)[slot];
        if (patch->demand[slot] == demand &&
            (owner == LIBRARY || (owner == NOBODY && holds(text, slot, &blank))))
            return slot;
    }
    return -1;
}

int lcdfb_slots_borrow(struct patch *patch, const struct shape *shape)
{
    struct lcdfb_text *text = patch->text;
    if (!patch->surveyed)
        survey(patch);

    int slot = slot_count(text) - 1;
    while (slot >= 0 && !(owners_of(text)[slot] == LIBRARY && holds(text, slot, shape)))
        slot--;
    if (slot < 0) {
        slot = find_free(patch, UNSEEN);
        if (slot < 0)
            slot = find_free(patch, GOING);
        if (slot < 0)
            return NO_CELL;
        memcpy(rows_of(text, slot), shape->rows, (size_t)text->glyph_height);
        owners_of(text)[slot] = LIBRARY;
    }
    patch->demand[slot] = NEEDED;
    return cell_of_slot(text, slot);
}

/* Moves a borrowed shape out of a slot that is now the program's. */
static enum lcdfb_result evict(struct lcdfb_text *text, int slot)
{
    struct shape shape = {{0}};
    memcpy(shape.rows, rows_of(text, slot), (size_t)text->glyph_height);
    struct patch nowhere = {.text = text};
    survey(&nowhere);
    if (nowhere.demand[slot] == UNSEEN)
        return LCDFB_OK;

    int moved = lcdfb_slots_borrow(&nowhere, &shape);
    uint8_t *cells = text->cells;
    for (int row = 0; row < text->rows; row++, cells += text->stride)
        for (int column = 0; column < text->columns + text->hidden_columns; column++)
            if (slot_in(text, cells[column]) == slot)
                cells[column] = moved == NO_CELL ? SUBSTITUTE : moved;
    return moved == NO_CELL ? LCDFB_REPLACED : LCDFB_OK;
}

static enum lcdfb_result check_slot(const struct lcdfb_text *text, int slot)
{
    if (!text->glyphs)
        return LCDFB_UNSUPPORTED;
    return slot >= 0 && slot < slot_count(text) ? LCDFB_OK : LCDFB_INVALID;
}

enum lcdfb_result lcdfb_slots_claim(struct lcdfb_text *text, int slot)
{
    bool borrowed = owners_of(text)[slot] == LIBRARY;
    owners_of(text)[slot] = PROGRAM;
    return borrowed ? evict(text, slot) : LCDFB_OK;
}

enum lcdfb_result lcdfb_define_glyph(struct lcdfb *lcd, int slot, const uint8_t *rows)
{
    struct lcdfb_text *text = &lcd->text;
    enum lcdfb_result result = check_slot(text, slot);
    if (result != LCDFB_OK)
        return result;

    result = lcdfb_slots_claim(text, slot);
    memmove(rows_of(text, slot), rows, (size_t)text->glyph_height);
    return result;
}

enum lcdfb_result lcdfb_release_glyph(struct lcdfb *lcd, int slot)
{
    enum lcdfb_result result = check_slot(&lcd->text, slot);
    if (result == LCDFB_OK)
        owners_of(&lcd->text)[slot] = LIBRARY;
    return result;
}

/* Sharing glyph RAM between the program and the library. */
#include <string.h>

#include "cells.h"

/* A slot with no owner is free while it is blank: dots there were stored by the program. */
enum owner { NOBODY, LIBRARY, PROGRAM };

enum { NO_SLOT = -1, LOSS_UNKNOWN = UINT8_MAX, FIRST_LATIN = 0xC0, LAST_LATIN = 0x24F };

/* EXPIRING: only cells that are about to be written show the slot. */
enum use { UNUSED, EXPIRING, IN_USE };

int lcdfb_slot_of_cell(const struct lcdfb_text *text, uint8_t cell)
{
    int index = (cell - text->glyph_cell) & 0xFF;
    if (index >> 3 == 1 && lcdfb_rom_facts(text->rom)->repeats_slots)
        index &= 7;
    return text->glyph_stride > 8 ? index >> 1 : index;
}

static uint8_t *rows_of_slot(const struct lcdfb_text *text, int slot)
{
    return text->glyphs + (text->glyph_stride > 8 ? 16 * slot : 8 * slot);
}

/* The first cell from there that is not ASCII, or `end`. */
static uint8_t *next_special(uint8_t *cell, const uint8_t *end)
{
    if (cell != end)
        while (*cell >= ' ' && *cell <= '~' && ++cell != end)
            continue;
    return cell;
}

/* Notes each slot that a plane shows. The cells themselves say, so a program may store to them too.
 * Those in the box are about to be written. */
static void note_use(uint8_t *use, const struct lcdfb_text *text, int left, int top, int right,
                     int bottom)
{
    int count = slot_count(text), length = text->columns + text->hidden_columns;
    uint8_t *first = text->cells;
    for (int row = 0; row < text->rows; row++, first += text->stride) {
        const uint8_t *end = first + length;
        for (uint8_t *cell = first; (cell = next_special(cell, end)) != end; cell++) {
            int slot = lcdfb_slot_of_cell(text, *cell), column = (int)(cell - first);
            bool expires = row >= top && row < bottom && column >= left && column < right;
            if (slot < count && use[slot] != IN_USE)
                use[slot] = expires ? EXPIRING : IN_USE;
        }
    }
}

static void scan(struct region *region)
{
    struct lcdfb_text *text = region->text;
    memset(region->use, UNUSED, (size_t)slot_count(text));
    note_use(region->use, text, region->left, region->top, region->right, region->bottom);
    if (text->panel)
        note_use(region->use, text->panel, 0, 0, text->columns, text->rows);
    region->scanned = true;
    region->reserved = false;
}

/* Stores `value` in every cell that shows the slot. */
static void replace_slot(struct lcdfb_text *text, int slot, int value)
{
    uint8_t *first = text->cells;
    for (int row = 0; row < text->rows; row++, first += text->stride) {
        uint8_t *end = first + text->columns + text->hidden_columns;
        for (uint8_t *cell = first; (cell = next_special(cell, end)) != end; cell++)
            if (lcdfb_slot_of_cell(text, *cell) == slot)
                *cell = (uint8_t)value;
    }
}

/* Not memcpy, which a program that only prints would otherwise not hold. */
static void copy_rows(const struct lcdfb_text *text, uint8_t *to, const uint8_t *from)
{
    for (int y = 0; y < text->glyph_height; y++)
        to[y] = from[y];
}

/* Where a slot's owner and letter are noted. */
static struct lcdfb_text *panel_of(struct lcdfb_text *text)
{
    return text->panel ? text->panel : text;
}

static int slot_of_letter(struct lcdfb_text *text, uint32_t letter)
{
    const struct lcdfb_text *panel = panel_of(text);
    int slot = slot_count(text) - 1;
    while (slot >= 0 &&
           (panel->glyph_letter[slot] != letter || panel->glyph_owner[slot] != LIBRARY))
        slot--;
    return slot;
}

static bool holds(const struct lcdfb_text *text, int slot, const struct pattern *pattern)
{
    const uint8_t *rows = rows_of_slot(text, slot);
    for (int y = 0; y < text->glyph_height; y++)
        if (rows[y] != pattern->rows[y])
            return false;
    return true;
}

bool lcdfb_slots_is_programs(struct lcdfb_text *text, int slot)
{
    static const struct pattern blank;
    enum owner owner = panel_of(text)->glyph_owner[slot];
    return owner == PROGRAM || (owner == NOBODY && !holds(text, slot, &blank));
}

/* From the last slot down, since programs number their own glyphs from 0. */
static int find_free(const struct region *region, enum use use)
{
    for (int slot = slot_count(region->text); slot-- > 0;)
        if (region->use[slot] == use && !lcdfb_slots_is_programs(region->text, slot))
            return slot;
    return NO_SLOT;
}

/*
 * What it would cost to take a slot from its letter. A Latin letter that is shown keeps its accent:
 * all of its kind have a base letter, so none has a better claim.
 */
static int loss_of_slot(struct lcdfb_text *panel, int slot)
{
    uint32_t letter = panel->glyph_letter[slot];
    if (panel->glyph_owner[slot] != LIBRARY || (letter >= FIRST_LATIN && letter <= LAST_LATIN))
        return TOTAL_LOSS;
    if (panel->glyph_loss[slot] == LOSS_UNKNOWN)
        panel->glyph_loss[slot] = (uint8_t)lcdfb_fallback(panel->rom, letter).loss;
    return panel->glyph_loss[slot];
}

/* Frees the slot of the letter that loses least by it, if that is less than `loss`. */
static int take_from_letter(struct region *region, int loss)
{
    struct lcdfb_text *text = region->text, *panel = panel_of(text);
    int chosen = NO_SLOT;
    for (int slot = 0; slot < slot_count(text) && loss > NO_LOSS; slot++) {
        if (loss_of_slot(panel, slot) < loss) {
            loss = loss_of_slot(panel, slot);
            chosen = slot;
        }
    }
    if (chosen != NO_SLOT) {
        replace_slot(text, chosen, lcdfb_fallback(text->rom, panel->glyph_letter[chosen]).cell);
        region->replaced |= loss > NO_LOSS;
    }
    return chosen;
}

/* A letter that is still to come keeps its slot, so printing a text again changes nothing. */
static void reserve(struct region *region)
{
    struct lcdfb_text *text = region->text;
    for (int i = 0; i < region->letter_count && slot_count(text) <= FEW_SLOTS; i++) {
        int slot = region->letters[i] > 'Z' ? slot_of_letter(text, region->letters[i]) : NO_SLOT;
        if (slot >= 0)
            region->use[slot] = IN_USE;
    }
    region->reserved = true;
}

static int make_room(struct region *region, uint32_t letter)
{
    if (!region->reserved)
        reserve(region);
    int slot = find_free(region, UNUSED);
    if (slot != NO_SLOT)
        return slot;
    int loss = lcdfb_fallback(region->text->rom, letter).loss;
    /* From a frame, an expiring slot would change on the glass early, so it is taken only to
     * prevent a loss. */
    if (loss > NO_LOSS || !region->text->panel)
        slot = find_free(region, EXPIRING);
    return slot != NO_SLOT ? slot : take_from_letter(region, loss);
}

static int cell_in_use(struct region *region, int slot)
{
    if (slot < 0)
        return NO_CELL;
    region->use[slot] = IN_USE;
    return cell_of_slot(region->text, slot);
}

int lcdfb_slots_borrow(struct region *region, const struct pattern *pattern, uint32_t letter)
{
    struct lcdfb_text *text = region->text, *panel = panel_of(text);
    if (!region->scanned)
        scan(region);

    int slot = slot_count(text) - 1;
    while (slot >= 0 && !(panel->glyph_owner[slot] == LIBRARY && holds(text, slot, pattern)))
        slot--;
    if (slot == NO_SLOT && (slot = make_room(region, letter)) != NO_SLOT) {
        copy_rows(text, rows_of_slot(text, slot), pattern->rows);
        panel->glyph_owner[slot] = LIBRARY;
        panel->glyph_letter[slot] = letter <= UINT16_MAX ? (uint16_t)letter : 0;
        panel->glyph_loss[slot] = LOSS_UNKNOWN;
    }
    return cell_in_use(region, slot);
}

int lcdfb_slots_share(struct region *region, uint32_t letter)
{
    return cell_in_use(region, slot_of_letter(region->text, letter));
}

/* Moves a borrowed pattern out of a slot that is now the program's. */
static enum lcdfb_result evict(struct lcdfb_text *text, int slot)
{
    struct region nowhere = {.text = text};
    scan(&nowhere);
    if (nowhere.use[slot] == UNUSED)
        return LCDFB_OK;

    struct pattern pattern;
    memset(&pattern, 0, sizeof pattern);
    copy_rows(text, pattern.rows, rows_of_slot(text, slot));
    uint32_t letter = panel_of(text)->glyph_letter[slot];
    struct fallback moved = {lcdfb_slots_borrow(&nowhere, &pattern, letter), NO_LOSS};
    if (moved.cell == NO_CELL)
        moved = lcdfb_fallback(text->rom, letter);
    replace_slot(text, slot, moved.cell);
    return moved.loss > NO_LOSS || nowhere.replaced ? LCDFB_REPLACED : LCDFB_OK;
}

enum lcdfb_result lcdfb_slots_claim(struct lcdfb_text *text, int slot)
{
    bool borrowed = panel_of(text)->glyph_owner[slot] == LIBRARY;
    panel_of(text)->glyph_owner[slot] = PROGRAM;
    return borrowed ? evict(text, slot) : LCDFB_OK;
}

static enum lcdfb_result check_slot(const struct lcdfb_text *text, int slot)
{
    if (!text->glyphs)
        return LCDFB_UNSUPPORTED;
    return slot >= 0 && slot < slot_count(text) ? LCDFB_OK : LCDFB_INVALID;
}

enum lcdfb_result lcdfb_define_glyph(struct lcdfb *lcd, int slot, const uint8_t *rows)
{
    struct lcdfb_text *text = &lcd->text;
    enum lcdfb_result result = check_slot(text, slot);
    if (result != LCDFB_OK)
        return result;

    result = lcdfb_slots_claim(text, slot);
    struct pattern pattern; /* since `rows` may lie in glyph RAM */
    memset(&pattern, 0, sizeof pattern);
    copy_rows(text, pattern.rows, rows);
    copy_rows(text, rows_of_slot(text, slot), pattern.rows);
    return result;
}

enum lcdfb_result lcdfb_release_glyph(struct lcdfb *lcd, int slot)
{
    enum lcdfb_result result = check_slot(&lcd->text, slot);
    if (result != LCDFB_OK)
        return result;

    struct lcdfb_text *panel = panel_of(&lcd->text);
    if (panel->glyph_owner[slot] != LIBRARY) {
        panel->glyph_letter[slot] = 0;
        panel->glyph_loss[slot] = TOTAL_LOSS;
    }
    panel->glyph_owner[slot] = LIBRARY;
    return LCDFB_OK;
}

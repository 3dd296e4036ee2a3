/* Choosing the code for one of a panel's own cells: from the ROM, a glyph slot, or a fallback. */
#ifndef LCDFB_TEXT_CELLS_H
#define LCDFB_TEXT_CELLS_H

#include "grid.h"

enum { NO_CELL = -1 };

struct rom_facts {
    const char *name;
    const char *telling_letters; /* their codes show something else, or nothing, in other ROMs */
    uint8_t offset;              /* a cell holds its code plus this, so that ASCII is itself */
    bool repeats_slots;          /* codes 8 to 15 show the glyph slots again */
};

const struct rom_facts *lcdfb_rom_facts(enum lcdfb_rom rom);

/* Gives the cell's value for a character in the ROM, or NO_CELL. */
int lcdfb_rom_cell(enum lcdfb_rom rom, uint32_t character);

enum { FEW_SLOTS = 8 }; /* with no more than these, letters compete for them */

static inline int slot_count(const struct lcdfb_text *text)
{
    return text->glyph_count < LCDFB_MAX_GLYPHS ? text->glyph_count : LCDFB_MAX_GLYPHS;
}

/* The value of a cell that shows a slot. */
static inline int cell_of_slot(const struct lcdfb_text *text, int slot)
{
    return (text->glyph_cell + (text->glyph_stride > 8 ? 2 * slot : slot)) & 0xFF;
}

/* The slot that a cell shows, or a number past the last. */
int lcdfb_slot_of_cell(const struct lcdfb_text *text, uint8_t cell);

/*
 * Gives the cell's value for a slot that holds the pattern, or NO_CELL if none can be had. `letter`
 * is what the pattern shows, or 0. A letter that loses less by it may have to give its slot up.
 */
int lcdfb_slots_borrow(struct region *region, const struct pattern *pattern, uint32_t letter);

/* The same for a slot that holds the letter already. */
int lcdfb_slots_share(struct region *region, uint32_t letter);

/* Makes a slot the program's, and moves a letter that had borrowed it. */
enum lcdfb_result lcdfb_slots_claim(struct lcdfb_text *text, int slot);
bool lcdfb_slots_is_programs(struct lcdfb_text *text, int slot);

/* How much harder a word is to read. Losses add up: ή by way of η and Η to H has two. */
enum { NO_LOSS, LOSS_OF_ACCENT, LOSS_OF_CASE, LOSS_OF_SHAPE, TOTAL_LOSS = 100 };

struct fallback {
    int cell;
    int loss; /* TOTAL_LOSS with '?' */
};

struct fallback lcdfb_fallback(enum lcdfb_rom rom, uint32_t character);

#endif

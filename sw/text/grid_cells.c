/* The grid in a panel's own cells: each gets a code of the ROM, or of a glyph slot. */
#include "cells.h"
#include "grid.h"
#include "unicode.h"

enum { FIRST_OWN_GLYPH = 0xE000, FIRST_ROM_CODE = 0xE100 };

/* The program's glyph that a character names, or -1. */
static int own_glyph(const struct lcdfb_text *text, uint32_t character)
{
    uint32_t slot = character <= 8 ? character & 7 : character - FIRST_OWN_GLYPH;
    return slot < (uint32_t)slot_count(text) ? (int)slot : -1;
}

/* Fonts of icons use the same private characters, and come first. */
static bool names_rom_code(const struct lcdfb_text *text, uint32_t character)
{
    return character - FIRST_ROM_CODE <= UINT8_MAX && !lcdfb_pattern_in_own_font(text, character);
}

static bool has(const void *owner, uint32_t character)
{
    const struct lcdfb_text *text = owner;
    return lcdfb_pattern_exists(text, character) || own_glyph(text, character) >= 0 ||
           names_rom_code(text, character) || lcdfb_rom_cell(text->rom, character) != NO_CELL;
}

/* As lcdfb_slots_borrow, but a blank or a full block comes from the ROM if it can. */
static int cell_of_pattern(struct region *region, const struct pattern *pattern, uint32_t letter)
{
    unsigned full_row = (1u << region->cell_width) - 1, in_any = 0, in_all = full_row;
    for (int y = 0; y < region->cell_height; y++) {
        in_any |= pattern->rows[y];
        in_all &= pattern->rows[y];
    }
    int cell = in_any ? NO_CELL : ' ';
    if (in_all == full_row)
        cell = lcdfb_rom_cell(region->text->rom, FULL_BLOCK);
    return cell == NO_CELL ? lcdfb_slots_borrow(region, pattern, letter) : cell;
}

/* The ROM, a slot, and then the ROM's fallback or a slot that holds the base letter. */
static int cell_of_letter(struct region *region, uint32_t character)
{
    struct pattern pattern;
    int cell = lcdfb_rom_cell(region->text->rom, character);
    if (cell == NO_CELL && lcdfb_pattern_of(region, character, &pattern))
        cell = cell_of_pattern(region, &pattern, character);
    if (cell != NO_CELL)
        return cell;

    struct fallback fallback = lcdfb_fallback(region->text->rom, character);
    region->replaced |= fallback.loss > NO_LOSS;
    uint32_t base = fallback.loss > LOSS_OF_ACCENT ? lcdfb_unicode_base(character) : 0;
    if (base)
        cell = lcdfb_slots_share(region, base);
    return cell == NO_CELL ? fallback.cell : cell;
}

static void store(struct region *region, int column, int row, int cell)
{
    region->text->cells[region->text->stride * row + column] = (uint8_t)cell;
}

/* Naming a slot claims it, so a program may print its glyph first and define it afterwards. */
static void put_named(struct region *region, int column, int row, int cell)
{
    int slot = lcdfb_slot_of_cell(region->text, (uint8_t)cell);
    if (slot < slot_count(region->text)) {
        region->replaced |= lcdfb_slots_claim(region->text, slot) != LCDFB_OK;
        region->left = column; /* what is written so far must stay, in the scan that is now due */
        region->scanned = false;
    }
    store(region, column, row, cell);
}

void lcdfb_cells_put_code(struct region *region, int column, int row, uint8_t code)
{
    put_named(region, column, row, code + lcdfb_rom_facts(region->text->rom)->offset);
}

static void put_character(struct region *region, int column, int row, uint32_t character)
{
    int slot = own_glyph(region->text, character);
    if (slot >= 0)
        put_named(region, column, row, cell_of_slot(region->text, slot));
    else if (names_rom_code(region->text, character))
        lcdfb_cells_put_code(region, column, row, (uint8_t)(character - FIRST_ROM_CODE));
    else
        store(region, column, row, cell_of_letter(region, character));
}

static void put_pattern(struct region *region, int column, int row, const struct pattern *pattern)
{
    int cell = cell_of_pattern(region, pattern, 0);
    region->replaced |= cell == NO_CELL;
    store(region, column, row, cell == NO_CELL ? SUBSTITUTE : cell);
}

const struct grid_kind lcdfb_cells_grid_ = {has, put_character, put_pattern, NULL};

void lcdfb_cells_put_inverse(struct region *region, int column, int row, uint32_t character)
{
    struct pattern pattern;
    int cell = NO_CELL;
    if (slot_count(region->text) > FEW_SLOTS && own_glyph(region->text, character) < 0 &&
        lcdfb_pattern_of(region, character, &pattern)) {
        for (int y = 0; y < region->cell_height; y++)
            pattern.rows[y] ^= (1u << region->cell_width) - 1;
        cell = cell_of_pattern(region, &pattern, 0);
    }
    if (cell == NO_CELL)
        put_character(region, column, row, character);
    else
        store(region, column, row, cell);
}

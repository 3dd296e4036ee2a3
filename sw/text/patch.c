/* Putting a character or a shape in a cell: from the ROM, in a glyph slot, or on the canvas. */
#include "grid.h"

int lcdfb_columns(const struct lcdfb *lcd)
{
    return lcd->text.cells ? lcd->text.columns : lcdfb_width(&lcd->canvas) / GRID_WIDTH;
}

int lcdfb_rows(const struct lcdfb *lcd)
{
    return lcd->text.cells ? lcd->text.rows : lcdfb_height(&lcd->canvas) / GRID_HEIGHT;
}

static int clamped(int64_t value, int limit)
{
    return value < 0 ? 0 : value > limit ? limit : (int)value;
}

void lcdfb_patch_open(struct patch *patch, struct lcdfb_text *text, struct lcdfb_canvas *canvas,
                      int column, int row, int64_t columns, int64_t rows)
{
    int across = text->cells ? text->columns : lcdfb_width(canvas) / GRID_WIDTH;
    int down = text->cells ? text->rows : lcdfb_height(canvas) / GRID_HEIGHT;
    patch->text = text;
    patch->canvas = text->cells ? NULL : canvas;
    patch->left = clamped(column, across);
    patch->top = clamped(row, down);
    patch->right = clamped(column + columns, across);
    patch->bottom = clamped(row + rows, down);
    patch->dots_across = text->cells ? text->glyph_width : GRID_WIDTH;
    patch->dots_down = text->cells ? text->glyph_height : GRID_HEIGHT;
    patch->replaced = patch->surveyed = false;
}

static bool covers(const struct patch *patch, int column, int row)
{
    return column >= patch->left && column < patch->right && row >= patch->top &&
           row < patch->bottom;
}

static void put_cell(struct patch *patch, int column, int row, int cell)
{
    patch->replaced |= cell == NO_CELL;
    patch->text->cells[patch->text->stride * row + column] = cell == NO_CELL ? SUBSTITUTE : cell;
}

static void draw_cell(struct patch *patch, int column, int row, const struct shape *shape)
{
    uint8_t bits[GRID_HEIGHT];
    for (int y = 0; y < GRID_HEIGHT; y++)
        bits[y] = shape->rows[y] << (8 - GRID_WIDTH);
    lcdfb_blit(patch->canvas, column * GRID_WIDTH, row * GRID_HEIGHT,
               &(struct lcdfb_bitmap){.bits = bits, .width = GRID_WIDTH, .height = GRID_HEIGHT});
}

void lcdfb_patch_shape(struct patch *patch, int column, int row, const struct shape *shape)
{
    if (!covers(patch, column, row))
        return;
    if (patch->canvas) {
        draw_cell(patch, column, row, shape);
        return;
    }

    unsigned full_row = (1u << patch->dots_across) - 1, in_any = 0, in_all = full_row;
    for (int y = 0; y < patch->dots_down; y++) {
        in_any |= shape->rows[y];
        in_all &= shape->rows[y];
    }
    int cell = in_any ? NO_CELL : ' ';
    if (in_all == full_row)
        cell = lcdfb_rom_cell(patch->text->rom, FULL_BLOCK);
    put_cell(patch, column, row, cell == NO_CELL ? lcdfb_slots_borrow(patch, shape) : cell);
}

void lcdfb_patch_block(struct patch *patch, int column, int row, int right, int top, int bottom)
{
    struct shape shape = {{0}};
    for (int y = top; y < bottom; y++)
        shape.rows[y] = ((1u << right) - 1) << (patch->dots_across - right);
    lcdfb_patch_shape(patch, column, row, &shape);
}

bool lcdfb_patch_letter(const struct patch *patch, uint32_t character, struct shape *shape)
{
    const struct lcdfb_font *own = patch->text->font;
    struct lcdfb_bitmap bitmap;
    const struct lcdfb_glyph *glyph = own ? lcdfb_find_glyph(own, character, &bitmap) : NULL;
    if (!glyph)
        glyph = lcdfb_find_glyph(&lcdfb_font_6x8, character, &bitmap);
    if (!glyph)
        return false;

    *shape = (struct shape){{0}};
    /* A T6963C's letters lie in the six dots that both of its font widths show. */
    int width = patch->dots_across < GRID_WIDTH ? patch->dots_across : GRID_WIDTH;
    struct lcdfb_canvas cell = {
        .pixels = shape->rows, .width = 8, .height = patch->dots_down, .stride = 1};
    lcdfb_clip(&cell, 8 - width, 0, width, cell.height);
    lcdfb_stamp(&cell, 8 - width + glyph->left, glyph->top, &bitmap, LCDFB_SET);
    return true;
}

/* The program's glyph that a character names, or -1. */
static int own_glyph(const struct lcdfb_text *text, uint32_t character)
{
    uint32_t slot = character >= 1 && character <= 8 ? character & 7 : character - FIRST_OWN_GLYPH;
    return slot < (uint32_t)slot_count(text) ? (int)slot : -1;
}

/* Naming a slot claims it, so a program may print its glyph first and define it afterwards. */
static int claim(struct patch *patch, int column, int slot)
{
    patch->replaced |= lcdfb_slots_claim(patch->text, slot) != LCDFB_OK;
    patch->left = column; /* what is written so far must stay, in the survey that is now due */
    patch->surveyed = false;
    return cell_of_slot(patch->text, slot);
}

void lcdfb_patch_character(struct patch *patch, int column, int row, uint32_t character)
{
    if (!covers(patch, column, row))
        return;
    if (!patch->canvas) {
        int slot = own_glyph(patch->text, character);
        int cell =
            slot >= 0 ? claim(patch, column, slot) : lcdfb_rom_cell(patch->text->rom, character);
        if (cell != NO_CELL) {
            put_cell(patch, column, row, cell);
            return;
        }
    }

    struct shape shape = {{0}};
    if (character == FULL_BLOCK) {
        lcdfb_patch_block(patch, column, row, patch->dots_across, 0, patch->dots_down);
    } else if (lcdfb_patch_letter(patch, character, &shape)) {
        lcdfb_patch_shape(patch, column, row, &shape);
    } else if (patch->canvas) {
        patch->replaced = true;
        lcdfb_patch_letter(patch, SUBSTITUTE, &shape);
        draw_cell(patch, column, row, &shape);
    } else {
        put_cell(patch, column, row, NO_CELL);
    }
}

/* A console in a panel's cells. */
#include <string.h>

#include "cells.h"
#include "screen.h"

static uint8_t *cells_at(const struct lcdfb_console *console, int column, int row)
{
    return console->text->cells + row * console->text->stride + column;
}

static void scroll(const struct lcdfb_console *console)
{
    uint8_t *cells = console->text->cells;
    int stride = console->text->stride;
    for (int row = 1; row < console->rows; row++, cells += stride)
        memcpy(cells, cells + stride, (size_t)console->columns);
    memset(cells, ' ', (size_t)console->columns);
}

static void erase(const struct lcdfb_console *console, int left, int top, int right, int bottom)
{
    uint8_t *cells = cells_at(console, left, top);
    for (int row = top; row < bottom; row++, cells += console->text->stride)
        memset(cells, ' ', (size_t)(right - left));
}

static bool has(const void *owner, uint32_t character)
{
    const struct lcdfb_console *console = owner;
    /* A stray control must not claim a slot, so here one names only a glyph that is defined. */
    if (character < '\b' && character < (uint32_t)slot_count(console->text))
        return lcdfb_slots_is_programs(console->text, (int)character);
    return lcdfb_grid_kind(console->text)->has(console->text, character);
}

static bool put(const struct lcdfb_console *console, int column, uint32_t character)
{
    struct region region;
    lcdfb_region_open(&region, console->text, NULL, column, console->row, 1, 1);
    if (region.left == region.right || region.top == region.bottom)
        return true; /* the program has moved the cursor off the grid */
    if (console->inverse)
        lcdfb_cells_put_inverse(&region, column, console->row, character);
    else
        region.kind->put_character(&region, column, console->row, character);
    return !region.replaced;
}

static bool show(const struct lcdfb_console *console, uint32_t character)
{
    return put(console, console->column, character);
}

static bool show_plain(const struct lcdfb_console *console, const char *bytes, int count)
{
    if (!console->inverse)
        memcpy(cells_at(console, console->column, console->row), bytes, (size_t)count);
    for (int i = 0; console->inverse && i < count; i++)
        put(console, console->column + i, (uint8_t)bytes[i]);
    return true;
}

static const struct lcdfb_screen in_cells = {scroll, erase, has, show, show_plain};

enum lcdfb_result lcdfb_cells_console_(struct lcdfb_console *console, struct lcdfb *lcd)
{
    struct lcdfb_text *text = &lcd->text;
    *console = (struct lcdfb_console){
        .columns = text->columns, .rows = text->rows, .screen = &in_cells, .text = text};
    erase(console, 0, 0, text->columns, text->rows);
    return LCDFB_OK;
}

/* A picture that looks wrong in a telling way when the wiring or the build options are. */
#include <lcdfb/font.h>

#include "cells.h"
#include "grid.h"
#include "unicode.h"

#define CHIP_WIDTH 64

enum { PAIRS_COLUMNS = 6 };

/* Each letter twice: from the ROM, and then from a glyph slot, which no ROM can change. */
static bool print_pairs(struct lcdfb *lcd, int column, int row)
{
    const struct rom_facts *rom = lcdfb_rom_facts(lcd->text.rom);
    const char *letters = rom->telling_letters;
    bool complete = true;
    for (int at = column; *letters && lcd->text.glyph_count > 0; at += 3) {
        uint32_t letter = lcdfb_utf8_next(&letters, NULL);
        struct region region;
        struct pattern pattern = {{0}};
        lcdfb_region_open(&region, &lcd->text, NULL, at, row, 3, 1);
        if (at >= region.left && at < region.right && row < region.bottom)
            region.kind->put_character(&region, at, row, letter);
        complete &= lcdfb_pattern_of(&region, letter, &pattern);
        lcdfb_region_put(&region, at + 1, row, &pattern);
        lcdfb_region_put(&region, at + 2, row, &(struct pattern){{0}});
        complete &= !region.replaced;
    }
    lcdfb_print(lcd, column + PAIRS_COLUMNS, row, rom->name);
    return complete;
}

/* Each row starts with its number. Below the first, the alphabet and the number again follow. */
static void print_rulers(struct lcdfb_text *text)
{
    uint8_t *cells = text->cells;
    for (int row = 0; row < text->rows; row++, cells += text->stride) {
        cells[0] = '1' + row;
        for (int column = 1; column < text->columns && row > 0; column++)
            cells[column] = column == text->columns - 1 ? '1' + row : 'a' + (column - 1) % 26;
    }
}

/* Nothing here is symmetrical, and the wedge crosses every chip's edge. */
static void draw_card(struct lcdfb_canvas *canvas)
{
    int width = canvas->width, height = canvas->height, radius = height / 4 - 3;
    lcdfb_rect(canvas, 0, 0, width, height, LCDFB_SET);
    lcdfb_draw_text_box(canvas, 3, 3, width - 5, 8, &lcdfb_font_6x8, "LEFT", LCDFB_LEFT, LCDFB_SET);
    lcdfb_draw_text_box(canvas, 3, 3, width - 5, 8, &lcdfb_font_6x8, "RIGHT", LCDFB_RIGHT,
                        LCDFB_SET);
    lcdfb_circle(canvas, width / 2, radius + 3, radius, LCDFB_SET);
    lcdfb_fill_triangle(canvas, 3, height - 4, width - 4, height - 4, width - 4, height * 3 / 4,
                        LCDFB_SET);
}

static void number_chips(struct lcdfb_canvas *canvas)
{
    char label[] = "chip 1";
    for (int x = 0; x < canvas->width; x += CHIP_WIDTH, label[5]++)
        lcdfb_draw_text_box(canvas, x, canvas->height / 2 + 3, CHIP_WIDTH, 8, &lcdfb_font_6x8,
                            label, LCDFB_CENTER, LCDFB_SET);
}

/* The frame is pixels and the line is cells, so it also shows that the two layers line up. */
static bool print_in_frame(struct lcdfb *lcd, struct lcdfb_canvas *canvas)
{
    const struct lcdfb_text *text = &lcd->text;
    int length = PAIRS_COLUMNS + 6, column = (text->columns - length) / 2, row = text->rows / 2 + 1;
    lcdfb_rect(canvas, column * text->glyph_width - 2, row * text->glyph_height - 3,
               length * text->glyph_width + 6, text->glyph_height + 5, LCDFB_SET);
    return print_pairs(lcd, column, row);
}

enum lcdfb_result lcdfb_test_card(struct lcdfb *lcd)
{
    /* The card is about the glass, so the program's rotation and clip do not apply. */
    struct lcdfb_canvas canvas = lcd->canvas;
    lcdfb_rotate(&canvas, LCDFB_ROTATE_0);
    if (!canvas.pixels && !lcd->text.cells)
        return LCDFB_INVALID;
    if (!lcdfb_grid_kind(&lcd->text))
        return LCDFB_UNSUPPORTED;
    if (lcd->text.cells)
        lcdfb_clear_text(lcd);
    if (!canvas.pixels) {
        print_rulers(&lcd->text);
        return print_pairs(lcd, 2, 0) ? LCDFB_OK : LCDFB_REPLACED;
    }

    lcdfb_clear(&canvas);
    draw_card(&canvas);
    if (lcd->text.cells)
        return print_in_frame(lcd, &canvas) ? LCDFB_OK : LCDFB_REPLACED;
    number_chips(&canvas);
    return LCDFB_OK;
}

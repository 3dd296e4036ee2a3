#include "view.h"

#include <string.h>

enum { UNDERLINED = 0x100, COVERED = 0x200, STALE = 0x400 };
enum { CELL_WIDTH = 6, CELL_HEIGHT = 8 }; /* on a canvas */
enum { BLINK_BIT = 512 };                 /* of the time in milliseconds */

/* A character that the ROM lacks takes milliseconds, and the UART's queue fills in 130. */
enum { CELLS_A_TURN = 4 };

static const uint8_t solid[GLYPH_HEIGHT] = {FULL_ROW, FULL_ROW, FULL_ROW, FULL_ROW,
                                            FULL_ROW, FULL_ROW, FULL_ROW, FULL_ROW};

/* Hosts send the codes of the HD44780's ROM A00. Its kana, 0xA1 to 0xDE, show only on that ROM. */
static const struct symbol {
    uint8_t code;
    char text[4];
} symbols[] = {
    {0x7E, "→"}, {0x7F, "←"}, {0xA5, "·"}, {0xB0, "-"},  {0xDF, "°"}, {0xE0, "α"}, {0xE1, "ä"},
    {0xE2, "ß"}, {0xE3, "ε"}, {0xE4, "µ"}, {0xE5, "σ"},  {0xE6, "ρ"}, {0xE8, "√"}, {0xEC, "¢"},
    {0xED, "£"}, {0xEE, "ñ"}, {0xEF, "ö"}, {0xF2, "θ"},  {0xF3, "∞"}, {0xF4, "Ω"}, {0xF5, "ü"},
    {0xF6, "Σ"}, {0xF7, "π"}, {0xFD, "÷"}, {BLOCK, "█"},
};

/* In a cell wider than the glyph, its dots are spread over all but the last column. */
static void define_glyph(struct lcdfb *lcd, int slot, const uint8_t *glyph)
{
    uint8_t rows[16] = {0};
    int width = lcd->text.glyph_width, used = width > GLYPH_WIDTH ? width - 1 : width;
    for (int x = 0; x < used; x++) {
        int from = GLYPH_WIDTH - 1 - (2 * x + 1) * GLYPH_WIDTH / (2 * used), to = width - 1 - x;
        for (int y = 0; y < GLYPH_HEIGHT; y++)
            rows[y] |= (uint8_t)((glyph[y] >> from & 1) << to);
    }
    lcdfb_define_glyph(lcd, slot, rows);
}

void view_init(struct view *view, struct lcdfb *lcd)
{
    *view = (struct view){.lcd = lcd};
    for (int row = 0; row < MOST_ROWS; row++)
        for (int column = 0; column < MOST_COLUMNS; column++)
            view->shown[row][column] = ' ';
    if (lcd->text.glyph_count > GLYPHS)
        define_glyph(lcd, GLYPHS, solid);
}

/* Pixel by pixel, since lcdfb_blit would make the program too large for some boards. */
static void draw_row(struct lcdfb *lcd, int column, int row, int y, uint8_t dots, int width)
{
    for (int x = 0; x < width; x++)
        lcdfb_pixel(&lcd->canvas, column * CELL_WIDTH + x, row * CELL_HEIGHT + y,
                    dots << x & 1 << (GLYPH_WIDTH - 1) ? LCDFB_SET : LCDFB_CLEAR);
}

static void draw_glyph(struct lcdfb *lcd, int column, int row, const uint8_t *glyph)
{
    for (int y = 0; y < CELL_HEIGHT; y++)
        draw_row(lcd, column, row, y, glyph[y], CELL_WIDTH);
}

static void show_character(struct lcdfb *lcd, int column, int row, uint8_t code)
{
    const char plain[] = {code >= 0x80 ? '?' : code < ' ' ? ' ' : (char)code, '\0'};
    const char *text = plain;
    for (size_t i = 0; code > '}' && i < sizeof symbols / sizeof *symbols; i++)
        text = symbols[i].code == code ? symbols[i].text : text;
    if (lcd->text.cells && lcd->text.rom == LCDFB_ROM_A00 && code >= ' ')
        lcdfb_print_code(lcd, column, row, code);
    else if (lcdfb_print(lcd, column, row, text) && code == BLOCK)
        lcdfb_print(lcd, column, row, "#");
}

static void show_cell(struct view *view, int column, int row, unsigned cell)
{
    struct lcdfb *lcd = view->lcd;
    uint8_t code = cell & COVERED ? BLOCK : (uint8_t)cell;
    if (!lcd->text.cells && (code < GLYPHS || code == BLOCK)) {
        draw_glyph(lcd, column, row, code == BLOCK ? solid : view->glyphs[code]);
    } else if (code == BLOCK && lcd->text.glyph_count > GLYPHS) {
        lcdfb_print(lcd, column, row, "\uE008");
    } else if (code < GLYPHS) {
        if (!(view->taken >> code & 1))
            define_glyph(lcd, code, view->glyphs[code]);
        view->taken |= 1u << code;
        lcdfb_write(lcd, column, row, (const char *)&code, 1);
    } else {
        show_character(lcd, column, row, code);
    }
    if (cell & UNDERLINED)
        draw_row(lcd, column, row, CELL_HEIGHT - 1, FULL_ROW, GLYPH_WIDTH);
}

/* A glyph that has changed is redrawn wherever it shows. One that shows nowhere gives up its slot,
 * which a character that the ROM lacks may need. */
static void update_glyphs(struct view *view, const struct grid *grid)
{
    unsigned changed = 0, showing = 0;
    for (int slot = 0; slot < GLYPHS; slot++)
        changed |= (unsigned)!!memcmp(view->glyphs[slot], grid->glyphs[slot], GLYPH_HEIGHT) << slot;
    if (!changed && !view->taken)
        return;
    memcpy(view->glyphs, grid->glyphs, sizeof view->glyphs);
    for (int row = 0; row < grid->rows; row++) {
        for (uint16_t *cell = view->shown[row]; cell < view->shown[row] + grid->columns; cell++) {
            unsigned bit = (uint8_t)*cell < GLYPHS ? 1u << (uint8_t)*cell : 0;
            showing |= bit;
            *cell |= changed & bit ? STALE : 0;
        }
    }
    for (int slot = 0; slot < GLYPHS; slot++)
        if ((view->taken & ~showing) >> slot & 1)
            lcdfb_release_glyph(view->lcd, slot);
    view->taken &= showing & ~changed;
}

/* Sets the controller's own cursor if it has one. If not, returns the marks that draw it. */
static unsigned update_cursor(struct lcdfb *lcd, const struct grid *grid, int column, uint32_t time)
{
    bool underline = grid->underline && !grid->astray, blink = grid->blink && !grid->astray;
    if (!lcd->text.cells)
        return (underline ? UNDERLINED : 0) | (blink && !(time & BLINK_BIT) ? COVERED : 0);
    if (underline || blink)
        lcdfb_set_cursor(lcd, column, grid->row);
    lcdfb_set_cursor_style(lcd, (underline ? LCDFB_CURSOR_STEADY : 0) |
                                    (blink ? LCDFB_CURSOR_BLINK : 0));
    return 0;
}

void view_update(struct view *view, const struct grid *grid, uint32_t milliseconds)
{
    int row = view->next_row, column = view->next_column;
    if (row == 0 && column == 0)
        update_glyphs(view, grid);

    int cursor = grid->column < grid->columns ? grid->column : grid->columns - 1;
    unsigned marks = row == grid->row ? update_cursor(view->lcd, grid, cursor, milliseconds) : 0;
    for (int drawn = 0; column < grid->columns && drawn < CELLS_A_TURN; column++) {
        unsigned cell = grid->cells[row][column] | (column == cursor ? marks : 0);
        if (view->shown[row][column] == cell)
            continue;
        show_cell(view, column, row, cell);
        view->shown[row][column] = (uint16_t)cell;
        drawn++;
    }
    view->next_column = column < grid->columns ? column : 0;
    if (view->next_column == 0)
        view->next_row = row + 1 < grid->rows ? row + 1 : 0;
}

/* The console, in cells or on a canvas. */
#include <string.h>

#include <lcdfb/console.h>

#include "grid.h"
#include "line.h"
#include "utf8.h"

#define TAB_COLUMNS 4

/* Moves everything up, and blanks the rows that this uncovers. */
static void scroll(struct lcdfb_console *console, int rows)
{
    if (!console->text) {
        const struct lcdfb_font *font = console->font;
        lcdfb_scroll(console->canvas, console->x, console->y, console->columns * font->width,
                     console->rows * font->height, 0, -rows * font->height);
        return;
    }
    uint8_t *cells = console->text->cells;
    int stride = console->text->stride, gap = rows * stride;
    for (int row = 0; row < console->rows; row++, cells += stride) {
        if (row + rows < console->rows)
            memcpy(cells, cells + gap, (size_t)console->columns);
        else
            memset(cells, ' ', (size_t)console->columns);
    }
}

static void clear(struct lcdfb_console *console)
{
    scroll(console, console->rows);
    console->column = console->row = 0;
}

enum lcdfb_result lcdfb_console_init(struct lcdfb_console *console, struct lcdfb *lcd)
{
    struct lcdfb_text *text = &lcd->text;
    if (!text->cells)
        return lcdfb_console_init_box(console, &lcd->canvas, 0, 0, lcdfb_width(&lcd->canvas),
                                      lcdfb_height(&lcd->canvas), &lcdfb_font_6x8);
    *console = (struct lcdfb_console){.columns = text->columns, .rows = text->rows, .text = text};
    clear(console);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_console_init_box(struct lcdfb_console *console, struct lcdfb_canvas *canvas,
                                         int x, int y, int width, int height,
                                         const struct lcdfb_font *font)
{
    *console = (struct lcdfb_console){0};
    if (font->width < 1 || font->height < 1 || width < font->width || height < font->height ||
        x < 0 || y < 0 || width > lcdfb_width(canvas) - x || height > lcdfb_height(canvas) - y)
        return LCDFB_INVALID;
    *console = (struct lcdfb_console){.columns = width / font->width,
                                      .rows = height / font->height,
                                      .canvas = canvas,
                                      .font = font,
                                      .x = x,
                                      .y = y};
    lcdfb_fill_rect(canvas, x, y, width, height, LCDFB_CLEAR);
    return LCDFB_OK;
}

/* Pays the scroll that an earlier newline put off. */
static void reach_row(struct lcdfb_console *console)
{
    if (console->row < console->rows)
        return;
    scroll(console, 1);
    console->row = console->rows - 1;
}

static void new_line(struct lcdfb_console *console)
{
    reach_row(console);
    console->row++;
    console->column = 0;
}

static bool show(struct lcdfb_console *console, uint32_t character)
{
    if (console->column >= console->columns)
        new_line(console);
    reach_row(console);
    int column = console->column++;

    if (console->text) {
        struct patch patch;
        lcdfb_patch_open(&patch, console->text, NULL, column, console->row, 1, 1);
        lcdfb_patch_character(&patch, column, console->row, character);
        return !patch.replaced;
    }
    const struct lcdfb_font *font = console->font;
    int x = console->x + column * font->width, y = console->y + console->row * font->height;
    struct lcdfb_canvas cell = lcdfb_font_confine(console->canvas, x, y, font->width, font->height);
    lcdfb_clear(&cell);
    return lcdfb_font_draw(&cell, &x, y, font, character, LCDFB_SET);
}

static bool put(struct lcdfb_console *console, uint32_t character)
{
    switch (character) {
    case '\n':
        new_line(console);
        return true;
    case '\r':
        console->column = 0;
        return true;
    case '\b':
        console->column -= console->column > 0;
        return true;
    case '\t':
        console->column = (console->column | (TAB_COLUMNS - 1)) + 1;
        if (console->column > console->columns)
            console->column = console->columns;
        return true;
    case '\f':
        clear(console);
        return true;
    default:
        return show(console, character);
    }
}

static bool put_unfinished(struct lcdfb_console *console)
{
    char sequence[sizeof console->unfinished + 1] = {0};
    memcpy(sequence, console->unfinished, (size_t)console->unfinished_size);
    console->unfinished_size = 0;
    const char *text = sequence;
    return put(console, utf8_next(&text));
}

enum lcdfb_result lcdfb_console_write(struct lcdfb_console *console, const char *bytes, size_t size)
{
    if (console->rows < 1)
        return LCDFB_INVALID;
    bool complete = true;
    for (size_t i = 0; i < size; i++) {
        if (console->unfinished_size > 0 && ((uint8_t)bytes[i] & 0xC0) != 0x80)
            complete &= put_unfinished(console);
        console->unfinished[console->unfinished_size++] = bytes[i];
        if (console->unfinished_size == utf8_length(console->unfinished[0]))
            complete &= put_unfinished(console);
    }
    return complete ? LCDFB_OK : LCDFB_REPLACED;
}

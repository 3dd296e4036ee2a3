/* A console in a box on a canvas. */
#include "line.h"
#include "screen.h"
#include "unicode.h"

static void scroll(const struct lcdfb_console *console)
{
    const struct lcdfb_font *font = console->font;
    lcdfb_scroll(console->canvas, console->x, console->y, console->columns * font->width,
                 console->rows * font->height, 0, -font->height);
}

static void ink_cells(const struct lcdfb_console *console, int column, int row, int columns,
                      int rows, enum lcdfb_ink ink)
{
    int width = console->font->width, height = console->font->height;
    lcdfb_fill_rect(console->canvas, console->x + column * width, console->y + row * height,
                    columns * width, rows * height, ink);
}

static void erase(const struct lcdfb_console *console, int left, int top, int right, int bottom)
{
    ink_cells(console, left, top, right - left, bottom - top, LCDFB_CLEAR);
}

static bool has(const void *owner, uint32_t character)
{
    const struct lcdfb_console *console = owner;
    return character != SOFT_HYPHEN && lcdfb_find_glyph(console->font, character, NULL);
}

static bool show(const struct lcdfb_console *console, uint32_t character)
{
    const struct lcdfb_font *font = console->font;
    int x = console->x + console->column * font->width;
    int y = console->y + console->row * font->height;
    bool complete = lcdfb_font_draw_cell(console->canvas, x, y, font, character);
    if (console->inverse)
        ink_cells(console, console->column, console->row, 1, 1, LCDFB_INVERT);
    return complete;
}

static bool show_plain(const struct lcdfb_console *console, const char *bytes, int count)
{
    const struct lcdfb_font *font = console->font;
    bool complete =
        lcdfb_font_draw_cells(console->canvas, console->x + console->column * font->width,
                              console->y + console->row * font->height, font, bytes, count);
    if (console->inverse)
        ink_cells(console, console->column, console->row, count, 1, LCDFB_INVERT);
    return complete;
}

static const struct lcdfb_screen in_box = {scroll, erase, has, show, show_plain};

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
                                      .screen = &in_box,
                                      .canvas = canvas,
                                      .font = font,
                                      .x = x,
                                      .y = y};
    lcdfb_fill_rect(canvas, x, y, width, height, LCDFB_CLEAR);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_canvas_console_(struct lcdfb_console *console, struct lcdfb *lcd)
{
    return lcdfb_console_init_box(console, &lcd->canvas, 0, 0, lcdfb_width(&lcd->canvas),
                                  lcdfb_height(&lcd->canvas), &lcdfb_font_6x8);
}

/* The calls that print strings in the grid. */
#include <string.h>

#include <lcdfb/draw.h>

#include "place.h"

/* Most text for cells is one plain line. */
static enum lcdfb_result print(struct lcdfb *lcd, int column, int row, const char *text,
                               const char *end)
{
    const struct lcdfb_text *plane = &lcd->text;
    int stored = 0;
    if (plane->cells && row >= 0 && row < plane->rows && column >= 0 && column < plane->columns) {
        stored = store_plain(plane, column, row, text, end);
        if (is_over(text + stored, end))
            return LCDFB_OK;
    }
    return lcdfb_place_text(lcd, column, row, text, end, stored);
}

enum lcdfb_result lcdfb_print(struct lcdfb *lcd, int column, int row, const char *text)
{
    return print(lcd, column, row, text, NULL);
}

enum lcdfb_result lcdfb_write(struct lcdfb *lcd, int column, int row, const char *bytes,
                              size_t size)
{
    return size ? print(lcd, column, row, bytes, bytes + size) : lcdfb_print(lcd, column, row, "");
}

enum lcdfb_result lcdfb_printf(struct lcdfb *lcd, int column, int row, const char *pattern, ...)
{
    char text[LCDFB_PRINTF_MAX + 1];
    va_list arguments;
    va_start(arguments, pattern);
    int size = lcdfb_vformat(text, sizeof text, pattern, arguments);
    va_end(arguments);
    return size < 0 || size > LCDFB_PRINTF_MAX ? LCDFB_INVALID
                                               : lcdfb_write(lcd, column, row, text, (size_t)size);
}

enum lcdfb_result lcdfb_print_code(struct lcdfb *lcd, int column, int row, uint8_t code)
{
    if (!lcd->text.cells)
        return LCDFB_UNSUPPORTED;
    enum lcdfb_result result = lcdfb_grid_check(lcd, column, row);
    if (result != LCDFB_OK || column < 0)
        return result;
    struct region region;
    lcdfb_region_open(&region, &lcd->text, NULL, column, row, 1, 1);
    lcdfb_cells_put_code(&region, column, row, code);
    return region_result(&region);
}

void lcdfb_use_hidden_cells(struct lcdfb *lcd)
{
    lcd->text.columns += lcd->text.hidden_columns;
    lcd->text.hidden_columns = 0;
}

void lcdfb_clear_text(struct lcdfb *lcd)
{
    const struct lcdfb_text *text = &lcd->text;
    if (!text->cells) {
        lcdfb_clear(&lcd->canvas);
        return;
    }
    uint8_t *cells = text->cells;
    for (int row = 0; row < text->rows; row++, cells += text->stride)
        memset(cells, ' ', (size_t)(text->columns + text->hidden_columns));
}

/* Strings in cells. */
#include <string.h>

#include "grid.h"
#include "utf8.h"

static bool ends_line(const char *text)
{
    return *text == '\0' || *text == '\n' || (text[0] == '\r' && text[1] == '\n');
}

/* Every ROM has these at their ASCII codes. */
static bool is_plain(char byte)
{
    return byte >= ' ' && byte <= 'z' && byte != '\\';
}

/* Stores the plain characters that a line starts with, and returns the column after them. */
static int print_plain(const struct lcdfb_text *plane, int column, int row, const char **text)
{
    uint8_t *cells = plane->cells + plane->stride * row;
    const char *next = *text;
    for (int end = plane->columns; column < end && is_plain(*next);)
        cells[column++] = (uint8_t)*next++;
    *text = next;
    return column;
}

/* Prints up to the end of a line, and leaves *text there. False if anything was replaced. */
static bool print_line(struct lcdfb *lcd, int column, int row, const char **text)
{
    if (lcd->text.cells && column >= 0)
        column = print_plain(&lcd->text, column, row, text);
    const char *next = *text;
    int64_t length = 0;
    for (; !ends_line(*text); length++)
        utf8_next(text);
    if (length == 0)
        return true;

    struct patch patch;
    lcdfb_patch_open(&patch, &lcd->text, &lcd->canvas, column, row, length, 1);
    for (; next != *text && column < patch.right; column++)
        lcdfb_patch_character(&patch, column, row, utf8_next(&next));
    return !patch.replaced;
}

enum lcdfb_result lcdfb_print(struct lcdfb *lcd, int column, int row, const char *text)
{
    if (!starts_on_grid(lcd, column, row))
        return LCDFB_INVALID;
    bool complete = true;
    for (int rows = lcdfb_rows(lcd); row < rows && *text; row++) {
        complete &= print_line(lcd, column, row, &text);
        text += *text == '\r';
        text += *text == '\n';
    }
    return complete ? LCDFB_OK : LCDFB_REPLACED;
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

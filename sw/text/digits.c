/* Big digits: seven segments in 3x2 cells. They take six glyph slots at most. */
#include <string.h>

#include "grid.h"
#include "line.h"

/* The top row of cells, then the bottom one: - upper, _ lower, = both, # solid. */
static const char figures[][7] = {"#-##_#", "-# _#_", "==##__", "-=#__#", "#_#  #", "#==__#",
                                  "#==#_#", "--#  #", "#=##_#", "#=#__#", "___   ", "      "};
static const char characters[] = "0123456789- ";

static void put_part(struct region *region, int column, int row, char part)
{
    int height = region->cell_height, stroke = (height + 2) >> 2;
    unsigned full_row = (1u << region->cell_width) - 1, dot = full_row & full_row >> 1 & ~1u;
    struct pattern pattern = {{0}};
    for (int y = 0; y < height; y++) {
        bool upper = y < stroke, lower = y >= height - stroke;
        if (part == '#' || (upper && (part == '-' || part == '=')) ||
            (lower && (part == '_' || part == '=')))
            pattern.rows[y] = full_row;
        else if ((part == '.' && lower) || (part == ':' && y > stroke && y < height - stroke - 1))
            pattern.rows[y] = dot;
    }
    lcdfb_region_put(region, column, row, &pattern);
}

/* Draws one column if there is a region, and counts it. */
static void put_column(struct region *region, int64_t *column, int row, char top, char bottom)
{
    if (region && *column >= region->left && *column < region->right) {
        put_part(region, (int)*column, row, top);
        put_part(region, (int)*column, row + 1, bottom);
    }
    ++*column;
}

/* Returns the column after the text. */
static int64_t lay_out(struct region *region, int64_t column, int row, const char *text)
{
    for (bool after_figure = false; *text; text++) {
        const char *found = strchr(characters, *text);
        if (!found) {
            put_column(region, &column, row, *text == ':' ? ':' : ' ', *text);
        } else {
            const char *figure = figures[found - characters];
            if (after_figure)
                put_column(region, &column, row, ' ', ' ');
            for (int i = 0; i < 3; i++)
                put_column(region, &column, row, figure[i], figure[3 + i]);
        }
        after_figure = found != NULL;
    }
    return column;
}

enum lcdfb_result lcdfb_big_digits(struct lcdfb *lcd, int column, int row, const char *text)
{
    for (const char *at = text; *at; at++)
        if (!strchr("0123456789- :.", *at))
            return LCDFB_INVALID;
    enum lcdfb_result result = lcdfb_grid_check(lcd, column, row);
    if (result != LCDFB_OK)
        return result;
    struct region region;
    lcdfb_region_open(&region, &lcd->text, &lcd->canvas, column, row,
                      saturated(lay_out(NULL, 0, row, text)), 2);
    lay_out(&region, column, row, text);
    return region_result(&region);
}

/* Bar graphs in cells. */
#include "../graphics/wide.h"
#include "grid.h"

/* How many of a bar's dots are on. */
static int64_t dots_for(int length, int cell_dots, int value, int full)
{
    if (value <= 0)
        return 0;
    /* In two steps, since length * cell_dots * value can pass 64 bits. */
    uint64_t scaled = (uint64_t)length * (uint64_t)(value < full ? value : full);
    uint64_t cells = lcdfb_wide_divide(scaled, (unsigned)full),
             rest = scaled - cells * (unsigned)full;
    return (int64_t)(cells * cell_dots +
                     lcdfb_wide_divide(rest * cell_dots + (unsigned)full / 2, (unsigned)full));
}

static int within_cell(int64_t dots, int cell_dots)
{
    return dots < 0 ? 0 : dots > cell_dots ? cell_dots : (int)dots;
}

/* The dots left of `right`, in the rows from `top` down. */
static void put_block(struct region *region, int column, int row, int right, int top)
{
    struct pattern pattern = {{0}};
    for (int y = top; y < region->cell_height; y++)
        pattern.rows[y] = ((1u << right) - 1) << (region->cell_width - right);
    lcdfb_region_put(region, column, row, &pattern);
}

enum lcdfb_result lcdfb_bar(struct lcdfb *lcd, int column, int row, int length, int value, int full)
{
    enum lcdfb_result result = lcdfb_grid_check(lcd, column, row);
    if (result != LCDFB_OK || length < 1 || full < 1)
        return result == LCDFB_OK ? LCDFB_INVALID : result;
    struct region region;
    lcdfb_region_open(&region, &lcd->text, &lcd->canvas, column, row, length, 1);
    int width = region.cell_width;
    int64_t dots = dots_for(length, width, value, full) - (region.left - (int64_t)column) * width;
    for (int at = region.left; at < region.right; at++, dots -= width)
        put_block(&region, at, row, within_cell(dots, width), 0);
    return region_result(&region);
}

enum lcdfb_result lcdfb_vertical_bar(struct lcdfb *lcd, int column, int row, int length, int value,
                                     int full)
{
    enum lcdfb_result result = lcdfb_grid_check(lcd, column, row);
    if (result != LCDFB_OK || length < 1 || full < 1)
        return result == LCDFB_OK ? LCDFB_INVALID : result;
    struct region region;
    lcdfb_region_open(&region, &lcd->text, &lcd->canvas, column, row - (length - 1), 1, length);
    int height = region.cell_height;
    int64_t dots = dots_for(length, height, value, full);
    for (int at = row; at >= region.top; at--, dots -= height)
        put_block(&region, column, at, region.cell_width, height - within_cell(dots, height));
    return region_result(&region);
}

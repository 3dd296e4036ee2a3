#include "grid.h"

static int canvas_columns(const struct lcdfb_canvas *canvas)
{
    return (int)((unsigned)lcdfb_width(canvas) / GRID_WIDTH);
}

int lcdfb_columns(const struct lcdfb *lcd)
{
    return lcd->text.cells ? lcd->text.columns : canvas_columns(&lcd->canvas);
}

int lcdfb_rows(const struct lcdfb *lcd)
{
    return lcd->text.cells ? lcd->text.rows : lcdfb_height(&lcd->canvas) / GRID_HEIGHT;
}

const struct grid_kind *lcdfb_grid_kind(const struct lcdfb_text *text)
{
    /* The link may have made an entry null, so the compiler must not assume their values. */
    static const struct grid_kind *const volatile kinds[] = {&lcdfb_canvas_grid_,
                                                             &lcdfb_cells_grid_};
    return kinds[text->cells != NULL];
}

enum lcdfb_result lcdfb_grid_check(const struct lcdfb *lcd, int column, int row)
{
    if (row < 0 || row >= lcdfb_rows(lcd) || column >= lcdfb_columns(lcd))
        return LCDFB_INVALID;
    return lcdfb_grid_kind(&lcd->text) ? LCDFB_OK : LCDFB_UNSUPPORTED;
}

/* `start` + `size`, kept from 0 to `limit`. The size is not negative. */
static int clamped(int start, int size, int limit)
{
    return start > limit - size ? limit : start + size < 0 ? 0 : start + size;
}

void lcdfb_region_open(struct region *region, struct lcdfb_text *text, struct lcdfb_canvas *canvas,
                       int column, int row, int columns, int rows)
{
    int across = text->cells ? text->columns : canvas_columns(canvas);
    int down = text->cells ? text->rows : lcdfb_height(canvas) / GRID_HEIGHT;
    region->kind = lcdfb_grid_kind(text);
    region->text = text;
    region->canvas = canvas;
    region->left = clamped(column, 0, across);
    region->top = clamped(row, 0, down);
    region->right = clamped(column, columns, across);
    region->bottom = clamped(row, rows, down);
    region->cell_width = text->cells ? text->glyph_width : GRID_WIDTH;
    region->cell_height = text->cells ? text->glyph_height : GRID_HEIGHT;
    region->replaced = region->scanned = false;
    region->letter_count = 0;
}

void lcdfb_region_put(struct region *region, int column, int row, const struct pattern *pattern)
{
    if (column >= region->left && column < region->right && row >= region->top &&
        row < region->bottom)
        region->kind->put_pattern(region, column, row, pattern);
}

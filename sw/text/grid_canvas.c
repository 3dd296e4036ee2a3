/* The grid on a canvas. Each cell is drawn with its 0s, so text that is printed again neither
 * blinks nor takes bus time. */
#include "../graphics/glyph.h"
#include "grid.h"

static void put_pattern(struct region *region, int column, int row, const struct pattern *pattern)
{
    uint8_t dots[GRID_HEIGHT];
    for (int y = 0; y < GRID_HEIGHT; y++)
        dots[y] = pattern->rows[y] << (8 - GRID_WIDTH);
    lcdfb_raster_glyph(region->canvas, column * GRID_WIDTH, row * GRID_HEIGHT, dots, 1, GRID_WIDTH,
                       GRID_HEIGHT, OPAQUE);
}

static void put_character(struct region *region, int column, int row, uint32_t character)
{
    struct pattern pattern;
    if (!lcdfb_pattern_of(region, character, &pattern)) {
        region->replaced = true;
        lcdfb_pattern_of(region, SUBSTITUTE, &pattern);
    }
    put_pattern(region, column, row, &pattern);
}

static void put_plain(const struct lcdfb_canvas *canvas, int column, int row, const char *bytes,
                      int count)
{
    int x = column * GRID_WIDTH, y = row * GRID_HEIGHT, stride = canvas->stride;
    uint8_t *line =
        canvas->rotation == LCDFB_ROTATE_0 && !is_clipped(canvas) ? row_at(canvas, y) : NULL;
    for (const char *end = bytes + count; bytes != end; x += GRID_WIDTH) {
        const uint8_t *dots = lcdfb_grid_font_ascii_[*bytes++ - ' '];
        if (line)
            lcdfb_raster_column(line + (x >> 3), stride, dots, 1, dots + GRID_HEIGHT, GRID_WIDTH,
                                x & 7, OPAQUE);
        else
            lcdfb_raster_glyph(canvas, x, y, dots, 1, GRID_WIDTH, GRID_HEIGHT, OPAQUE);
    }
}

const struct grid_kind lcdfb_canvas_grid_ = {lcdfb_pattern_exists, put_character, put_pattern,
                                             put_plain};

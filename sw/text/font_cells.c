/* Text in cells on a canvas. It is drawn into a tile on the stack and then copied, so that text
 * which is printed again neither blinks nor takes bus time. */
#include "../graphics/glyph.h"
#include "glyph.h"
#include "line.h"

enum { TILE_WIDTH = 128, TILE_STRIDE = TILE_WIDTH / 8, TILE_HEIGHT = 32 };

bool lcdfb_font_draw_cell(const struct lcdfb_canvas *canvas, int x, int y,
                          const struct lcdfb_font *font, uint32_t character)
{
    struct lcdfb_canvas cell;
    lcdfb_raster_confine(&cell, canvas, x, y, font->width, font->height);
    lcdfb_clear(&cell);
    struct choice choice = lcdfb_choose_glyph(font, character);
    const struct lcdfb_glyph *glyph = choice.glyph;
    if (glyph)
        lcdfb_raster_glyph(&cell, x + glyph->left, y + glyph->top, choice.bits,
                           (glyph->width + 7) >> 3, glyph->width, glyph->height, LCDFB_SET);
    else
        lcdfb_font_draw_missing(&cell, x, y, font, LCDFB_SET);
    return glyph;
}

/* Copies `width` columns of a tile, from `left` on. */
static void copy_tile(const struct lcdfb_canvas *canvas, int x, int y,
                      const struct lcdfb_canvas *tile, int left, int width)
{
    struct box box = window_of(canvas);
    if (canvas->rotation != LCDFB_ROTATE_0) {
        struct lcdfb_canvas cells;
        lcdfb_raster_confine(&cells, canvas, x, y, width, tile->height);
        lcdfb_raster_glyph(&cells, x - left, y, tile->pixels, TILE_STRIDE, left + width,
                           tile->height, OPAQUE);
    } else if (crop(&box, x, y, width, tile->height)) {
        lcdfb_raster_copy(
            &(struct rows){row_at(canvas, box.top), canvas->stride, box.left},
            &(struct rows){row_at(tile, box.top - y), TILE_STRIDE, left + box.left - x},
            box.right - box.left, box.bottom - box.top);
    }
}

/* Draws as many cells as fit in a tile, and moves *x and *text past them. */
static bool draw_tile(struct lcdfb_canvas *canvas, int *x, int y, const struct lcdfb_font *font,
                      const char **text, const char *end)
{
    uint32_t storage[TILE_HEIGHT * TILE_STRIDE / 4];
    struct lcdfb_canvas tile = {(uint8_t *)storage, TILE_WIDTH, font->height,
                                .stride = TILE_STRIDE};
    lcdfb_raster_set_rows(tile.pixels, TILE_STRIDE, tile.height, 0);

    /* The cells get the places in their bytes that they will have, and then need no shift. */
    int phase = *x & 7, width = font->width;
    const struct ascii ascii = ascii_of(font);
    struct pen pen;
    lcdfb_raster_pen(&pen, &tile, 0, LCDFB_SET);
    const char *next = *text;
    bool complete = true;
    int left = phase;
    for (; next < end && left + width <= TILE_WIDTH; next++, left += width) {
        struct choice choice =
            has_ascii(&ascii, *next) ? choose_ascii(&ascii, *next) : (struct choice){0};
        pen.box.left = left;
        pen.box.right = left + width;
        if (!choice.glyph || !draw_whole_glyph(&pen, left, choice.glyph, choice.bits))
            complete &= lcdfb_font_draw_cell(&tile, left, 0, font, (uint8_t)*next);
    }

    copy_tile(canvas, *x, y, &tile, phase, left - phase);
    *x += left - phase;
    *text = next;
    return complete;
}

bool lcdfb_font_draw_cells(struct lcdfb_canvas *canvas, int x, int y, const struct lcdfb_font *font,
                           const char *ascii, int count)
{
    bool complete = true;
    for (const char *end = ascii + count; ascii < end;) {
        if (font->width <= TILE_WIDTH - 8 && font->height <= TILE_HEIGHT) {
            complete &= draw_tile(canvas, &x, y, font, &ascii, end);
        } else {
            complete &= lcdfb_font_draw_cell(canvas, x, y, font, (uint8_t)*ascii++);
            x += font->width;
        }
    }
    return complete;
}

/*
 * Polygons. Their edges may overlap anywhere, so a polygon is first drawn into a
 * tile on the stack and then stamped: each pixel is touched once, and no list of edges is needed.
 */
#include <limits.h>

#include "raster.h"
#include "wide.h"

#define TILE_WORDS 128
#define TILE_WIDTH 256

/* Flips, in each row that an edge crosses, the first pixel to the right of it. */
static void mark_crossings(struct lcdfb_canvas *tile, const struct box *area,
                           struct lcdfb_point upper, struct lcdfb_point lower)
{
    int top = upper.y > area->top ? upper.y : area->top;
    int bottom = lower.y < area->bottom ? lower.y : area->bottom;
    if (top >= bottom)
        return;

    bool leftwards = lower.x < upper.x;
    uint32_t across = leftwards ? distance(lower.x, upper.x) : distance(upper.x, lower.x);
    uint32_t down = distance(upper.y, lower.y);
    uint32_t whole = across / down, part = across % down;
    uint32_t offset = 0, room = down;
    if (top > upper.y) {
        uint64_t moved = (uint64_t)across * distance(upper.y, top);
        offset = lcdfb_wide_divide(moved, down);
        room -= (uint32_t)moved - offset * down;
    }

    /* A pixel exactly on the edge may fall on either side: the outline covers it. */
    int64_t start = (int64_t)upper.x - area->left + !leftwards;
    uint8_t *row = row_at(tile, top - area->top);
    for (int y = top; y < bottom; y++, row += tile->stride) {
        int64_t x = leftwards ? start - offset : start + offset;
        if (x <= 0)
            row[0] ^= 0x80;
        else if (x < tile->width)
            row[(int)x >> 3] ^= 0x80 >> ((int)x & 7);
        offset += whole;
        if (part >= room) {
            offset++;
            room += down;
        }
        room -= part;
    }
}

/* Turns the marks into spans: a pixel is inside after an odd number of them. */
static void fill_between_marks(struct lcdfb_canvas *tile)
{
    uint8_t *byte = tile->pixels;
    for (int y = 0; y < tile->height; y++) {
        unsigned inside = 0;
        for (const uint8_t *end = byte + tile->stride; byte != end; byte++) {
            unsigned marks = *byte;
            if (marks) {
                marks ^= marks >> 1;
                marks ^= marks >> 2;
                marks ^= marks >> 4;
            }
            *byte = marks ^ inside;
            if (marks & 1)
                inside ^= 0xFF;
        }
    }
}

static void draw_edges(struct lcdfb_canvas *canvas, struct lcdfb_point origin,
                       const struct box *area, const struct lcdfb_point *points, int count,
                       enum lcdfb_ink ink)
{
    for (int i = 0, previous = count - 1; i < count; previous = i++)
        lcdfb_raster_line(canvas, origin, area, points[previous], points[i], ink);
}

static void draw_tile(struct lcdfb_canvas *canvas, const struct box *area,
                      const struct lcdfb_point *points, int count, bool filled, enum lcdfb_ink ink)
{
    uint32_t storage[TILE_WORDS];
    int width = area->right - area->left, height = area->bottom - area->top;
    struct lcdfb_canvas tile = {
        .pixels = (uint8_t *)storage, .width = width, .height = height, .stride = (width + 7) >> 3};
    for (int i = (tile.stride * height + 3) >> 2; i-- > 0;)
        storage[i] = 0;

    if (filled) {
        for (int i = 0, previous = count - 1; i < count; previous = i++) {
            bool falls = points[previous].y < points[i].y;
            mark_crossings(&tile, area, points[falls ? previous : i], points[falls ? i : previous]);
        }
        fill_between_marks(&tile);
    }
    draw_edges(&tile, (struct lcdfb_point){area->left, area->top}, area, points, count, LCDFB_SET);
    lcdfb_stamp(canvas, area->left, area->top,
                &(struct lcdfb_bitmap){.bits = tile.pixels, .width = width, .height = height}, ink);
}

/* Narrows a box to the points' bounds. False if nothing is left. */
static bool crop_to_points(struct box *box, const struct lcdfb_point *points, int count)
{
    struct lcdfb_point least = {INT_MAX, INT_MAX}, most = {INT_MIN, INT_MIN};
    for (int i = 0; i < count; i++) {
        least.x = points[i].x < least.x ? points[i].x : least.x;
        least.y = points[i].y < least.y ? points[i].y : least.y;
        most.x = points[i].x > most.x ? points[i].x : most.x;
        most.y = points[i].y > most.y ? points[i].y : most.y;
    }
    box->left = least.x > box->left ? least.x : box->left;
    box->top = least.y > box->top ? least.y : box->top;
    box->right = most.x < box->right ? most.x + 1 : box->right;
    box->bottom = most.y < box->bottom ? most.y + 1 : box->bottom;
    return box->left < box->right && box->top < box->bottom;
}

static void draw_polygon(struct lcdfb_canvas *canvas, const struct lcdfb_point *points, int count,
                         bool filled, enum lcdfb_ink ink)
{
    struct box bounds = window_of(canvas);
    if (!crop_to_points(&bounds, points, count))
        return;
    if (!filled && ink != LCDFB_INVERT) { /* a second touch changes nothing */
        draw_edges(canvas, (struct lcdfb_point){0, 0}, &bounds, points, count, ink);
        return;
    }

    /* Tiles start on a byte of an upright canvas, so that stamping them needs no shift. */
    for (int x = bounds.left & ~7; x < bounds.right; x += TILE_WIDTH) {
        int right = bounds.right - x > TILE_WIDTH ? x + TILE_WIDTH : bounds.right;
        int rows = TILE_WORDS * 4 / ((right - x + 7) >> 3);
        for (int y = bounds.top; y < bounds.bottom; y += rows) {
            struct box area = {x, y, right, bounds.bottom - y > rows ? y + rows : bounds.bottom};
            draw_tile(canvas, &area, points, count, filled, ink);
        }
    }
}

void lcdfb_polygon(struct lcdfb_canvas *canvas, const struct lcdfb_point *points, int count,
                   enum lcdfb_ink ink)
{
    draw_polygon(canvas, points, count, false, ink);
}

void lcdfb_fill_polygon(struct lcdfb_canvas *canvas, const struct lcdfb_point *points, int count,
                        enum lcdfb_ink ink)
{
    draw_polygon(canvas, points, count, true, ink);
}

void lcdfb_triangle(struct lcdfb_canvas *canvas, int x0, int y0, int x1, int y1, int x2, int y2,
                    enum lcdfb_ink ink)
{
    lcdfb_polygon(canvas, (struct lcdfb_point[]){{x0, y0}, {x1, y1}, {x2, y2}}, 3, ink);
}

/* A picture of the module: circuit board, bezel, backlit window, dots and icons. */
#include <stdlib.h>

#include "model/glass/layout.h"

enum {
    BOARD = 0x14603a,
    PAD = 0xd2b25a,
    HOLE = 0x0b1410,
    BEZEL = 0x1b1c1f,
    BEZEL_LIGHT = 0x44464c,
    BEZEL_DARK = 0x08080a,
};

/* The sheet does not show the symbols, so these are stand-ins. */
static const char icons[ICON_DOTS][ICON_COUNT][ICON_DOTS + 1] = {
    {"....#....", "........#", ".........", "...###..."},
    {"...###...", "........#", "########.", "..#...#.."},
    {"..#####..", "......#.#", "#......#.", "..#...#.."},
    {"..#####..", "......#.#", "#.####.##", ".#######."},
    {"..#####..", "....#.#.#", "#.####.##", ".#######."},
    {".#######.", "....#.#.#", "#.####.##", ".###.###."},
    {"#########", "..#.#.#.#", "#......#.", ".###.###."},
    {".........", "..#.#.#.#", "########.", ".#######."},
    {"...###...", "#.#.#.#.#", ".........", ".#######."},
};

static void fill_rounded(struct lcdsim_picture *picture, struct box box, int radius,
                         uint32_t colour)
{
    for (int y = 0; y < box.height; y++) {
        int into = y < box.height - 1 - y ? y : box.height - 1 - y, inset = 0;
        int dy = 2 * (radius - into) - 1;
        for (int dx = 2 * radius - 1; dy > 0 && dx > 0 && dx * dx + dy * dy > 4 * radius * radius;
             dx -= 2)
            inset++;
        lcdsim_fill_box(picture, (struct box){box.x + inset, box.y + y, box.width - 2 * inset, 1},
                        colour);
    }
}

static void draw_hole(struct lcdsim_picture *picture, int x, int y, int radius, int ring)
{
    int outer = radius + ring;
    fill_rounded(picture, (struct box){x - outer, y - outer, 2 * outer, 2 * outer}, outer, PAD);
    fill_rounded(picture, (struct box){x - radius, y - radius, 2 * radius, 2 * radius}, radius,
                 HOLE);
}

static void draw_module(struct lcdsim_picture *picture, const struct layout *layout)
{
    struct box bezel = layout->bezel, window = layout->window;
    lcdsim_fill_box(picture, (struct box){0, 0, layout->width, layout->height}, BOARD);
    int edge = bezel.x / 2 + 1;
    for (int corner = 0; corner < 4; corner++)
        draw_hole(picture, corner % 2 ? layout->width - edge : edge,
                  corner / 2 ? layout->height - edge : edge, 7, 4);
    bool character = layout->panel->module->dots->cell_gap;
    for (int pin = 0; pin < (character ? 16 : 20) && 3 * bezel.x + pin * 22 < layout->width; pin++)
        draw_hole(picture, 2 * bezel.x + pin * 22, character ? edge - 2 : layout->height - edge + 2,
                  3, 4);

    fill_rounded(picture, bezel, 8, BEZEL_LIGHT);
    fill_rounded(picture, (struct box){bezel.x + 1, bezel.y + 2, bezel.width - 2, bezel.height - 2},
                 8, BEZEL);
    fill_rounded(picture,
                 (struct box){window.x - 3, window.y - 3, window.width + 6, window.height + 6}, 11,
                 BEZEL_DARK);
    fill_rounded(picture, window, 8, layout->panel->module->colours->backlight);
}

static void draw_icon(struct lcdsim_picture *picture, struct box box, int icon, uint32_t colour)
{
    int step = box.width / ICON_DOTS;
    for (int y = 0; y < ICON_DOTS; y++)
        for (int x = 0; x < ICON_DOTS; x++)
            if (icons[y][icon][x] == '#')
                lcdsim_fill_box(
                    picture, (struct box){box.x + x * step, box.y + y * step, step, step}, colour);
}

bool lcdsim_render(const struct lcdsim_panel *panel, const struct lcdsim_glass *glass,
                   struct lcdsim_picture *picture)
{
    struct layout layout = lcdsim_layout(panel);
    if (!picture->rgb)
        picture->rgb = malloc((size_t)layout.width * (size_t)layout.height * 3);
    if (!picture->rgb)
        return false;
    picture->width = layout.width;
    picture->height = layout.height;
    draw_module(picture, &layout);

    const struct lcdsim_colours *colours = panel->module->colours;
    for (int y = 0; y < glass->height; y++) {
        for (int x = 0; x < glass->width; x++) {
            uint32_t colour = lcdsim_dot(glass, x, y) ? colours->dot_on : colours->dot_off;
            int icon = lcdsim_icon_at(panel, x, y);
            if (icon >= 0)
                draw_icon(picture, lcdsim_dot_box(&layout, x, y), icon, colour);
            else
                lcdsim_fill_box(picture, lcdsim_dot_box(&layout, x, y), colour);
        }
    }
    return true;
}

#include "model/glass/layout.h"

static int in_pixels(int micrometres, int pixel)
{
    int pixels = (micrometres + pixel / 2) / pixel;
    return pixels < 1 ? 1 : pixels;
}

static struct box grown(struct box box, int by)
{
    return (struct box){box.x - by, box.y - by, box.width + 2 * by, box.height + 2 * by};
}

static int icon_size(const struct layout *layout)
{
    return ICON_DOTS * (layout->dot_width + layout->gap);
}

struct layout lcdsim_layout(const struct lcdsim_panel *panel)
{
    const struct lcdsim_dots *dots = panel->module->dots;
    int pitch = dots->width + dots->gap;
    int pixel = pitch / (dots->cell_gap       ? (panel->columns > 20 ? 6 : 9)
                         : panel->width > 160 ? 5
                                              : 7);
    struct layout layout = {.panel = panel, .gap = in_pixels(dots->gap, pixel)};
    layout.dot_width = in_pixels(pitch, pixel) - layout.gap;
    layout.dot_height = in_pixels(dots->height + dots->gap, pixel) - layout.gap;
    layout.cell_gap = dots->cell_gap ? in_pixels(dots->cell_gap, pixel) - layout.gap : 0;

    enum { MARGIN = 22, FRAME = 24, BOARD = 30 };
    int icons = panel->module->icons ? icon_size(&layout) + MARGIN : 0;
    layout.dots = (struct box){
        .x = BOARD + FRAME + MARGIN,
        .y = BOARD + FRAME + MARGIN + icons,
        .width = panel->width * (layout.dot_width + layout.gap) - layout.gap +
                 (panel->columns - 1) * layout.cell_gap,
        .height = panel->height * (layout.dot_height + layout.gap) - layout.gap +
                  (panel->rows - 1) * layout.cell_gap,
    };
    layout.window = grown(layout.dots, MARGIN);
    layout.window.y -= icons;
    layout.window.height += icons;
    layout.bezel = grown(layout.window, FRAME);
    layout.width = layout.bezel.width + 2 * BOARD;
    layout.height = layout.bezel.height + 2 * BOARD;
    return layout;
}

int lcdsim_icon_at(const struct lcdsim_panel *panel, int x, int y)
{
    int first = panel->width - ICON_COUNT;
    return panel->module->icons && y == panel->height - 1 && x >= first ? x - first : -1;
}

struct box lcdsim_dot_box(const struct layout *layout, int x, int y)
{
    const struct lcdsim_panel *panel = layout->panel;
    int icon = lcdsim_icon_at(panel, x, y), size = icon_size(layout);
    if (icon >= 0)
        return (struct box){layout->dots.x +
                                (2 * icon + 1) * layout->dots.width / (2 * ICON_COUNT) - size / 2,
                            (layout->window.y + layout->dots.y - size) / 2, size, size};

    struct box box = {layout->dots.x + x * (layout->dot_width + layout->gap),
                      layout->dots.y + y * (layout->dot_height + layout->gap), layout->dot_width,
                      layout->dot_height};
    if (layout->cell_gap) {
        box.x += x / panel->cell_width * layout->cell_gap;
        box.y += y / panel->cell_height * layout->cell_gap;
    }
    return box;
}

void lcdsim_fill_box(struct lcdsim_picture *picture, struct box box, uint32_t colour)
{
    for (int y = box.y; y < box.y + box.height; y++) {
        uint8_t *pixel = picture->rgb + 3 * (y * picture->width + box.x);
        for (int x = 0; x < box.width; x++) {
            *pixel++ = (uint8_t)(colour >> 16);
            *pixel++ = (uint8_t)(colour >> 8);
            *pixel++ = (uint8_t)colour;
        }
    }
}

/* Where each dot of a module lies in its picture. */
#ifndef LCDSIM_LAYOUT_H
#define LCDSIM_LAYOUT_H

#include <lcdsim/glass.h>

#define ICON_COUNT 4
#define ICON_DOTS  9 /* an icon is drawn on a square grid of this many */

struct box {
    int x, y, width, height;
};

/* In pixels. */
struct layout {
    const struct lcdsim_panel *panel;
    int width, height;
    int dot_width, dot_height, gap, cell_gap;
    struct box bezel, window, dots;
};

struct layout lcdsim_layout(const struct lcdsim_panel *panel);

/* Which icon a dot switches, or -1. */
int lcdsim_icon_at(const struct lcdsim_panel *panel, int x, int y);

/* The box of a dot, or of the icon that it switches. */
struct box lcdsim_dot_box(const struct layout *layout, int x, int y);

void lcdsim_fill_box(struct lcdsim_picture *picture, struct box box, uint32_t colour);

#endif

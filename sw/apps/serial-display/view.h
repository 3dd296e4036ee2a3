/* Shows a grid on any panel, in the cells of lcdfb_print. */
#ifndef VIEW_H
#define VIEW_H

#include <lcdfb.h>

#include "grid.h"

struct view {
    struct lcdfb *lcd;
    int next_row, next_column;
    uint16_t shown[MOST_ROWS][MOST_COLUMNS]; /* a code, with marks for a cursor that is drawn */
    uint8_t glyphs[GLYPHS][GLYPH_HEIGHT];    /* as they are shown */
    unsigned taken;                          /* a bit for each glyph that has a slot of the panel */
};

void view_init(struct view *view, struct lcdfb *lcd);

/* Brings a few cells up to date, going on from the last call, so that each call is short. */
void view_update(struct view *view, const struct grid *grid, uint32_t milliseconds);

#endif

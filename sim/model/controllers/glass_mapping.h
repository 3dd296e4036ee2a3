/* The third seam: how a controller's RAM and settings become what the glass shows.
 *
 * Both functions only read the chips, as they are at model->now, and know nothing of pins or of
 * instructions. They are in the controller's glass.c. sim/model/glass does the rest: the glass of a
 * panel with no power, the module's looks, shots and comparisons. */
#ifndef LCDSIM_GLASS_MAPPING_H
#define LCDSIM_GLASS_MAPPING_H

#include <lcdsim/glass.h>

struct glass_mapping {
    /* Sets dots on a blank glass. */
    void (*draw)(const struct lcdsim *model, struct lcdsim_glass *glass);

    /* Fills in the Unicode values of a row of cells, and returns how many. Null if it has none. */
    int (*read_row)(const struct lcdsim *model, int row, uint32_t *characters);
};

/* Sets the low `count` bits of `dots`, 8 at most, from (x, y) rightwards as far as the glass goes.
 */
static inline void put_dots(struct lcdsim_glass *glass, int x, int y, int count, unsigned dots)
{
    int beyond = x + count > glass->width ? x + count - glass->width : 0;
    unsigned pair = (dots & ((1u << count) - 1)) >> beyond << (16 - x % 8 - count + beyond);
    uint8_t *bytes = &glass->bits[y * glass->stride + x / 8];
    bytes[0] |= (uint8_t)(pair >> 8);
    if (pair & 0xff)
        bytes[1] |= (uint8_t)pair;
}

#endif

/*
 * The edge of a quadrant of an ellipse, followed away from its core with additions alone. With
 * radii a and b, the pixel (x, y) is inside when (x / (a + 1/2))^2 + (y / (b + 1/2))^2 <= 1.
 */
#ifndef LCDFB_QUADRANT_H
#define LCDFB_QUADRANT_H

#include "raster.h"
#include "wide.h"

/* Up to this radius, a walk from (a, 0) stays within an int. */
#define SMALL_RADIUS 255

struct quadrant {
    int x;
    /* A^2 B^2 - (2x)^2 B^2 - (2y)^2 A^2, where A = 2a + 1 and B = 2b + 1: negative outside. */
    int slack;
    int x_gain, x_gain_step; /* what x - 1 would add to it, and how that shrinks */
    int y_loss, y_loss_step; /* what y + 1 would take from it, and how that grows */
};

/* At (a, 0). A circle's terms are all divided by A^2. */
static inline struct quadrant start_quadrant(int a, int b)
{
    if (a == b)
        return (struct quadrant){a, 4 * a + 1, 8 * a - 4, 8, 4, 8};
    int a_squared = (2 * a + 1) * (2 * a + 1), b_squared = (2 * b + 1) * (2 * b + 1);
    int product = 4 * b_squared * a;
    return (struct quadrant){a,
                             product + b_squared,
                             2 * product - 4 * b_squared,
                             8 * b_squared,
                             4 * a_squared,
                             8 * a_squared};
}

static inline void step_in(struct quadrant *quadrant)
{
    quadrant->slack += quadrant->x_gain;
    quadrant->x_gain -= quadrant->x_gain_step;
    quadrant->x--;
}

static inline void step_away(struct quadrant *quadrant)
{
    quadrant->slack -= quadrant->y_loss;
    quadrant->y_loss += quadrant->y_loss_step;
}

/* How far the next row reaches from the core. It must not be called past row b. */
static inline int next_reach(struct quadrant *quadrant)
{
    while (quadrant->slack < 0)
        step_in(quadrant);
    step_away(quadrant);
    return quadrant->x;
}

/* The same for any radii, from any row, and only between two columns. */
struct large_quadrant {
    int limbs;
    int x, x_limit;
    struct wide slack, x_gain, x_gain_step, y_loss, y_loss_step;
};

/* Reaches are given as no more than a pixel beyond the columns from `nearest` to `furthest`. */
void lcdfb_quadrant_start(struct large_quadrant *quadrant, int x_radius, int y_radius, int nearest,
                          int furthest, int row);
int lcdfb_quadrant_next_reach(struct large_quadrant *quadrant);

/* One axis of a shape of round.c that leaves the window, or is very large. */
struct axis {
    int64_t first, last; /* the core, whose far end can lie beyond INT_MAX */
    int radius;
    int low, high; /* the window */
};

/* The axes are the view's x and y, and are used up. */
void lcdfb_raster_cropped_round(struct lcdfb_canvas *canvas, struct axis axes[2], bool filled,
                                struct brush brush);

#endif

/* The shapes as the manual defines them: for one pixel at a time, is it in the shape? */
#ifndef TESTS_REFERENCE_H
#define TESTS_REFERENCE_H

#include <lcdfb.h>

/* Quarters of an ellipse around a core of pixels. With radii of 0 it is a rectangle. */
struct rounded {
    int64_t left, top, right, bottom; /* the core's first and last pixels */
    int64_t x_radius, y_radius;
};

bool in_rounded(const struct rounded *shape, int64_t x, int64_t y);
bool on_rounded(const struct rounded *shape, int64_t x, int64_t y);

bool on_line(struct lcdfb_point from, struct lcdfb_point to, int x, int y);
bool on_polygon(const struct lcdfb_point *points, int count, int x, int y);
bool in_polygon(const struct lcdfb_point *points, int count, int x, int y);

#endif

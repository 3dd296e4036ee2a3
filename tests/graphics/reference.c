#include "reference.h"

#include <stdlib.h>

typedef __int128 huge;
typedef unsigned __int128 unsigned_huge;

static int64_t outside_by(int64_t at, int64_t first, int64_t last)
{
    return at < first ? first - at : at > last ? at - last : 0;
}

/* (2x / A)^2 + (2y / B)^2 <= 1, where A and B are the diameters. */
bool in_rounded(const struct rounded *shape, int64_t x, int64_t y)
{
    int64_t dx = outside_by(x, shape->left, shape->right);
    int64_t dy = outside_by(y, shape->top, shape->bottom);
    if (shape->right < shape->left || shape->bottom < shape->top || dx > shape->x_radius ||
        dy > shape->y_radius)
        return false;
    unsigned_huge a = 2 * shape->x_radius + 1, b = 2 * shape->y_radius + 1;
    unsigned_huge across = 2 * dx * b, down = 2 * dy * a;
    return across * across <= a * b * a * b - down * down;
}

bool on_rounded(const struct rounded *shape, int64_t x, int64_t y)
{
    return in_rounded(shape, x, y) &&
           !(in_rounded(shape, x - 1, y) && in_rounded(shape, x + 1, y) &&
             in_rounded(shape, x, y - 1) && in_rounded(shape, x, y + 1));
}

/* The nearest pixel at each step of the longer axis; a tie goes to the end where that is larger. */
bool on_line(struct lcdfb_point from, struct lcdfb_point to, int x, int y)
{
    int64_t dx = (int64_t)to.x - from.x, dy = (int64_t)to.y - from.y;
    if (llabs(dy) > llabs(dx))
        return on_line((struct lcdfb_point){from.y, from.x}, (struct lcdfb_point){to.y, to.x}, y,
                       x);
    if (dx < 0)
        return on_line(to, from, x, y);
    if (x < from.x || x > to.x)
        return false;
    huge offset = dx ? (2 * (huge)llabs(dy) * ((int64_t)x - from.x) + dx) / (2 * dx) : 0;
    return y == (dy < 0 ? from.y - offset : from.y + offset);
}

bool on_polygon(const struct lcdfb_point *points, int count, int x, int y)
{
    for (int i = 0; i < count; i++)
        if (on_line(points[i], points[(i + 1) % count], x, y))
            return true;
    return false;
}

bool in_polygon(const struct lcdfb_point *points, int count, int x, int y)
{
    bool inside = false;
    for (int i = 0; i < count; i++) {
        struct lcdfb_point a = points[i], b = points[(i + 1) % count];
        if ((a.y <= y) == (b.y <= y))
            continue;
        huge side = ((huge)b.x - a.x) * ((huge)y - a.y) - ((huge)x - a.x) * ((huge)b.y - a.y);
        inside ^= (side < 0) == (a.y < b.y);
    }
    return inside || on_polygon(points, count, x, y);
}

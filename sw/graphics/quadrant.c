/* Quadrants too large for an int, or of which only a far part is in view. */
#include "quadrant.h"

/*
 * Takes (2n)^2 * square from the slack, and gives that term's difference from n to n + 1, or with
 * `backwards` to n - 1, and its second difference.
 */
static void start_term(struct large_quadrant *quadrant, const struct wide *square, uint32_t n,
                       bool backwards, struct wide *difference, struct wide *second)
{
    int limbs = quadrant->limbs;
    struct wide four, term;
    lcdfb_wide_multiply(&four, square, 4, limbs);
    lcdfb_wide_multiply(second, square, 8, limbs);
    lcdfb_wide_multiply(difference, second, n, limbs);
    lcdfb_wide_add(difference, &four, backwards, limbs);
    lcdfb_wide_multiply(&term, &four, n, limbs);
    lcdfb_wide_multiply(&term, &term, n, limbs);
    lcdfb_wide_add(&quadrant->slack, &term, true, limbs);
}

void lcdfb_quadrant_start(struct large_quadrant *quadrant, int x_radius, int y_radius, int nearest,
                          int furthest, int row)
{
    uint32_t a = 2u * (uint32_t)x_radius + 1, b = 2u * (uint32_t)y_radius + 1;
    uint32_t longer = a > b ? a : b;
    /* The slack stays within A^2 B^2, and 215^4 < 2^31, 55108^4 < 2^63. */
    int limbs = quadrant->limbs = longer <= 215 ? 1 : longer <= 55108 ? 2 : WIDE_LIMBS;

    /* One pixel beyond the window is as good as any further one. */
    quadrant->x = furthest + (furthest < x_radius);
    quadrant->x_limit = nearest - 1;

    struct wide a_squared = {{a}}, b_squared = {{b}};
    lcdfb_wide_multiply(&a_squared, &a_squared, a, limbs);
    lcdfb_wide_multiply(&b_squared, &b_squared, b, limbs);
    lcdfb_wide_multiply(&quadrant->slack, &a_squared, b, limbs);
    lcdfb_wide_multiply(&quadrant->slack, &quadrant->slack, b, limbs);
    start_term(quadrant, &b_squared, (uint32_t)quadrant->x, true, &quadrant->x_gain,
               &quadrant->x_gain_step);
    start_term(quadrant, &a_squared, (uint32_t)row, false, &quadrant->y_loss,
               &quadrant->y_loss_step);
}

int lcdfb_quadrant_next_reach(struct large_quadrant *quadrant)
{
    int limbs = quadrant->limbs;
    for (; quadrant->x > quadrant->x_limit && wide_is_negative(&quadrant->slack, limbs);
         quadrant->x--) {
        lcdfb_wide_add(&quadrant->slack, &quadrant->x_gain, false, limbs);
        lcdfb_wide_add(&quadrant->x_gain, &quadrant->x_gain_step, true, limbs);
    }
    lcdfb_wide_add(&quadrant->slack, &quadrant->y_loss, true, limbs);
    lcdfb_wide_add(&quadrant->y_loss, &quadrant->y_loss_step, false, limbs);
    return quadrant->x;
}

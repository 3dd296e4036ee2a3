/*
 * Two's-complement integers of `limbs` 32-bit words. An ellipse's equation needs 129 bits for the
 * largest radii and one word for those that fit a panel, so the size is chosen at run time.
 */
#ifndef LCDFB_WIDE_H
#define LCDFB_WIDE_H

#include <stdbool.h>
#include <stdint.h>

#define WIDE_LIMBS 5

struct wide {
    uint32_t limb[WIDE_LIMBS]; /* the lowest first */
};

/* Adds `term` to `sum`, or with `subtract` takes it away. */
void lcdfb_wide_add(struct wide *sum, const struct wide *term, bool subtract, int limbs);

void lcdfb_wide_multiply(struct wide *product, const struct wide *value, uint32_t factor,
                         int limbs);

/* For a quotient that fits 32 bits. It is a tenth of the size of the compiler's own division. */
uint32_t lcdfb_wide_divide(uint64_t dividend, uint32_t divisor);

static inline bool wide_is_negative(const struct wide *value, int limbs)
{
    return value->limb[limbs - 1] > INT32_MAX;
}

#endif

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
static inline void wide_add(struct wide *sum, const struct wide *term, bool subtract, int limbs)
{
    uint32_t carry = subtract, flip = subtract ? UINT32_MAX : 0;
    for (int i = 0; i < limbs - 1; i++) {
        uint64_t total = (uint64_t)sum->limb[i] + (term->limb[i] ^ flip) + carry;
        sum->limb[i] = (uint32_t)total;
        carry = (uint32_t)(total >> 32);
    }
    sum->limb[limbs - 1] += (term->limb[limbs - 1] ^ flip) + carry;
}

static inline void wide_multiply(struct wide *product, const struct wide *value, uint32_t factor,
                                 int limbs)
{
    uint32_t carry = 0;
    for (int i = 0; i < limbs - 1; i++) {
        uint64_t total = (uint64_t)value->limb[i] * factor + carry;
        product->limb[i] = (uint32_t)total;
        carry = (uint32_t)(total >> 32);
    }
    product->limb[limbs - 1] = value->limb[limbs - 1] * factor + carry;
}

static inline bool wide_is_negative(const struct wide *value, int limbs)
{
    return value->limb[limbs - 1] > INT32_MAX;
}

#endif

#include "wide.h"

void lcdfb_wide_add(struct wide *sum, const struct wide *term, bool subtract, int limbs)
{
    uint32_t carry = subtract, flip = subtract ? UINT32_MAX : 0;
    for (int i = 0; i < limbs - 1; i++) {
        uint64_t total = (uint64_t)sum->limb[i] + (term->limb[i] ^ flip) + carry;
        sum->limb[i] = (uint32_t)total;
        carry = (uint32_t)(total >> 32);
    }
    sum->limb[limbs - 1] += (term->limb[limbs - 1] ^ flip) + carry;
}

void lcdfb_wide_multiply(struct wide *product, const struct wide *value, uint32_t factor, int limbs)
{
    uint32_t carry = 0;
    for (int i = 0; i < limbs - 1; i++) {
        uint64_t total = (uint64_t)value->limb[i] * factor + carry;
        product->limb[i] = (uint32_t)total;
        carry = (uint32_t)(total >> 32);
    }
    product->limb[limbs - 1] = value->limb[limbs - 1] * factor + carry;
}

uint32_t lcdfb_wide_divide(uint64_t dividend, uint32_t divisor)
{
    if (dividend <= UINT32_MAX)
        return (uint32_t)dividend / divisor;

    /* The remainder is in the high half, and the quotient's bits come in at the low end. */
    for (int bit = 0; bit < 32; bit++) {
        bool carries = dividend >> 63;
        dividend += dividend;
        if (carries || dividend >> 32 >= divisor)
            dividend -= ((uint64_t)divisor << 32) - 1;
    }
    return (uint32_t)dividend;
}

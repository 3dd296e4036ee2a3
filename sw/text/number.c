#include "number.h"

#include "../graphics/hints.h"

enum { FRACTION_BITS = 52, EXPONENT_BIAS = 1023 };

/* A limb leaves room in its word for the carry of a multiplication by 10. */
enum { LIMB_BITS = 28, LIMB_MASK = (1 << LIMB_BITS) - 1, HALF = 1 << (LIMB_BITS - 1) };
enum { MAX_LIMBS = 39 }; /* the least double has 1,074 bits after its point */

static void set_decimal(struct number *number, uint32_t value)
{
    static const uint32_t powers[] = {1,      10,      100,      1000,      10000,
                                      100000, 1000000, 10000000, 100000000, 1000000000};
    const uint32_t *power = powers;
    while (value >= *power && ++power != powers + 10)
        continue;
    number->count = number->point = (int)(power - powers);
    for (uint8_t *next = number->digits; power != powers;) {
        int digit = 0;
        for (uint32_t unit = *--power; value >= unit; value -= unit)
            digit++;
        *next++ = (uint8_t)digit;
    }
}

/* A carry out of the first digit. */
RARE void prepend_one(struct number *number)
{
    uint8_t digit = 1, *at = number->digits;
    for (const uint8_t *end = at + number->count; at != end; at++) {
        uint8_t moved = *at;
        *at = digit;
        digit = moved;
    }
    *at = digit;
    number->count++;
    number->point++;
}

/* Extends a decimal integer by the low `count` bits of `bits`: each doubles it, and is added. */
NOINLINE void append_bits(struct number *number, uint32_t bits, int count)
{
    while (count--) {
        int carry = bits >> count & 1;
        for (int i = number->count; i-- > 0;) {
            int digit = 2 * number->digits[i] + carry;
            carry = digit >= 10;
            number->digits[i] = (uint8_t)(carry ? digit - 10 : digit);
        }
        if (carry)
            prepend_one(number);
    }
}

void lcdfb_number_of_integer(struct number *number, uint64_t value, int base)
{
    if (base == 10) {
        set_decimal(number, (uint32_t)(value >> 32 ? value >> 32 : value));
        if (value >> 32)
            append_bits(number, (uint32_t)value, 32);
        return;
    }
    number->count = 0;
    for (uint64_t rest = value; rest; rest = base == 8 ? rest >> 3 : rest >> 4)
        number->count++;
    for (int i = number->point = number->count; i-- > 0;
         value = base == 8 ? value >> 3 : value >> 4)
        number->digits[i] = (uint8_t)(value & (base - 1));
}

/* Rounds a number whose last digit is followed by half of one, or with `more` by more than that. */
static void round_half(struct number *number, bool more, int base)
{
    int count = number->count;
    if (!more && !(count > 0 && number->digits[count - 1] & 1))
        return;
    while (count > 0 && number->digits[count - 1] == base - 1)
        count--;
    number->count = count;
    if (count > 0)
        number->digits[count - 1]++;
    else
        prepend_one(number);
}

/* Keeps `count` digits, which is fewer than there are. With `more`, the value goes on past them. */
RARE void shorten(struct number *number, int count, bool more, int base)
{
    int next = number->digits[count];
    for (int i = count + 1; i < number->count; i++)
        more |= number->digits[i] != 0;
    number->count = count;
    if (2 * next >= base)
        round_half(number, more || 2 * next > base, base);
}

RARE bool any_set(const uint32_t *limbs, int count)
{
    while (count > 0 && !limbs[count - 1])
        count--;
    return count > 0;
}

static int biased_exponent(uint64_t bits)
{
    return (int)(bits >> FRACTION_BITS & 0x7FF);
}

void lcdfb_number_of_double(struct number *number, uint64_t bits, int places, bool significant)
{
    /* The value is the limbs, the lowest first, of which `fraction_limbs` lie after the point. */
    int exponent = biased_exponent(bits), fraction_limbs = 0;
    uint32_t low = (uint32_t)bits & LIMB_MASK;
    uint32_t high = ((uint32_t)(bits >> LIMB_BITS) & 0xFFFFFF) | (exponent ? 0x1000000 : 0);
    int shift = (exponent ? exponent : 1) - EXPONENT_BIAS - FRACTION_BITS;
    for (; shift < 0; shift += LIMB_BITS)
        fraction_limbs++;
    for (; shift >= LIMB_BITS; shift -= LIMB_BITS)
        fraction_limbs--;
    uint32_t limbs[MAX_LIMBS];
    limbs[0] = low << shift & LIMB_MASK;
    limbs[1] = (low >> (LIMB_BITS - shift) | high << shift) & LIMB_MASK;
    limbs[2] = high >> (LIMB_BITS - shift);

    int used = limbs[2] ? 3 : 2;
    set_decimal(number, used > fraction_limbs ? limbs[--used] : 0);
    for (; used > fraction_limbs; used--)
        append_bits(number, used > 0 ? limbs[used - 1] : 0, LIMB_BITS);

    int missing = significant ? places - number->count : places;
    if (missing < 0) {
        shorten(number, places, any_set(limbs, used), 10);
        return;
    }

    /* Each multiplication of the fraction by 10 carries one digit out. */
    for (uint32_t rest = used > 0; rest && missing > 0 && number->count < MAX_DIGITS;) {
        uint32_t carry = 0, *limb = limbs;
        rest = 0;
        do {
            carry += 10 * *limb;
            rest |= *limb = carry & LIMB_MASK;
            carry >>= LIMB_BITS;
        } while (++limb != limbs + used);
        if (used < fraction_limbs && carry) {
            rest |= limbs[used++] = carry;
            carry = 0;
        }
        if (number->count || carry) {
            number->digits[number->count++] = (uint8_t)carry;
            missing--;
        } else {
            number->point--;
            missing -= !significant;
        }
    }
    if (used > 0 && used == fraction_limbs && limbs[used - 1] >= HALF)
        round_half(number, limbs[used - 1] > HALF || any_set(limbs, used - 1), 10);
    if (number->count == 0)
        number->point = 1;
}

int lcdfb_number_of_double_in_hex(struct number *number, uint64_t bits, int places)
{
    int exponent = biased_exponent(bits);
    bool is_zero = bits << 1 == 0;
    number->count = 1 + FRACTION_BITS / 4;
    for (int i = number->count - 1; i > 0; i--, bits >>= 4)
        number->digits[i] = bits & 15;
    number->digits[0] = exponent != 0;
    number->point = 1;
    if (places >= 0 && 1 + places < number->count)
        shorten(number, 1 + places, false, 16);
    return is_zero ? 0 : (exponent ? exponent : 1) - EXPONENT_BIAS;
}

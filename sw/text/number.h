/* Numbers as digits, with no division and no floating-point arithmetic. */
#ifndef LCDFB_NUMBER_H
#define LCDFB_NUMBER_H

#include <stdbool.h>
#include <stdint.h>

enum { MAX_DIGITS = 310 }; /* the largest double has 309 */

/* The point comes after the first `point` digits. All digits outside the array's `count` are 0. */
struct number {
    int count, point;
    uint8_t digits[MAX_DIGITS];
};

/* The base is 8, 10 or 16. The first digit is never 0, so 0 has none. */
void lcdfb_number_of_integer(struct number *number, uint64_t value, int base);

/*
 * The magnitude of a finite IEEE 754 double, rounded to `places` digits after the point, or with
 * `significant` to that many in all. A tie goes to the even digit. The first digit is never 0.
 */
void lcdfb_number_of_double(struct number *number, uint64_t bits, int places, bool significant);

/* The same in base 16, with one digit before the point and all others if `places` is negative.
 * Returns the power of two to multiply it by. */
int lcdfb_number_of_double_in_hex(struct number *number, uint64_t bits, int places);

#endif

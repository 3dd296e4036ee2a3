/* What the compiler calls to multiply, in place of libgcc's loops. Each is weak, since a program
 * may have its own. Interrupts are off while the multiplier holds a product, so a handler may
 * multiply.
 */
#include "machine.h"

/* Null on an older bitstream, which has no multiplier: there we shift and add. */
volatile struct io_registers *__soc_multiplier;

static void find_multiplier(void)
{
    if (IO->status & IO_STATUS_HAS_MULTIPLIER)
        __soc_multiplier = IO;
}

__attribute__((section(".preinit_array"),
               used)) static void (*const before_constructors)(void) = find_multiplier;

static inline uint32_t low_product(volatile struct io_registers *io, uint32_t a, uint32_t b)
{
    io->factor_a = a;
    io->factor_b = b;
    return io->product_low;
}

__attribute__((weak)) uint64_t __muldi3(uint64_t a, uint64_t b)
{
    volatile struct io_registers *io = __soc_multiplier;

    if (!io) {
        uint64_t sum = 0;
        for (; b; b >>= 1, a <<= 1)
            if (b & 1)
                sum += a;
        return sum;
    }
    uint32_t mstatus;
    __asm__ volatile("csrrci %0, mstatus, %1" : "=r"(mstatus) : "i"(MSTATUS_MIE));
    uint32_t low = low_product(io, (uint32_t)a, (uint32_t)b);
    uint32_t high = io->product_high;
    high += low_product(io, (uint32_t)a, (uint32_t)(b >> 32));
    high += low_product(io, (uint32_t)(a >> 32), (uint32_t)b);
    __asm__ volatile("csrw mstatus, %0" : : "r"(mstatus));
    return (uint64_t)high << 32 | low;
}

/* IEEE 754 single precision. The soft-float ABI passes one as it does an integer. */
#define SIGN      0x80000000u
#define INFINITE  0x7F800000u
#define QUIET_NAN 0x7FC00000u
#define TOP_BIT   0x80000000u
enum { FRACTION_BITS = 23, SPARE_BITS = 31 - FRACTION_BITS, BIAS = 127, LARGEST_EXPONENT = 254 };

/* The value is significand / TOP_BIT * 2^(exponent - BIAS). */
struct unpacked {
    uint32_t significand;
    int exponent;
};

/* Takes a finite number above 0. The significand gets its top bit set, even for a subnormal. */
static inline struct unpacked unpack(uint32_t bits)
{
    struct unpacked number = {bits << SPARE_BITS, (int)(bits >> FRACTION_BITS)};

    if (number.exponent == 0)
        for (number.exponent = 1; !(number.significand & TOP_BIT); number.exponent--)
            number.significand <<= 1;
    number.significand |= TOP_BIT;
    return number;
}

/* Rounds to nearest, ties to even. The significand's lowest bit stands for all those below it. */
static inline uint32_t pack(struct unpacked number)
{
    enum { HALF = 1 << (SPARE_BITS - 1) };
    uint32_t significand = number.significand;

    if (number.exponent > LARGEST_EXPONENT)
        return INFINITE;
    if (number.exponent < 1) {
        int lost = 1 - number.exponent;
        if (lost > 31)
            return 0;
        significand = significand >> lost | (significand << (32 - lost) != 0);
        number.exponent = 1;
    }
    /* The top bit adds 1 to the exponent, and so does a carry out of the rounding. */
    uint32_t bits =
        ((uint32_t)(number.exponent - 1) << FRACTION_BITS) + (significand >> SPARE_BITS);
    return bits + (significand % (2 * HALF) + (bits & 1) > HALF);
}

__attribute__((weak)) uint32_t __mulsf3(uint32_t a, uint32_t b)
{
    uint32_t sign = (a ^ b) & SIGN;
    a &= ~SIGN;
    b &= ~SIGN;
    uint32_t larger = a > b ? a : b, smaller = a > b ? b : a;

    if (larger >= INFINITE)
        return larger > INFINITE || smaller == 0 ? QUIET_NAN : sign | INFINITE;
    if (smaller == 0 || larger < 1u << FRACTION_BITS) /* two subnormals make 0 as well */
        return sign;

    struct unpacked x = unpack(larger), y = unpack(smaller);
    uint64_t exact = (uint64_t)x.significand * y.significand;
    struct unpacked product = {(uint32_t)(exact >> 32), x.exponent + y.exponent - BIAS + 1};
    if (!(product.significand & TOP_BIT)) {
        product.significand <<= 1;
        product.exponent--;
    }
    product.significand |= (uint32_t)exact != 0;
    return sign | pack(product);
}

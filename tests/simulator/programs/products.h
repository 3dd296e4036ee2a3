/* Checksums of many products. The host and the SoC both run this, and must agree. */
#ifndef PRODUCTS_H
#define PRODUCTS_H

#include <stdint.h>
#include <string.h>

struct checksums {
    uint32_t of_32_bits, of_64_bits, of_floats;
};

static uint32_t noise(uint32_t *state)
{
    *state ^= *state << 13;
    *state ^= *state >> 17;
    return *state ^= *state << 5;
}

static void mix(uint32_t *checksum, uint32_t word)
{
    *checksum = (*checksum << 1 | *checksum >> 31) + word;
}

/* Processors differ in which NaN they give. */
static uint32_t float_product(uint32_t a, uint32_t b)
{
    float x, y;
    memcpy(&x, &a, sizeof x);
    memcpy(&y, &b, sizeof y);
    x *= y;
    memcpy(&a, &x, sizeof a);
    return a << 1 > 0xFF000000 ? 0x7FC00000 : a;
}

static void mix_products(struct checksums *sums, uint32_t a, uint32_t b)
{
    uint64_t wide = ((uint64_t)b << 32 | a) * (uint64_t)(int32_t)b;
    mix(&sums->of_32_bits, a * b);
    mix(&sums->of_64_bits, (uint32_t)wide);
    mix(&sums->of_64_bits, (uint32_t)(wide >> 32));
    mix(&sums->of_floats, float_product(a, b));
}

/* Every pair of edges, and then random pairs. Half of those have short fractions, to make ties. */
static struct checksums products(int random_pairs)
{
    /* As floats: zeros, subnormals, the least normal, a half, about 1, the most, infinity, NaNs. */
    static const uint32_t edges[] = {0,          0x80000000, 1,          3,          0x007FFFFF,
                                     0x00800000, 0x3F000000, 0x3F7FFFFF, 0xBF800001, 0x3FC00000,
                                     0x7F7FFFFF, 0xFF800000, 0x7F800001, 0xFFFFFFFF};
    enum { EDGES = sizeof edges / sizeof *edges };
    struct checksums sums = {0};
    uint32_t state = 1;
    for (int i = 0; i < EDGES; i++)
        for (int j = 0; j < EDGES; j++)
            mix_products(&sums, edges[i], edges[j]);
    for (int i = 0; i < random_pairs; i++) {
        uint32_t kept = i % 2 ? 0xFFFFFFFF : 0xFFFFF800, a = noise(&state) & kept;
        mix_products(&sums, a, noise(&state) & kept);
    }
    return sums;
}

#endif

/* A seeded generator that gives the same run on every host (SplitMix64). */
#ifndef LCDSIM_RANDOM_H
#define LCDSIM_RANDOM_H

#include <stddef.h>
#include <stdint.h>

struct random {
    uint64_t state;
};

static inline uint32_t random_next(struct random *random)
{
    uint64_t z = random->state += UINT64_C(0x9e3779b97f4a7c15);
    z = (z ^ z >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ z >> 27) * UINT64_C(0x94d049bb133111eb);
    return (uint32_t)((z ^ z >> 31) >> 32);
}

static inline int random_below(struct random *random, int limit)
{
    return (int)(random_next(random) % (uint32_t)limit);
}

static inline uint8_t random_byte(struct random *random)
{
    return (uint8_t)random_next(random);
}

static inline void random_fill(struct random *random, uint8_t *bytes, size_t count)
{
    for (size_t i = 0; i < count; i++)
        bytes[i] = random_byte(random);
}

#endif

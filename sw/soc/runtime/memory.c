/* memcpy, memmove and memset for this CPU; the C library's go byte by byte.
 *
 * Copies use the widest unit to which both ends can be aligned. The usual trick for the other
 * cases, shifting two words together, loses here: the CPU shifts one bit a clock. Loads come in
 * batches because the pipeline has no bypass, and a taken branch costs as much as a store. */
#include <stdint.h>
#include <string.h>

/* Or GCC would recognise these loops and call the very functions that they define. */
#pragma GCC optimize("no-tree-loop-distribute-patterns")

typedef uint32_t __attribute__((may_alias)) word;
typedef uint16_t __attribute__((may_alias)) half;
typedef uint8_t byte;

enum { BATCH = 8, UP = 1, DOWN = -1 };

#define INLINE static inline __attribute__((always_inline))
#define WEAK   __attribute__((weak)) /* a program may have its own */

/* Going DOWN, `to` and `from` point just past what is left to copy. */
struct copy {
    byte *to;
    const byte *from;
    size_t size;
};

/* Moves `count` units of `unit` bytes, all loads first. With constant arguments it is unrolled. */
INLINE void move(struct copy *copy, int direction, int unit, int count)
{
    int bytes = unit * count, first = direction == UP ? 0 : -bytes;
    uint32_t batch[BATCH];

#pragma GCC unroll 8
    for (int i = 0; i < count; i++) {
        const void *from = copy->from + first + i * unit;
        batch[i] = unit == 4   ? *(const word *)from
                   : unit == 2 ? *(const half *)from
                               : *(const byte *)from;
    }
#pragma GCC unroll 8
    for (int i = 0; i < count; i++) {
        void *to = copy->to + first + i * unit;
        if (unit == 4)
            *(word *)to = batch[i];
        else if (unit == 2)
            *(half *)to = (half)batch[i];
        else
            *(byte *)to = (byte)batch[i];
    }
    copy->from += direction * bytes;
    copy->to += direction * bytes;
    copy->size -= (size_t)bytes;
}

INLINE void move_all(struct copy *copy, int direction, int unit)
{
    while ((uintptr_t)copy->to & (size_t)(unit - 1) && copy->size)
        move(copy, direction, 1, 1);
    while (copy->size >= (size_t)unit * BATCH)
        move(copy, direction, unit, BATCH);
    if (copy->size & (size_t)unit * 4)
        move(copy, direction, unit, 4);
    if (copy->size & (size_t)unit * 2)
        move(copy, direction, unit, 2);
    if (copy->size & (size_t)unit)
        move(copy, direction, unit, 1);
    if (unit == 4 && copy->size & 2)
        move(copy, direction, 2, 1);
    if (unit > 1 && copy->size)
        move(copy, direction, 1, 1);
}

INLINE void move_widest(struct copy copy, int direction)
{
    uintptr_t skew = (uintptr_t)copy.to ^ (uintptr_t)copy.from;

    if (!(skew & 3))
        move_all(&copy, direction, 4);
    else if (!(skew & 1))
        move_all(&copy, direction, 2);
    else
        move_all(&copy, direction, 1);
}

static __attribute__((noinline)) void *move_up(void *to, const void *from, size_t size)
{
    move_widest((struct copy){to, from, size}, UP);
    return to;
}

WEAK void *memcpy(void *restrict to, const void *restrict from, size_t size)
{
    return move_up(to, from, size);
}

WEAK void *memmove(void *to, const void *from, size_t size)
{
    if ((uintptr_t)to - (uintptr_t)from >= size)
        return move_up(to, from, size);
    move_widest((struct copy){(byte *)to + size, (const byte *)from + size, size}, DOWN);
    return to;
}

WEAK void *memset(void *start, int value, size_t size)
{
    byte *to = start;
    uint32_t pattern = (byte)value;

    if (size >= 8) {
        pattern |= pattern << 8;
        pattern |= pattern << 16;
        for (; (uintptr_t)to & 3; size--)
            *to++ = (byte)value;
        for (; size >= 4 * BATCH; size -= 4 * BATCH, to += 4 * BATCH) {
#pragma GCC unroll 8
            for (int i = 0; i < BATCH; i++)
                ((word *)to)[i] = pattern;
        }
        for (; size >= 4; size -= 4, to += 4)
            *(word *)to = pattern;
    }
    while (size--)
        *to++ = (byte)value;
    return start;
}

/* What the bench's host side and its programs agree on.
 *
 * A trial is one pulse of the LED, which is lit for as long as the CPU is at work. A program
 * prints "FIRST NAME" before each series of trials, with the number of its first pulse, and at
 * the end "HASH picture", for what the glass should show. Series of the same name are one. */
#ifndef BENCH_PROTOCOL_H
#define BENCH_PROTOCOL_H

#include <stdint.h>

/* The series that updates.c, bus.c and drawing.c run are ORed into PLAN. */
enum plan {
    FRAMES = 1,
    FEW_FRAMES = 2,
    SPECKS = 4,
    COPIES = 8,
    STREAM = 16,
    SIZES = 32,
    HOT_SPOT = 64,
    AFTER_FRAME = 128,
    STEADY = 256,
    SHAPES = 512,
    TEXTS = 1024,
    BITMAPS = 2048,
    SYNCS = 4096,
};

/* In dots. This pixel and this cell both lie within the 8x8 square that starts there. */
enum { HOT_X = 40, HOT_Y = 8, HOT_COLUMN = 8, HOT_ROW = 1 };

static inline uint32_t hash_bytes(uint32_t hash, const uint8_t *bytes, int count)
{
    while (count--)
        hash = hash * 33 + *bytes++;
    return hash;
}

#endif

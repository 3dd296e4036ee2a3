/* Copying rows of pixels to any bit position, for blits and for scrolling. */
#include <string.h>

#include "unit.h"

/* Words are shifted as numbers, which moves pixels between their bytes only in this byte order. */
#if defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
#define SHIFT_WORDS true
#else
#define SHIFT_WORDS false
#endif

/* The eight pixels that start `shift` bits into `own`. */
static inline unsigned shifted(unsigned own, unsigned next, int shift)
{
    return own << shift | next >> (8 - shift);
}

/* In each byte of a word, the bits that a shift to the left takes from the byte itself. */
static inline uint32_t own_bits(int shift)
{
    static const uint32_t bits[8] = {0xFFFFFFFF, 0xFEFEFEFE, 0xFCFCFCFC, 0xF8F8F8F8,
                                     0xF0F0F0F0, 0xE0E0E0E0, 0xC0C0C0C0, 0x80808080};
    return bits[shift];
}

static inline bool same_alignment(const void *a, const void *b)
{
    return SHIFT_WORDS && (((uintptr_t)a ^ (uintptr_t)b) & 3) == 0;
}

/* Byte n of `to` is made of bytes n and n + 1 of `from`. It goes from the left. */
static inline void shift_forwards(uint8_t *to, const uint8_t *from, int count, int shift)
{
    const uint8_t *end = to + count;
    if (same_alignment(to, from)) {
        for (; !word_aligned(to) && to != end; from++)
            *to++ = shifted(from[0], from[1], shift);
        uint32_t own = own_bits(shift);
        for (const uint8_t *stop = to + ((end - to) & ~3); to != stop; to += 4, from += 4) {
            /* A single bit gets from the next byte to its place as that byte's sign, with no shift.
             */
            uint32_t word = *(const raster_word *)from, next = (uint32_t)((const int8_t *)from)[4];
            next = LIKELY(shift == 1) ? next & 1u << 24 : next << (16 + shift);
            uint32_t carried = word >> (16 - shift) | next;
            *(raster_word *)to = (word << shift & own) | (carried & ~own);
        }
    }
    for (; to != end; from++)
        *to++ = shifted(from[0], from[1], shift);
}

/* The same from the right, where `to` lines up with the later of its two bytes. */
static inline void shift_backwards(uint8_t *to, const uint8_t *from, int count, int shift)
{
    const uint8_t *start = to;
    to += count;
    from += count + 1;
    if (same_alignment(to, from)) {
        for (; !word_aligned(to) && to != start; from--)
            *--to = shifted(from[-2], from[-1], shift);
        uint32_t own = own_bits(shift);
        for (const uint8_t *stop = to - ((to - start) & ~3); to != stop; to -= 4, from -= 4) {
            uint32_t word = *(const raster_word *)(from - 4), before = from[-5];
            uint32_t carried = (word << 8 | before) << shift;
            *(raster_word *)(to - 4) = (carried & own) | (word >> (8 - shift) & ~own);
        }
    }
    for (; to != start; from--)
        *--to = shifted(from[-2], from[-1], shift);
}

/* A byte at the end of a row that is only partly copied. Its sources are within the row's own. */
struct part {
    int at, own, next;
    unsigned mask; /* 0 if there is no such byte */
};

static inline struct part part_at(int at, unsigned mask, int lead, int last_source)
{
    return (struct part){at, larger(at + lead, 0), smaller(at + lead + 1, last_source), mask};
}

static inline unsigned part_from(const struct part *part, const uint8_t *from, int shift)
{
    return part->mask ? shifted(from[part->own], from[part->next], shift) : 0;
}

static inline void put_part(const struct part *part, uint8_t *to, unsigned bits)
{
    if (part->mask)
        to[part->at] ^= (to[part->at] ^ bits) & part->mask;
}

ALWAYS_INLINE void copy_column(uint8_t *to, int stride, const uint8_t *from, int source_stride,
                               int count, int size, uint32_t mask)
{
    do {
        uint32_t old = load(to, size), bits = load(from, size);
        to += stride;
        from += source_stride;
        store(to - stride, size, (old & ~mask) | (bits & mask));
    } while (--count);
}

/* For pixels that move straight up or down, in rows that all have the same alignment. */
NOINLINE void copy_columns(const struct rows *to, const struct rows *from, int width, int count)
{
    unsigned first = first_byte_mask(to->x), last = last_byte_mask(to->x + width);
    for (int at = to->x >> 3, end = ((to->x + width - 1) >> 3) + 1; at < end; first = 0xFF) {
        uint8_t *top = to->first + at;
        const uint8_t *source = from->first + at;
        if (end - at >= 4 && word_aligned(top)) {
            at += 4;
            copy_column(top, to->stride, source, from->stride, count, 4,
                        unit_mask(4, first, at == end ? last : 0xFF));
        } else {
            at += 1;
            copy_column(top, to->stride, source, from->stride, count, 1,
                        unit_mask(1, first, at == end ? last : 0xFF));
        }
    }
}

void lcdfb_raster_copy(const struct rows *to, const struct rows *from, int width, int count)
{
    uint8_t *row = to->first + (to->x >> 3);
    const uint8_t *source = from->first + (from->x >> 3);
    int phase = to->x & 7, source_phase = from->x & 7, shift = (source_phase - phase) & 7;
    int last = (phase + width - 1) >> 3, last_source = (source_phase + width - 1) >> 3;
    int lead = source_phase < phase ? -1 : 0; /* from a byte to the first of its two sources */

    unsigned first_mask = first_byte_mask(phase), last_mask = last_byte_mask(phase + width);
    if (last == 0)
        first_mask = last_mask &= first_mask;
    int start = first_mask != 0xFF, whole = larger(last - (last_mask != 0xFF) + 1 - start, 0);
    struct part head = part_at(0, start ? first_mask : 0, lead, last_source);
    struct part tail = part_at(last, last_mask != 0xFF ? last_mask : 0, lead, last_source);

    int stride = to->stride, source_stride = from->stride;
    if (!shift && !head.mask && !tail.mask && stride == source_stride &&
        (stride == whole || stride == -whole)) { /* rows with no gap between them */
        ptrdiff_t size = (ptrdiff_t)count * whole, lowest = stride < 0 ? whole - size : 0;
        memmove(row + lowest, source + lowest, (size_t)size);
        return;
    }

    uintptr_t skew = ((uintptr_t)row ^ (uintptr_t)source) | (uintptr_t)(stride | source_stride);
    if (to->x == from->x && (skew & 3) == 0) {
        copy_columns(to, from, width, count);
        return;
    }

    /* A row that moves right, within itself or not, is shifted from its right end. */
    bool backwards = to->x > from->x;
    for (; count > 0; count--, row += stride, source += source_stride) {
        unsigned head_bits = part_from(&head, source, shift);
        unsigned tail_bits = part_from(&tail, source, shift);
        if (!shift)
            memmove(row + start, source + start, (size_t)whole);
        else if (backwards)
            shift_backwards(row + start, source + start + lead, whole, shift);
        else
            shift_forwards(row + start, source + start + lead, whole, shift);
        put_part(&head, row, head_bits);
        put_part(&tail, row, tail_bits);
    }
}

/*
 * Reading a bitmap a canvas row at a time, in the canvas's bit order and alignment, whatever the
 * layout and rotation. It is a header so that it is inlined in the transfer's loop.
 */
#ifndef LCDFB_READER_H
#define LCDFB_READER_H

#include "raster.h"

#define STRIP_WIDTH 256
#define LINE_WORDS  (STRIP_WIDTH / 32 + 3) /* with room for any bit and byte alignment */

/*
 * A place in a bitmap. Every layout packs one axis into bytes, and a row of the canvas runs either
 * along that axis or across it.
 */
struct reader {
    ptrdiff_t at;
    int bit; /* 0 to 7 along the packed axis */
    bool lsb_first;
    int along;     /* 1 or -1 if a canvas row runs along the packed axis, else 0 */
    int byte_step; /* to the next byte that a canvas row needs */
    int row_bits;  /* the next row is this many bits on, or 0 if it is always `row_step` away */
    int row_step;
    bool is_new_byte; /* the row before this one lay in other bytes */
};

/* The same part of every row. */
struct span {
    int phase, width; /* the first pixel's place in its byte, and the number of pixels */
    int bytes;
    unsigned first_mask, last_mask;
    int stride;        /* to the next row to be written */
    uint32_t own_bits; /* in each byte, those that a shift does not take from the byte before */
};

static inline int scaled(int sign, int value)
{
    return sign > 0 ? value : sign < 0 ? -value : 0;
}

/* `column` is the first pixel's place in the top row of the transfer's box. */
static inline struct reader start_reader(const struct transfer *transfer, int column)
{
    const struct lcdfb_bitmap *bitmap = transfer->bitmap;
    enum lcdfb_rotation back = -transfer->rotation & 3;
    struct lcdfb_point right = turned(back, (struct lcdfb_point){1, 0});
    struct lcdfb_point down = turned(back, (struct lcdfb_point){0, 1});
    struct lcdfb_point at = turned(back, (struct lcdfb_point){column, 0});
    at.x += transfer->start.x;
    at.y += transfer->start.y;

    if (bitmap->layout == LCDFB_PAGES) {
        int stride = bitmap->stride ? bitmap->stride : bitmap->width;
        return (struct reader){.at = (ptrdiff_t)(at.y >> 3) * stride + at.x,
                               .bit = at.y & 7,
                               .lsb_first = true,
                               .along = right.y,
                               .byte_step = right.x + scaled(right.y, stride),
                               .row_bits = down.y,
                               .row_step = down.x + scaled(down.y, stride)};
    }
    int stride = bitmap->stride ? bitmap->stride : ((bitmap->width - 1) >> 3) + 1;
    return (struct reader){.at = (ptrdiff_t)at.y * stride + (at.x >> 3),
                           .bit = at.x & 7,
                           .lsb_first = bitmap->layout == LCDFB_XBM,
                           .along = right.x,
                           .byte_step = right.x + scaled(right.y, stride),
                           .row_bits = down.x,
                           .row_step = down.x + scaled(down.y, stride)};
}

static inline void next_row(struct reader *reader)
{
    reader->bit += reader->row_bits;
    reader->is_new_byte = reader->row_bits == 0 || reader->bit & ~7;
    if (reader->is_new_byte)
        reader->at += reader->row_step;
    reader->bit &= 7;
}

/* Rows in the canvas's order, each with the word alignment of the row that it is for. */
struct lines {
    uint32_t words[8][LINE_WORDS];
    uint8_t *of_bit[8]; /* when reading across: the row that each bit of a byte belongs to */
};

/* When reading along: how many bits of the first byte come before the row. */
static inline int skipped_bits(const struct reader *reader)
{
    return reader->along > 0 ? reader->bit : 7 - reader->bit;
}

static inline uint32_t each_byte_reversed(uint32_t word)
{
    word = (word & 0x0F0F0F0F) << 4 | (word >> 4 & 0x0F0F0F0F);
    word = (word & 0x33333333) << 2 | (word >> 2 & 0x33333333);
    return (word & 0x55555555) << 1 | (word >> 1 & 0x55555555);
}

/* Each byte is laid beside the one before it, so that words can be shifted in any byte order. */
static inline const uint8_t *read_along(struct lines *lines, const uint8_t *source,
                                        const struct reader *reader, const struct span *span,
                                        int offset)
{
    bool reverse = reader->lsb_first == (reader->along > 0);
    int skipped = skipped_bits(reader), step = reader->byte_step;
    int shift = (span->phase - skipped) & 7;
    int more = (skipped + span->width - 1) >> 3; /* bytes after the first; none beyond is read */

    uint32_t *word = lines->words[0] + 1, *before = lines->words[1] + 1;
    const uint8_t *line = (uint8_t *)word + offset;
    uint8_t *to = (uint8_t *)lines + sizeof *word + offset - (skipped > span->phase);
    for (;; source += step, to++) {
        to[0] = to[sizeof lines->words[0] + 1] = *source;
        if (more-- == 0)
            break;
    }

    const uint32_t *end = word + ((offset + span->bytes + 3) >> 2);
    for (; word != end; word++, before++) {
        uint32_t own = *word, carried = *before;
        if (reverse)
            own = each_byte_reversed(own);
        if (shift) {
            carried = reverse ? each_byte_reversed(carried) : carried;
            own = (own >> shift & span->own_bits) | (carried << (8 - shift) & ~span->own_bits);
        }
        *word = own;
    }
    return line;
}

/* Transposes a line of bytes into the eight rows that their bits belong to. */
static inline void read_across(struct lines *lines, const uint8_t *source,
                               const struct reader *reader, const struct span *span)
{
    ptrdiff_t at = 0, step = reader->byte_step;
    for (int i = 0, left = span->width, room = 8 - span->phase; left > 0; i++, room = 8) {
        int count = left < room ? left : room;
        uint32_t low = 0, high = 0;
        for (int n = count; n > 0; n--, at += step) {
            low += low + lcdfb_raster_spread[source[at] & 15].word;
            high += high + lcdfb_raster_spread[source[at] >> 4].word;
        }
        union four lows = {.word = low << (room - count)}, highs = {.word = high << (room - count)};
        for (int bit = 0; bit < 4; bit++) {
            lines->of_bit[bit][i] = lows.byte[3 - bit];
            lines->of_bit[bit + 4][i] = highs.byte[3 - bit];
        }
        left -= count;
    }
}

/* A row with the same word alignment as `target`: in `lines`, or where it is if that will do. */
static inline const uint8_t *read_row(struct lines *lines, const uint8_t *plane,
                                      const struct reader *reader, const struct span *span,
                                      const uint8_t *target)
{
    const uint8_t *source = plane + reader->at;
    if (!reader->along) {
        int order = reader->lsb_first ? 0 : 7;
        if (reader->is_new_byte) {
            uintptr_t address = (uintptr_t)target;
            for (int n = 0, bit = reader->bit; n < 8; n++, bit += reader->row_bits) {
                lines->of_bit[(bit & 7) ^ order] = (uint8_t *)lines->words[n] + (address & 3);
                address += (uintptr_t)span->stride;
            }
            read_across(lines, source, reader, span);
        }
        return lines->of_bit[reader->bit ^ order];
    }

    bool same_alignment = (((uintptr_t)target ^ (uintptr_t)source) & 3) == 0;
    if (reader->along > 0 && !reader->lsb_first && reader->bit == span->phase && same_alignment)
        return source;
    return read_along(lines, source, reader, span, (int)((uintptr_t)target & 3));
}

#endif

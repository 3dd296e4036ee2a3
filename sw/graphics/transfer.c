/*
 * Moving a bitmap into a canvas. Each row is first brought into the canvas's bit order and
 * alignment, whatever the layout and rotation, and then merged a word at a time.
 */
#include "raster.h"

#define STRIP_WIDTH 256
#define LINE_WORDS  (STRIP_WIDTH / 32 + 2) /* with room for any bit and byte alignment */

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
};

/* The same part of every row. */
struct span {
    int phase, width; /* the first pixel's place in its byte, and the number of pixels */
    int bytes;
    unsigned first_mask, last_mask;
};

static int scaled(int sign, int value)
{
    return sign > 0 ? value : sign < 0 ? -value : 0;
}

/* `column` and `row` are the first pixel's place in the transfer's box. */
static struct reader start_reader(const struct transfer *transfer, int column, int row)
{
    const struct lcdfb_bitmap *bitmap = transfer->bitmap;
    enum lcdfb_rotation back = -transfer->rotation & 3;
    struct lcdfb_point right = turned(back, (struct lcdfb_point){1, 0});
    struct lcdfb_point down = turned(back, (struct lcdfb_point){0, transfer->bottom_up ? -1 : 1});
    struct lcdfb_point at = turned(back, (struct lcdfb_point){column, row});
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

static void next_row(struct reader *reader)
{
    reader->bit += reader->row_bits;
    if (reader->row_bits == 0 || reader->bit & ~7)
        reader->at += reader->row_step;
    reader->bit &= 7;
}

static inline unsigned ordered(unsigned byte, bool reverse)
{
    static const uint8_t nibble[16] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
    return reverse ? (unsigned)nibble[byte & 15] << 4 | nibble[byte >> 4] : byte;
}

static void read_along(uint8_t *line, const uint8_t *source, const struct reader *reader,
                       const struct span *span)
{
    bool forwards = reader->along > 0, reverse = reader->lsb_first == forwards;
    int skipped = forwards ? reader->bit : 7 - reader->bit, step = reader->byte_step;
    int shift = (span->phase - skipped) & 7;
    int more = (skipped + span->width - 1) >> 3; /* bytes after the first; none beyond is read */

    unsigned byte = ordered(*source, reverse);
    if (skipped <= span->phase)
        *line++ = byte >> shift;
    for (; more > 0; more--) {
        unsigned carried = byte << (8 - shift);
        source += step;
        byte = ordered(*source, reverse);
        *line++ = carried | byte >> shift;
    }
    *line = byte << (8 - shift);
}

static void read_across(uint8_t *line, const uint8_t *source, const struct reader *reader,
                        const struct span *span)
{
    unsigned wanted = reader->lsb_first ? 1u << reader->bit : 0x80u >> reader->bit;
    unsigned bit = 0x80u >> span->phase, byte = 0;
    int step = reader->byte_step;
    for (int left = span->width;; source += step) {
        if (*source & wanted)
            byte |= bit;
        if (--left == 0)
            break;
        bit >>= 1;
        if (bit == 0) {
            *line++ = byte;
            byte = 0;
            bit = 0x80;
        }
    }
    *line = byte;
}

/* A row with the same word alignment as `target`: in `buffer`, or where it is if that will do. */
static const uint8_t *read_row(uint32_t *buffer, const uint8_t *plane, const struct reader *reader,
                               const struct span *span, const uint8_t *target)
{
    const uint8_t *source = plane + reader->at;
    uintptr_t lead = (uintptr_t)target - (uintptr_t)source;
    bool would_be_overwritten = lead < (uintptr_t)span->bytes;
    if (reader->along > 0 && !reader->lsb_first && reader->bit == span->phase && (lead & 3) == 0 &&
        !would_be_overwritten)
        return source;

    uint8_t *line = (uint8_t *)buffer + ((uintptr_t)target & 3);
    (reader->along ? read_along : read_across)(line, source, reader, span);
    return line;
}

static inline uint32_t merged(uint32_t old, uint32_t bits, uint32_t mask, uint32_t opaque,
                              struct brush brush)
{
    return brushed(old & ~(mask & opaque), bits & mask, brush);
}

static void merge_row(uint8_t *row, const uint8_t *bits, const uint8_t *mask,
                      const struct span *span, const struct transfer *transfer)
{
    uint32_t opaque = transfer->opaque ? UINT32_MAX : 0;
    struct brush brush = transfer->brush;
    int last = span->bytes - 1, words_end = span->last_mask == 0xFF ? last + 1 : last;
    unsigned edge = span->first_mask;
    for (int i = 0; i <= last; i++, edge = 0xFF) {
        if (edge == 0xFF && word_aligned(row + i)) {
            for (; i + 4 <= words_end; i += 4) {
                raster_word *word = (raster_word *)(row + i);
                uint32_t new = *(const raster_word *)(bits + i);
                if (mask)
                    *word = merged(*word, new, *(const raster_word *)(mask + i), opaque, brush);
                else
                    *word = opaque ? new : brushed(*word, new, brush);
            }
            if (i > last)
                return;
        }
        if (i == last)
            edge &= span->last_mask;
        row[i] = merged(row[i], bits[i], mask ? mask[i] & edge : edge, opaque, brush);
    }
}

static void transfer_strip(struct lcdfb_canvas *canvas, const struct box *box, int left, int right,
                           const struct transfer *transfer)
{
    const struct lcdfb_bitmap *bitmap = transfer->bitmap;
    struct span span = {left & 7, right - left, ((right - 1) >> 3) - (left >> 3) + 1,
                        first_byte_mask(left), last_byte_mask(right)};
    int y = transfer->bottom_up ? box->bottom - 1 : box->top;
    int stride = transfer->bottom_up ? -canvas->stride : canvas->stride;
    struct reader reader = start_reader(transfer, left - box->left, y - box->top);

    uint32_t bits_buffer[LINE_WORDS], mask_buffer[LINE_WORDS];
    uint8_t *row = byte_at(canvas, left, y);
    for (int rows = box->bottom - box->top;; row += stride) {
        const uint8_t *bits = read_row(bits_buffer, bitmap->bits, &reader, &span, row);
        const uint8_t *mask =
            bitmap->mask ? read_row(mask_buffer, bitmap->mask, &reader, &span, row) : NULL;
        merge_row(row, bits, mask, &span, transfer);
        if (--rows == 0)
            return;
        next_row(&reader);
    }
}

void lcdfb_raster_transfer(struct lcdfb_canvas *canvas, struct box box,
                           const struct transfer *transfer)
{
    for (int done = 0, width = box.right - box.left; done < width; done += STRIP_WIDTH) {
        int size = width - done < STRIP_WIDTH ? width - done : STRIP_WIDTH;
        int left = transfer->right_to_left ? box.right - done - size : box.left + done;
        transfer_strip(canvas, &box, left, left + size, transfer);
    }
}

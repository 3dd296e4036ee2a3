/* Frames that are drawn out of sight and shown whole. */
#include <string.h>

#include "raster.h"

static int row_bytes(const struct lcdfb_canvas *canvas)
{
    return (canvas->width + 7) >> 3;
}

enum lcdfb_result lcdfb_frame_init(struct lcdfb_canvas *frame, const struct lcdfb_canvas *like,
                                   uint32_t *storage, size_t size)
{
    if (!like->pixels)
        return LCDFB_UNSUPPORTED;

    /* Each row gets the alignment of the row that it will be copied to. */
    int stride = row_bytes(like);
    if ((like->stride & 3) == 0)
        stride = (stride + 3) & ~3;
    size_t needed = (size_t)stride * (size_t)like->height;
    if (size < needed)
        return LCDFB_INVALID;

    memset(storage, 0, needed);
    *frame = (struct lcdfb_canvas){.pixels = (uint8_t *)storage,
                                   .width = like->width,
                                   .height = like->height,
                                   .stride = stride,
                                   .rotation = like->rotation};
    return LCDFB_OK;
}

/* Not memcpy: a C library built for size copies bytes. */
static void copy(uint8_t *to, const uint8_t *from, int count)
{
    const uint8_t *end = from + count;
    while (from != end && !(word_aligned(to) && word_aligned(from)))
        *to++ = *from++;
    for (const uint8_t *stop = from + ((end - from) & ~15); from != stop; from += 16, to += 16) {
        ((raster_word *)to)[0] = ((const raster_word *)from)[0];
        ((raster_word *)to)[1] = ((const raster_word *)from)[1];
        ((raster_word *)to)[2] = ((const raster_word *)from)[2];
        ((raster_word *)to)[3] = ((const raster_word *)from)[3];
    }
    for (; end - from >= 4; from += 4, to += 4)
        *(raster_word *)to = *(const raster_word *)from;
    while (from != end)
        *to++ = *from++;
}

enum lcdfb_result lcdfb_show(struct lcdfb_canvas *canvas, const struct lcdfb_canvas *frame)
{
    if (canvas->width != frame->width || canvas->height != frame->height)
        return LCDFB_INVALID;

    int whole = canvas->width >> 3;
    if (canvas->stride == whole && frame->stride == whole) {
        if (whole > 0)
            copy(canvas->pixels, frame->pixels, whole * canvas->height);
        return LCDFB_OK;
    }
    for (int y = 0, at = 0, from = 0; y < canvas->height; y++) {
        uint8_t *row = canvas->pixels + at;
        const uint8_t *source = frame->pixels + from;
        copy(row, source, whole);
        if (canvas->width & 7)
            row[whole] ^= (row[whole] ^ source[whole]) & last_byte_mask(canvas->width);
        at += canvas->stride;
        from += frame->stride;
    }
    return LCDFB_OK;
}

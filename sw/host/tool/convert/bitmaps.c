#include "bitmaps.h"

#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"

static size_t size_of(const struct dot_picture *picture)
{
    return (size_t)picture->stride * (size_t)picture->height;
}

struct bitmaps bitmaps_new(int count, int plays)
{
    return (struct bitmaps){.milliseconds = allocated(calloc((size_t)count, sizeof(uint32_t))),
                            .count = count,
                            .plays = plays};
}

void bitmaps_add(struct bitmaps *bitmaps, struct dot_picture frame, uint32_t milliseconds)
{
    struct dot_picture *dots = &bitmaps->dots;
    bitmaps->milliseconds[bitmaps->added++] = milliseconds;
    if (bitmaps->count == 1) {
        *dots = frame;
        return;
    }
    if (!dots->bits)
        *dots =
            (struct dot_picture){frame.width, 0, frame.stride,
                                 allocated(calloc((size_t)bitmaps->count, size_of(&frame))), NULL};
    memcpy(dots->bits + size_of(dots), frame.bits, size_of(&frame));
    dots->height += frame.height;
    free(frame.bits);
    free(frame.mask);
}

static bool is_blank(const uint8_t *bits, size_t size)
{
    while (size > 0 && bits[size - 1] == 0)
        size--;
    return size == 0;
}

static void write_bitmap(const struct dot_picture *picture, struct c_file *file)
{
    c_file_open(file, "lcdfb_bitmap", FIRST_FORMAT, NULL);
    c_file_bytes(file, "bits", picture->bits, size_of(picture));
    if (picture->mask)
        c_file_bytes(file, "mask", picture->mask, size_of(picture));
    c_file_define(file, "lcdfb_bitmap");
    fprintf(file->stream,
            "    .bits = %s_bits,\n    .width = %d,\n    .height = %d,\n    .stride = %d,\n"
            "    .layout = LCDFB_ROWS,\n",
            file->name, picture->width, picture->height, picture->stride);
    if (picture->mask)
        fprintf(file->stream, "    .mask = %s_mask,\n", file->name);
}

static void write_animation(const struct bitmaps *bitmaps, struct c_file *file)
{
    const struct dot_picture *dots = &bitmaps->dots;
    const char *name = file->name;
    int height = dots->height / bitmaps->count;
    c_file_open(file, "lcdfb_animation", ANIMATION_FORMAT, NULL);
    c_file_bytes(file, "bits", dots->bits, size_of(dots));

    fprintf(file->stream, "\nstatic const struct lcdfb_bitmap %s_frames[] = {\n", name);
    for (int i = 0; i < bitmaps->count; i++)
        fprintf(file->stream,
                "    {.bits = %s_bits + %d, .width = %d, .height = %d, .stride = %d},\n", name,
                i * height * dots->stride, dots->width, height, dots->stride);
    fprintf(file->stream, "};\n\nstatic const uint32_t %s_milliseconds[] = {", name);
    for (int i = 0; i < bitmaps->count; i++)
        fprintf(file->stream, "%s%u,", i % 12 ? " " : "\n    ", bitmaps->milliseconds[i]);
    fputs("\n};\n", file->stream);

    c_file_define(file, "lcdfb_animation");
    fprintf(file->stream,
            "    .frames = %s_frames,\n    .milliseconds = %s_milliseconds,\n"
            "    .frame_count = %d,\n    .plays = %d,\n",
            name, name, bitmaps->count, bitmaps->plays);
}

int bitmaps_write(const struct bitmaps *bitmaps, struct c_file *file)
{
    if (is_blank(bitmaps->dots.bits, size_of(&bitmaps->dots)))
        report("warning: no dot of %s is on; see --invert and --threshold", file->source);
    if (bitmaps->count == 1)
        write_bitmap(&bitmaps->dots, file);
    else
        write_animation(bitmaps, file);
    return c_file_close(file);
}

/* PNG, with libpng. Its simplified interface would misplace the rows of 16-bit interlaced files. */
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "format.h"

struct reader {
    const struct input *input;
    size_t at;
};

static void refuse(png_structp png, const char *cause)
{
    const struct reader *reader = png_get_error_ptr(png);
    input_refuse(reader->input, NULL, "broken PNG: %s", cause);
}

/* libpng only warns as it drops a damaged chunk, and this one decides which dots there are. */
static void refuse_damage(png_structp png, const char *cause)
{
    if (strncmp(cause, "tRNS: CRC", strlen("tRNS: CRC")) == 0)
        refuse(png, cause);
}

static void read_bytes(png_structp png, uint8_t *to, size_t size)
{
    struct reader *reader = png_get_io_ptr(png);
    if (size > reader->input->size - reader->at)
        refuse(png, "the file ends early");
    memcpy(to, reader->input->data + reader->at, size);
    reader->at += size;
}

/* Before the pixels or after them, where libpng would insist on a flawless end of the file. */
static const uint8_t *find_chunk(const struct input *input, const char *name, size_t *size)
{
    enum { SIGNATURE = 8, HEAD = 8, CRC = 4 };
    for (size_t at = SIGNATURE; at + HEAD <= input->size; at += HEAD + *size + CRC) {
        *size = png_get_uint_32(input->data + at);
        if (memcmp(input->data + at + 4, name, 4) == 0 && at + HEAD + *size <= input->size)
            return input->data + at + HEAD;
    }
    return NULL;
}

/* As red, green, blue and opacity, in sRGB. */
static uint8_t *read_pixels(png_structp png, png_infop info, int width, int height)
{
    png_set_alpha_mode(png, PNG_ALPHA_PNG, PNG_DEFAULT_sRGB);
    png_set_expand(png);
    png_set_scale_16(png);
    png_set_gray_to_rgb(png);
    png_set_add_alpha(png, 0xFFFF, PNG_FILLER_AFTER);
    int passes = png_set_interlace_handling(png);
    png_read_update_info(png, info);

    uint8_t *rgba = allocated(calloc((size_t)(width * height), 4));
    while (passes-- > 0)
        for (int y = 0; y < height; y++)
            png_read_row(png, rgba + 4 * y * width, NULL);
    return rgba;
}

static struct shades decode(const struct input *input)
{
    struct reader reader = {input, 0};
    png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, &reader, refuse, refuse_damage);
    png_infop info = png_create_info_struct(png);
    if (!info)
        die("out of memory");
    png_set_read_fn(png, &reader, read_bytes);
    png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, (const uint8_t *)"zTXt\0iTXt", 2);
    png_read_info(png, info);
    struct shades shades =
        shades_new(input, png_get_image_width(png, info), png_get_image_height(png, info));

    uint8_t *rgba = read_pixels(png, info, shades.width, shades.height), *pixel = rgba;
    for (int i = 0; i < shades.width * shades.height; i++, pixel += 4)
        shades.at[i] = (struct shade){light_of(pixel[0], pixel[1], pixel[2]), pixel[3]};
    free(rgba);
    png_destroy_read_struct(&png, &info, NULL);

    size_t size;
    if (find_chunk(input, "acTL", &size))
        input_warn(input, "only the still picture of an animated PNG is read; save it as a GIF");
    const uint8_t *exif = find_chunk(input, "eXIf", &size);
    if (exif)
        shades_turn_upright(&shades, exif, size);
    return shades;
}

static bool recognises(const struct input *input)
{
    return input_starts_with(input, "\x89PNG");
}

const struct picture_format png_format = {"PNG", recognises, .decode = decode};

#include "preview.h"

#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/words.h"

static bool bit_at(const struct dot_picture *picture, const uint8_t *plane, int x, int y)
{
    return y < picture->height && plane[y * picture->stride + x / 8] & 0x80 >> x % 8;
}

static void print_blocks(const struct dot_picture *picture)
{
    static const char *const blocks[] = {" ", "▀", "▄", "█"};
    char line[3 * MAX_SIDE + 1];
    for (int y = 0; y < picture->height; y += 2) {
        char *end = line;
        for (int x = 0; x < picture->width; x++)
            end = stpcpy(end, blocks[bit_at(picture, picture->bits, x, y) +
                                     2 * bit_at(picture, picture->bits, x, y + 1)]);
        fprintf(stderr, "%s\n", line);
    }
}

static bool write_png(const struct dot_picture *picture, FILE *stream)
{
    png_image png = {.version = PNG_IMAGE_VERSION,
                     .width = (png_uint_32)picture->width,
                     .height = (png_uint_32)picture->height,
                     .format = PNG_FORMAT_GA};
    uint8_t *pixels = allocated(malloc(PNG_IMAGE_SIZE(png))), *to = pixels;
    for (int y = 0; y < picture->height; y++) {
        for (int x = 0; x < picture->width; x++) {
            *to++ = bit_at(picture, picture->bits, x, y) ? 0 : 255;
            *to++ = !picture->mask || bit_at(picture, picture->mask, x, y) ? 255 : 0;
        }
    }
    bool written = png_image_write_to_stdio(&png, stream, 0, pixels, 0, NULL);
    free(pixels);
    return written;
}

bool preview_write(const struct dot_picture *picture, const char *path)
{
    if (strcmp(path, "-") == 0) {
        print_blocks(picture);
        return true;
    }
    struct output output;
    if (!output_open(&output, path))
        return false;
    if (ends_with(path, ".pbm")) {
        fprintf(output.stream, "P4\n%d %d\n", picture->width, picture->height);
        fwrite(picture->bits, (size_t)picture->stride, (size_t)picture->height, output.stream);
    } else if (!write_png(picture, output.stream)) {
        output_discard(&output);
        report("cannot write %s", path);
        return false;
    }
    return output_commit(&output);
}

#include "shades.h"

#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"

enum { UPRIGHT = 1 };

void shades_fill(struct shades *shades, struct shade shade)
{
    for (int i = 0; i < shades->width * shades->height; i++)
        shades->at[i] = shade;
}

struct shades shades_new(const struct input *input, long width, long height)
{
    if (width < 1 || height < 1)
        input_refuse(input, NULL, "a picture of %ldx%ld has no pixels", width, height);
    if (width > MAX_SOURCE_SIDE || height > MAX_SOURCE_SIDE || width * height > MAX_SOURCE_PIXELS)
        input_refuse(input, NULL, "%ldx%ld is past the limit of %d pixels a side and %d in all",
                     width, height, MAX_SOURCE_SIDE, MAX_SOURCE_PIXELS);
    struct shades shades = {(int)width, (int)height,
                            allocated(malloc((size_t)(width * height) * sizeof(struct shade)))};
    shades_fill(&shades, (struct shade){0, 255});
    return shades;
}

static uint32_t tiff_number(const uint8_t *tiff, size_t at, int bytes)
{
    uint32_t number = 0;
    for (int i = 0; i < bytes; i++)
        number = number << 8 | tiff[at + (size_t)(tiff[0] == 'M' ? i : bytes - 1 - i)];
    return number;
}

/* 1 to 8, as in TIFF. */
static int orientation_of(const uint8_t *tiff, size_t size)
{
    enum { HEADER = 8, ENTRY = 12, ORIENTATION = 0x0112, LONG = 4 };
    size_t at = size < HEADER ? size : tiff_number(tiff, 4, 4);
    if (at + 2 > size)
        return UPRIGHT;
    uint32_t entries = tiff_number(tiff, at, 2);
    for (at += 2; entries > 0 && at + ENTRY <= size; entries--, at += ENTRY) {
        uint32_t value = tiff_number(tiff, at + 8, tiff_number(tiff, at + 2, 2) == LONG ? 4 : 2);
        if (tiff_number(tiff, at, 2) == ORIENTATION && value >= 1 && value <= 8)
            return (int)value;
    }
    return UPRIGHT;
}

void shades_turn_upright(struct shades *shades, const uint8_t *exif, size_t size)
{
    /* A JPEG has this before the header, and some programs copy it to other formats. */
    size_t prefix = size >= 6 && memcmp(exif, "Exif", 5) == 0 ? 6 : 0;
    int orientation = orientation_of(exif + prefix, size - prefix);
    if (orientation == UPRIGHT)
        return;
    bool sideways = orientation >= 5;
    bool from_right = strchr("2378", '0' + orientation);
    bool from_below = strchr("3467", '0' + orientation);
    int width = shades->width, height = shades->height;
    struct shade *turned = allocated(calloc((size_t)(width * height), sizeof *turned));
    for (int y = 0; y < height; y++) {
        for (int x = 0; x < width; x++) {
            int across = from_right ? width - 1 - x : x, down = from_below ? height - 1 - y : y;
            turned[sideways ? across * height + down : down * width + across] =
                shades->at[y * width + x];
        }
    }
    free(shades->at);
    *shades = (struct shades){sideways ? height : width, sideways ? width : height, turned};
}

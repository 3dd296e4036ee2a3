/* Dark is on, as ink is; what is transparent has no ink. */
#include "halftone.h"

#include <stdlib.h>

#include <stb/stb_image_resize.h>

#include "cosim/command/error.h"

/* Lays the picture on white first, so that a transparent pixel's colour cannot bleed. */
static void flatten(struct shades *shades, bool invert)
{
    for (int i = 0; i < shades->width * shades->height; i++) {
        struct shade *shade = &shades->at[i];
        int ink = invert ? shade->light : 255 - shade->light;
        shade->light = (uint8_t)(255 - (ink * shade->opacity + 127) / 255);
    }
}

/* A box filter averages all that a dot covers, and keeps edges sharp at whole multiples. */
static void scale(struct shades *shades, int width, int height)
{
    if (width == shades->width && height == shades->height)
        return;
    struct shade *scaled = allocated(calloc((size_t)width * (size_t)height, sizeof *scaled));
    if (!stbir_resize_uint8_generic((const uint8_t *)shades->at, shades->width, shades->height, 0,
                                    (uint8_t *)scaled, width, height, 0, sizeof *scaled,
                                    STBIR_ALPHA_CHANNEL_NONE, 0, STBIR_EDGE_CLAMP, STBIR_FILTER_BOX,
                                    STBIR_COLORSPACE_LINEAR, NULL))
        die("out of memory");
    free(shades->at);
    *shades = (struct shades){width, height, scaled};
}

/* An 8x8 Bayer matrix, as levels from 2 to 254. */
static int ordered_level(int x, int y)
{
    int rank = 0;
    for (int bit = 0; bit < 3; bit++)
        rank = rank << 2 | ((x ^ y) >> bit & 1) << 1 | (y >> bit & 1);
    return 4 * rank + 2;
}

/* Floyd and Steinberg's weights, in sixteenths. `here` and `below` are this pixel's column. */
static void diffuse(int error, int *here, int *below)
{
    here[1] += 7 * error;
    below[-1] += 3 * error;
    below[0] += 5 * error;
    below[1] += error;
}

struct dot_picture halftone(struct shades *shades, const struct halftone *how)
{
    flatten(shades, how->invert);
    scale(shades, how->width, how->height);

    int width = how->width, stride = (width + 7) / 8;
    uint8_t *bits = allocated(calloc((size_t)stride, (size_t)how->height));
    uint8_t *mask = allocated(calloc((size_t)stride, (size_t)how->height));
    int errors[2][MAX_SIDE + 2] = {{0}};
    bool opaque = true;
    for (int y = 0; y < how->height; y++) {
        int *here = errors[y & 1] + 1, *below = errors[~y & 1] + 1;
        for (int x = -1; x <= width; x++)
            below[x] = 0;
        for (int x = 0; x < width; x++) {
            struct shade shade = shades->at[y * width + x];
            if (shade.opacity < 128) {
                opaque = false;
                continue;
            }
            /* Black and white stay so: scattered error would speckle a logo's background. */
            bool pure = shade.light == 0 || shade.light == 255;
            int light = shade.light + (pure ? 0 : here[x] / 16);
            bool on = light < (how->dither == ORDERED ? ordered_level(x, y) : how->threshold);
            if (how->dither == DIFFUSE)
                diffuse(on ? light : light - 255, here + x, below + x);
            bits[y * stride + x / 8] |= on << (7 - x % 8);
            mask[y * stride + x / 8] |= 0x80 >> x % 8;
        }
    }
    free(shades->at);
    if (opaque)
        free(mask);
    return (struct dot_picture){width, how->height, stride, bits, opaque ? NULL : mask};
}

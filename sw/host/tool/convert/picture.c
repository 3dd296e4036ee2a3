/* `lcdfb picture`: a picture file as C. */
#include <stdlib.h>
#include <string.h>

#include "bitmaps.h"
#include "c_file.h"
#include "commands.h"
#include "cosim/command/error.h"
#include "cosim/command/words.h"
#include "decode.h"
#include "preview.h"

enum { MAX_ANIMATION_BYTES = 16 << 20 };

struct request {
    struct frames frames; /* first, so that take_frame can find the rest */
    struct c_file file;
    struct halftone how; /* a size of 0 follows from the other, or from the picture */
    bool fit;
    int frame; /* the one to convert alone, from 1; or 0 */
    const char *preview;

    int frames_seen;
    struct bitmaps bitmaps;
};

static void take_fit(const struct option *option, const char *text)
{
    struct halftone *how = option->target;
    char *end;
    long width = strtol(text, &end, 10);
    long height = *end == 'x' || *end == 'X' ? strtol(end + 1, &end, 10) : 0;
    if (*end || width < 1 || width > MAX_SIDE || height < 1 || height > MAX_SIDE)
        die("--fit takes a size such as 128x64, up to %d a side, not '%s'", MAX_SIDE, text);
    how->width = (int)width;
    how->height = (int)height;
}

static void take_dither(const struct option *option, const char *name)
{
    if (name && strcmp(name, "ordered") != 0)
        die("--dither stands alone, or as --dither=ordered; there is no '%s'", name);
    *(enum dither *)option->target = name ? ORDERED : DIFFUSE;
}

static struct request parse(char **argv)
{
    struct request request = {.file = {.kind = "picture"}};
    struct halftone *how = &request.how;
    const struct option own[] = {
        {"width", "N", "Scale to this width", .number = &how->width, 1, MAX_SIDE},
        {"height", "N", "Scale to this height; with only one, the shape is kept",
         .number = &how->height, 1, MAX_SIDE},
        {"fit", "WxH", "Scale to the largest size that fits, keeping the shape", .take = take_fit,
         .target = how},
        {"threshold", "N", "A dot is on below this light, from 1 to 255 (default 128)",
         .number = &how->threshold, 1, 255},
        {"dither", "[=ordered]", "Render greys by error diffusion, or as a regular pattern",
         .take = take_dither, .target = &how->dither},
        {"invert", NULL, "Light pixels become the dots", .flag = &how->invert},
        {"frame", "N", "Convert this frame of an animation alone, counted from 1",
         .number = &request.frame, 1, MAX_FRAMES},
        {"preview", "FILE", "Also write the dots as a .png or a .pbm; - shows them here",
         .text = &request.preview},
        {0},
    };
    struct options options = {
        .usage = formatted("Usage: lcdfb picture FILE [OPTION...]\n"
                           "Convert a %s picture to a struct lcdfb_bitmap,\n"
                           "or an animated GIF to a struct lcdfb_animation.\n"
                           "Dark pixels become dots that are on, and transparent ones a mask.\n",
                           picture_format_names()),
        .notes = formatted("The limits are %d MiB of input, %d pixels a side and %d in all;\n"
                           "%d frames; and %d dots a side for the result.\n",
                           MAX_INPUT_BYTES >> 20, MAX_SOURCE_SIDE, MAX_SOURCE_PIXELS, MAX_FRAMES,
                           MAX_SIDE)};
    options_add_c_file(&options, &request.file);
    options_add(&options, own);
    options_parse(&options, argv);

    request.fit = options_given(&options, "fit");
    if (request.fit && (options_given(&options, "width") || options_given(&options, "height")))
        die("--fit cannot be combined with --width or --height");
    if (how->threshold && how->dither != NO_DITHER)
        die("--threshold cannot be combined with --dither");
    if (!how->threshold)
        how->threshold = 128;
    const char *preview = request.preview;
    if (preview && strcmp(preview, "-") != 0 && !ends_with(preview, ".png") &&
        !ends_with(preview, ".pbm"))
        die("--preview writes a .png or a .pbm, not %s", preview);
    c_file_check(&request.file);
    file_protect(request.file.source, preview);
    return request;
}

static int in_proportion(int side, int scaled, int original)
{
    int result = (side * scaled + original / 2) / original;
    return result > 0 ? result : 1;
}

static void settle_size(struct request *request, const struct shades *shades)
{
    struct halftone *how = &request->how;
    if (request->fit && shades->width * how->height > shades->height * how->width)
        how->height = 0;
    else if (request->fit)
        how->width = 0;

    if (!how->width)
        how->width =
            how->height ? in_proportion(shades->width, how->height, shades->height) : shades->width;
    if (!how->height)
        how->height = in_proportion(shades->height, how->width, shades->width);
    if (how->width > MAX_SIDE || how->height > MAX_SIDE)
        die("%s: %dx%d dots is past the limit of %d a side; scale it with --fit",
            request->file.source, how->width, how->height, MAX_SIDE);
}

static void start_bitmaps(struct request *request, const struct shades *first)
{
    const struct frames *frames = &request->frames;
    if (request->frame > frames->count)
        die("%s: there is no frame %d; it has %d", request->file.source, request->frame,
            frames->count);
    settle_size(request, first);
    int count = request->frame ? 1 : frames->count;
    if ((long)count * ((request->how.width + 7) / 8) * request->how.height > MAX_ANIMATION_BYTES)
        die("%s: its frames come to more than the limit of %d MiB of dots; scale it with --fit",
            request->file.source, MAX_ANIMATION_BYTES >> 20);
    request->bitmaps = bitmaps_new(count, frames->plays);
}

static void take_frame(struct frames *frames, struct shades frame, uint32_t milliseconds)
{
    struct request *request = (struct request *)frames;
    if (request->frames_seen++ == 0)
        start_bitmaps(request, &frame);
    if (!request->frame || request->frame == request->frames_seen)
        bitmaps_add(&request->bitmaps, halftone(&frame, &request->how), milliseconds);
    else
        free(frame.at);
}

int command_picture(int argc, char **argv)
{
    (void)argc;
    struct request request = parse(argv);
    struct input input = input_read(request.file.source);
    request.frames.take = take_frame;
    decode_picture(&input, &request.frames);
    if (request.preview && !preview_write(&request.bitmaps.dots, request.preview))
        return EXIT_FAILURE;
    return bitmaps_write(&request.bitmaps, &request.file);
}

/* GIF, with giflib. Frames are laid over each other as browsers do it, on a transparent ground. */
#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "format.h"

/* Browsers give this time to a frame that states none. */
enum { USUAL_MILLISECONDS = 100, MILLISECONDS_A_TICK = 10 };
enum { CONTROL_BYTES = 4 };

static const GraphicsControlBlock no_control = {.TransparentColor = NO_TRANSPARENT_COLOR};

struct reader {
    const struct input *input;
    size_t at;
    GifFileType *gif;
    GraphicsControlBlock control; /* for the next frame */
    int plays;
};

static int read_bytes(GifFileType *gif, GifByteType *to, int wanted)
{
    struct reader *reader = gif->UserData;
    if ((size_t)wanted > reader->input->size - reader->at)
        input_refuse(reader->input, NULL, "broken GIF: the file ends early");
    memcpy(to, reader->input->data + reader->at, (size_t)wanted);
    reader->at += (size_t)wanted;
    return wanted;
}

static _Noreturn void refuse(const struct reader *reader, int error)
{
    const char *cause = GifErrorString(error);
    input_refuse(reader->input, NULL, "broken GIF: %s", cause ? cause : "bad data");
}

static void check(const struct reader *reader, int result)
{
    if (result == GIF_ERROR)
        refuse(reader, reader->gif->Error);
}

static void start(struct reader *reader, const struct input *input)
{
    int error = 0;
    *reader = (struct reader){.input = input, .plays = 1};
    reader->gif = DGifOpen(reader, read_bytes, &error);
    if (!reader->gif)
        refuse(reader, error);
}

/* A block starts with its length. */
static void read_extension(struct reader *reader)
{
    int kind;
    GifByteType *block;
    check(reader, DGifGetExtension(reader->gif, &kind, &block));
    if (block && kind == GRAPHICS_EXT_FUNC_CODE && block[0] >= CONTROL_BYTES)
        DGifExtensionToGCB(CONTROL_BYTES, block + 1, &reader->control);
    bool loops = block && kind == APPLICATION_EXT_FUNC_CODE && block[0] == 11 &&
                 (!memcmp(block + 1, "NETSCAPE2.0", 11) || !memcmp(block + 1, "ANIMEXTS1.0", 11));
    while (block) {
        check(reader, DGifGetExtensionNext(reader->gif, &block));
        if (loops && block && block[0] >= 3 && block[1] == 1) {
            int repeats = block[2] | block[3] << 8;
            reader->plays = repeats ? repeats + 1 : 0;
        }
    }
}

/* Reads up to the pixels of the next frame. False at the end. */
static bool next_frame(struct reader *reader)
{
    reader->control = no_control;
    for (GifRecordType record;; read_extension(reader)) {
        check(reader, DGifGetRecordType(reader->gif, &record));
        if (record == IMAGE_DESC_RECORD_TYPE)
            check(reader, DGifGetImageDesc(reader->gif));
        if (record != EXTENSION_RECORD_TYPE)
            return record == IMAGE_DESC_RECORD_TYPE;
    }
}

static int larger(int one, int other)
{
    return one > other ? one : other;
}

/* Counts the frames without unpacking them, so that a file past a limit is refused quickly. */
static struct shades survey(const struct input *input, struct frames *frames)
{
    struct reader reader;
    start(&reader, input);
    const GifImageDesc *frame = &reader.gif->Image;
    long width = reader.gif->SWidth, height = reader.gif->SHeight, pixels = 0;
    for (frames->count = 0; next_frame(&reader);) {
        if (frames->count == 0) { /* some files state no size, or too small a one */
            width = larger((int)width, frame->Left + frame->Width);
            height = larger((int)height, frame->Top + frame->Height);
        }
        long own = (long)frame->Width * frame->Height;
        pixels += own > width * height ? own : width * height;
        if (++frames->count > MAX_FRAMES || pixels > MAX_ANIMATION_PIXELS)
            input_refuse(input, NULL, "past the limit of %d frames and %d pixels in all of them",
                         MAX_FRAMES, MAX_ANIMATION_PIXELS);
        int code_size;
        GifByteType *block;
        for (check(&reader, DGifGetCode(reader.gif, &code_size, &block)); block;)
            check(&reader, DGifGetCodeNext(reader.gif, &block));
    }
    if (frames->count == 0)
        input_refuse(input, NULL, "broken GIF: it has no picture");
    frames->plays = reader.plays;
    DGifCloseFile(reader.gif, NULL);
    return shades_new(input, width, height);
}

static void lay_row(const struct reader *reader, struct shades *screen, int y, uint8_t *row)
{
    const GifImageDesc *frame = &reader->gif->Image;
    const ColorMapObject *map = frame->ColorMap ? frame->ColorMap : reader->gif->SColorMap;
    check(reader, DGifGetLine(reader->gif, row, frame->Width));
    for (int x = 0; x < frame->Width && frame->Left + x < screen->width && y < screen->height;
         x++) {
        if (row[x] == reader->control.TransparentColor)
            continue;
        if (!map || row[x] >= map->ColorCount)
            input_refuse(reader->input, NULL, "broken GIF: its palette has no colour %d", row[x]);
        GifColorType colour = map->Colors[row[x]];
        screen->at[y * screen->width + frame->Left + x] =
            (struct shade){light_of(colour.Red, colour.Green, colour.Blue), 255};
    }
}

static void lay_frame(const struct reader *reader, struct shades *screen)
{
    static const struct {
        int first, step;
    } passes[] = {{0, 1}, {0, 8}, {4, 8}, {2, 4}, {1, 2}}; /* the last four are for interlacing */
    static uint8_t row[UINT16_MAX];
    const GifImageDesc *frame = &reader->gif->Image;
    if (frame->Width < 1 || frame->Height < 1)
        input_refuse(reader->input, NULL, "broken GIF: a frame has no pixels");
    for (int pass = frame->Interlace; pass < (frame->Interlace ? 5 : 1); pass++)
        for (int y = passes[pass].first; y < frame->Height; y += passes[pass].step)
            lay_row(reader, screen, frame->Top + y, row);
}

static void clear_frame(const GifImageDesc *frame, struct shades *screen)
{
    for (int y = frame->Top; y < frame->Top + frame->Height && y < screen->height; y++)
        for (int x = frame->Left; x < frame->Left + frame->Width && x < screen->width; x++)
            screen->at[y * screen->width + x].opacity = 0;
}

static void decode_frames(const struct input *input, struct frames *frames)
{
    struct shades screen = survey(input, frames);
    size_t size = (size_t)(screen.width * screen.height) * sizeof *screen.at;
    shades_fill(&screen, (struct shade){255, 0});

    struct reader reader;
    start(&reader, input);
    for (int i = 0; i < frames->count && next_frame(&reader); i++) {
        struct shades shown = {screen.width, screen.height, allocated(malloc(size))};
        memcpy(shown.at, screen.at, size);
        lay_frame(&reader, &shown);
        if (reader.control.DisposalMode == DISPOSE_BACKGROUND)
            clear_frame(&reader.gif->Image, &screen);
        else if (reader.control.DisposalMode != DISPOSE_PREVIOUS)
            memcpy(screen.at, shown.at, size);
        uint32_t ticks = (uint32_t)reader.control.DelayTime;
        frames->take(frames, shown, ticks ? ticks * MILLISECONDS_A_TICK : USUAL_MILLISECONDS);
    }
    DGifCloseFile(reader.gif, NULL);
    free(screen.at);
}

static bool recognises(const struct input *input)
{
    return input_starts_with(input, "GIF87a") || input_starts_with(input, "GIF89a");
}

const struct picture_format gif_format = {"GIF", recognises, .decode_frames = decode_frames};

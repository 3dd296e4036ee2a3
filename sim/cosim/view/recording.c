#include "recording.h"

#include <gif_lib.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "cosim/command/file.h"

/* A GIF counts in hundredths of a second, and viewers slow down anything under two. */
#define TICK (10 * LCDSIM_MS)
enum { FRAME_TICKS = 2, LAST_FRAME_TICKS = 100, MAX_TICKS = 65535, COLOURS = 32 };

struct recording {
    const struct lcdsim *model;
    struct output output;
    GifFileType *gif;
    bool ok;

    /* A frame is written when it ends, since its length comes first in the file. */
    struct lcdsim_glass glass;
    lcdsim_time since, due;
    struct lcdsim_picture picture, written;
};

struct box {
    int left, top, right, bottom; /* inclusive */
};

static int write_bytes(GifFileType *gif, const GifByteType *bytes, int size)
{
    return (int)fwrite(bytes, 1, (size_t)size, gif->UserData);
}

static const uint8_t *pixel(const struct lcdsim_picture *picture, int x, int y)
{
    return picture->rgb + 3 * ((size_t)y * picture->width + x);
}

static struct box changed_part(const struct lcdsim_picture *now, const struct lcdsim_picture *was)
{
    if (!was->rgb)
        return (struct box){0, 0, now->width - 1, now->height - 1};
    struct box box = {now->width, now->height, -1, -1};
    for (int y = 0; y < now->height; y++) {
        if (memcmp(pixel(now, 0, y), pixel(was, 0, y), 3 * (size_t)now->width) == 0)
            continue;
        box.top = y < box.top ? y : box.top;
        box.bottom = y;
        for (int x = 0; x < now->width; x++)
            if (memcmp(pixel(now, x, y), pixel(was, x, y), 3) != 0) {
                box.left = x < box.left ? x : box.left;
                box.right = x > box.right ? x : box.right;
            }
    }
    if (box.bottom < 0)
        return (struct box){0};
    return box;
}

static GifPixelType colour_index(GifColorType palette[COLOURS], int *used, const uint8_t *rgb)
{
    for (int i = 0; i < *used; i++)
        if (palette[i].Red == rgb[0] && palette[i].Green == rgb[1] && palette[i].Blue == rgb[2])
            return (GifPixelType)i;
    if (*used == COLOURS)
        die("the picture has more than %d colours", COLOURS);
    palette[*used] = (GifColorType){rgb[0], rgb[1], rgb[2]};
    return (GifPixelType)(*used)++;
}

static bool write_image(GifFileType *gif, const struct lcdsim_picture *picture, struct box box)
{
    int width = box.right - box.left + 1, height = box.bottom - box.top + 1, used = 0;
    GifColorType palette[COLOURS] = {{0}};
    GifPixelType *indices = allocated(malloc((size_t)width * height)), *next = indices;
    for (int y = box.top; y <= box.bottom; y++)
        for (int x = box.left; x <= box.right; x++)
            *next++ = colour_index(palette, &used, pixel(picture, x, y));
    ColorMapObject *map = allocated(GifMakeMapObject(COLOURS, palette));
    bool ok = EGifPutImageDesc(gif, box.left, box.top, width, height, false, map) &&
              EGifPutLine(gif, indices, width * height);
    GifFreeMapObject(map);
    free(indices);
    return ok;
}

static bool write_header(GifFileType *gif, const struct lcdsim_picture *picture)
{
    static const GifByteType loop_for_ever[] = {1, 0, 0};
    EGifSetGifVersion(gif, true);
    return EGifPutScreenDesc(gif, picture->width, picture->height, 8, 0, NULL) &&
           EGifPutExtensionLeader(gif, APPLICATION_EXT_FUNC_CODE) &&
           EGifPutExtensionBlock(gif, 11, "NETSCAPE2.0") &&
           EGifPutExtensionBlock(gif, sizeof loop_for_ever, loop_for_ever) &&
           EGifPutExtensionTrailer(gif);
}

static void write_frame(struct recording *recording, int64_t ticks)
{
    struct lcdsim_picture *picture = &recording->picture, before = recording->written;
    if (!lcdsim_render(lcdsim_panel_of(recording->model), &recording->glass, picture))
        die("out of memory");
    GifByteType control[4];
    EGifGCBToExtension(&(GraphicsControlBlock){.DisposalMode = DISPOSE_DO_NOT,
                                               .DelayTime = ticks < MAX_TICKS ? ticks : MAX_TICKS,
                                               .TransparentColor = NO_TRANSPARENT_COLOR},
                       control);
    recording->ok =
        recording->ok && (before.rgb || write_header(recording->gif, picture)) &&
        EGifPutExtension(recording->gif, GRAPHICS_EXT_FUNC_CODE, sizeof control, control) &&
        write_image(recording->gif, picture, changed_part(picture, &before));
    recording->written = *picture;
    *picture = before;
}

struct recording *recording_open(const char *path, const struct lcdsim *model)
{
    struct recording *recording = allocated(calloc(1, sizeof *recording));
    if (!output_open(&recording->output, path))
        exit(EXIT_FAILURE);
    int error;
    recording->gif = allocated(EGifOpen(recording->output.stream, write_bytes, &error));
    recording->model = model;
    recording->ok = true;
    recording->due = FRAME_TICKS * TICK;
    lcdsim_glass(model, &recording->glass);
    return recording;
}

static void sample(struct recording *recording, lcdsim_time now)
{
    struct lcdsim_glass glass;
    lcdsim_glass(recording->model, &glass);
    if (lcdsim_same_glass(&glass, &recording->glass))
        return;
    int64_t ticks = now / TICK - recording->since / TICK;
    write_frame(recording, ticks > FRAME_TICKS ? ticks : FRAME_TICKS);
    recording->glass = glass;
    recording->since = now;
}

void recording_update(struct recording *recording, lcdsim_time now)
{
    if (now < recording->due)
        return;
    recording->due += FRAME_TICKS * TICK;
    sample(recording, now);
}

bool recording_close(struct recording *recording, lcdsim_time now)
{
    sample(recording, now);
    write_frame(recording, now / TICK - recording->since / TICK + LAST_FRAME_TICKS);
    int error;
    bool ok = EGifCloseFile(recording->gif, &error) && recording->ok;
    if (ok) {
        ok = output_commit(&recording->output);
    } else {
        report("cannot write %s", recording->output.path);
        output_discard(&recording->output);
    }
    free(recording->picture.rgb);
    free(recording->written.rgb);
    free(recording);
    return ok;
}

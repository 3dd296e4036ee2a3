#include <ctype.h>
#include <errno.h>
#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "model/common/choices.h"
#include "model/glass/layout.h"
#include "model/glass/shot.h"

static void set_dot(struct lcdsim_glass *glass, int x, int y)
{
    glass->bits[y * glass->stride + x / 8] |= 0x80 >> x % 8;
}

static int next_uncommented(FILE *file)
{
    int c = getc(file);
    if (c == '#')
        while ((c = getc(file)) != EOF && c != '\n' && c != '\r')
            continue;
    return c;
}

static int next_visible(FILE *file)
{
    int c;
    while (isspace(c = next_uncommented(file)))
        continue;
    return c;
}

/* Takes the one white space after the number too. */
static int read_size(FILE *file)
{
    int size = 0;
    for (int c = next_visible(file); isdigit(c) && size < 100000; c = next_uncommented(file))
        size = size * 10 + c - '0';
    return size;
}

const char *lcdsim_read_pbm(FILE *file, struct lcdsim_glass *glass)
{
    int letter = getc(file), kind = getc(file);
    if (letter != 'P' || (kind != '1' && kind != '4'))
        return "it is not a PBM file";
    int width = read_size(file), height = read_size(file);
    if (width < 1 || height < 1 || width > LCDSIM_MAX_WIDTH || height > LCDSIM_MAX_HEIGHT)
        return "its size is not that of any panel";

    *glass = (struct lcdsim_glass){.width = width, .height = height, .stride = (width + 7) / 8};
    for (int y = 0; y < height; y++) {
        for (int x = 0, c = 0; x < width; x++) {
            c = kind == '1' ? next_visible(file) : x % 8 ? c : getc(file);
            if (c == EOF)
                return "it ends before its last row";
            if (kind == '1' && c != '0' && c != '1')
                return "it has a dot that is neither 0 nor 1";
            if (kind == '1' ? c == '1' : (c << x % 8 & 0x80) != 0)
                set_dot(glass, x, y);
        }
    }
    return NULL;
}

static bool has_colour(const struct lcdsim_picture *picture, struct box box, uint32_t colour)
{
    for (int y = box.y; y < box.y + box.height; y++) {
        for (int x = box.x; x < box.x + box.width; x++) {
            const uint8_t *pixel = picture->rgb + 3 * (y * picture->width + x);
            if ((uint32_t)(pixel[0] << 16 | pixel[1] << 8 | pixel[2]) == colour)
                return true;
        }
    }
    return false;
}

static bool find_dots(const struct layout *layout, const struct lcdsim_picture *picture,
                      struct lcdsim_glass *glass)
{
    const struct lcdsim_panel *panel = layout->panel;
    *glass = (struct lcdsim_glass){
        .width = panel->width, .height = panel->height, .stride = (panel->width + 7) / 8};
    for (int y = 0; y < panel->height; y++) {
        for (int x = 0; x < panel->width; x++) {
            struct box box = lcdsim_dot_box(layout, x, y);
            if (has_colour(picture, box, panel->module->colours->dot_on))
                set_dot(glass, x, y);
            else if (!has_colour(picture, box, panel->module->colours->dot_off))
                return false;
        }
    }
    return true;
}

static const char *read_png(FILE *file, const struct lcdsim_panel *panel,
                            struct lcdsim_glass *glass)
{
    static const char foreign[] = "it is not a picture that --shot made of this module";
    struct layout layout = lcdsim_layout(panel);
    png_image image = {.version = PNG_IMAGE_VERSION};
    if (!png_image_begin_read_from_stdio(&image, file))
        return "it is not a PNG file";
    image.format = PNG_FORMAT_RGB;

    const char *problem = foreign;
    struct lcdsim_picture picture = {layout.width, layout.height, NULL};
    if (image.width == (unsigned)layout.width && image.height == (unsigned)layout.height) {
        picture.rgb = calloc(1, PNG_IMAGE_SIZE(image));
        if (!picture.rgb || !png_image_finish_read(&image, NULL, picture.rgb, 0, NULL))
            problem = picture.rgb ? "it is damaged" : "out of memory";
        else if (find_dots(&layout, &picture, glass))
            problem = NULL;
    }
    png_image_free(&image);
    free(picture.rgb);
    return problem;
}

/* Undoes what editors do: a byte-order mark, and other line endings. */
static const char *read_text(FILE *file, struct lcdsim_text *text)
{
    size_t length = 0;
    for (int c, before = 0; (c = getc(file)) != EOF; before = c) {
        if (c == 0)
            return "it is not UTF-8 text";
        if (length == sizeof text->utf8 - 1)
            return "it has more text than any panel";
        if (c != '\n' || before != '\r')
            text->utf8[length++] = c == '\r' ? '\n' : (char)c;
        if (length == 3 && memcmp(text->utf8, "\xef\xbb\xbf", 3) == 0)
            length = 0;
    }
    text->utf8[length] = '\0';
    return NULL;
}

bool lcdsim_read_shot(const struct lcdsim_panel *panel, const char *path, struct lcdsim_shot *shot,
                      struct lcdsim_error *error)
{
    if (!lcdsim_shot_format(panel, path, &shot->format, error))
        return false;
    FILE *file = fopen(path, "rb");
    if (!file)
        return lcdsim_fail(error, "cannot read %s: %s", path, strerror(errno));
    const char *problem = shot->format == SHOT_PNG   ? read_png(file, panel, &shot->glass)
                          : shot->format == SHOT_PBM ? lcdsim_read_pbm(file, &shot->glass)
                                                     : read_text(file, &shot->text);
    if (ferror(file))
        problem = strerror(errno);
    fclose(file);
    if (problem)
        return lcdsim_fail(error, "cannot use %s: %s", path, problem);
    if (shot->format == SHOT_PBM &&
        (shot->glass.width != panel->width || shot->glass.height != panel->height))
        return lcdsim_fail(error, "cannot use %s: it is %dx%d dots, and the glass of %s is %dx%d",
                           path, shot->glass.width, shot->glass.height, panel->module->name,
                           panel->width, panel->height);
    return true;
}

struct lcdsim_shot *lcdsim_load_shot(const struct lcdsim_panel *panel, const char *path,
                                     struct lcdsim_error *error)
{
    struct lcdsim_shot *shot = malloc(sizeof *shot);
    if (shot ? lcdsim_read_shot(panel, path, shot, error) : lcdsim_fail(error, "out of memory"))
        return shot;
    free(shot);
    return NULL;
}

void lcdsim_free_shot(struct lcdsim_shot *shot)
{
    free(shot);
}

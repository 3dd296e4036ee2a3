#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "model/common/choices.h"
#include "model/common/output.h"
#include "model/glass/shot.h"

bool lcdsim_shot_format(const struct lcdsim_panel *panel, const char *path,
                        enum shot_format *format, struct lcdsim_error *error)
{
    static const char *const extensions[] = {".png", ".pbm", ".txt", NULL};
    const char *dot = strrchr(path, '.');
    int found = dot ? lcdsim_find_word(dot, extensions) : -1;
    if (found < 0)
        return lcdsim_fail(error, "%s: a shot's name must end in .png, .pbm or .txt", path);
    if (found == SHOT_TEXT && !panel->rows)
        return lcdsim_fail(error, "%s: %s has no text cells; use .png or .pbm", path,
                           panel->module->name);
    *format = (enum shot_format)found;
    return true;
}

bool lcdsim_write_png(const struct lcdsim_picture *picture, const char *path,
                      struct lcdsim_error *error)
{
    struct lcdsim_output output;
    if (!lcdsim_output_open(&output, path, error))
        return false;
    png_image image = {.version = PNG_IMAGE_VERSION,
                       .width = (png_uint_32)picture->width,
                       .height = (png_uint_32)picture->height,
                       .format = PNG_FORMAT_RGB};
    if (png_image_write_to_stdio(&image, output.stream, 0, picture->rgb, 0, NULL))
        return lcdsim_output_commit(&output, error);
    lcdsim_output_discard(&output);
    return lcdsim_fail(error, "cannot write %s: %s", path, image.message);
}

bool lcdsim_write_shot(const struct lcdsim *model, const char *path, struct lcdsim_error *error)
{
    const struct lcdsim_panel *panel = lcdsim_panel_of(model);
    enum shot_format format;
    if (!lcdsim_shot_format(panel, path, &format, error))
        return false;
    struct lcdsim_glass glass;
    lcdsim_glass(model, &glass);

    if (format == SHOT_PNG) {
        struct lcdsim_picture picture = {0};
        bool ok = lcdsim_render(panel, &glass, &picture) ? lcdsim_write_png(&picture, path, error)
                                                         : lcdsim_fail(error, "out of memory");
        free(picture.rgb);
        return ok;
    }
    struct lcdsim_output output;
    if (!lcdsim_output_open(&output, path, error))
        return false;
    if (format == SHOT_PBM) {
        fprintf(output.stream, "P4\n%d %d\n", glass.width, glass.height);
        fwrite(glass.bits, (size_t)glass.stride, (size_t)glass.height, output.stream);
    } else {
        struct lcdsim_text text;
        lcdsim_text(model, &text);
        fputs(text.utf8, output.stream);
    }
    return lcdsim_output_commit(&output, error);
}

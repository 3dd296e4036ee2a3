/* Comparing the glass with a shot, and drawing how they differ. */
#include <stdlib.h>
#include <string.h>

#include "model/common/choices.h"
#include "model/glass/layout.h"
#include "model/glass/shot.h"

enum { SHOULD_BE_OFF = 0xff2020, SHOULD_BE_ON = 0xff9d00 };

static void flip_dot(struct lcdsim_glass *glass, int x, int y)
{
    glass->bits[y * glass->stride + x / 8] ^= 0x80 >> x % 8;
}

static void describe_dots(const struct lcdsim_glass *seen, const struct lcdsim_glass *wanted,
                          const char *path, struct lcdsim_error *error)
{
    int count = 0, first = 0;
    for (int i = seen->width * seen->height; i-- > 0;) {
        if (lcdsim_dot(seen, i % seen->width, i / seen->width) !=
            lcdsim_dot(wanted, i % seen->width, i / seen->width)) {
            count++;
            first = i;
        }
    }
    int x = first % seen->width, y = first / seen->width;
    lcdsim_fail(error,
                "the glass differs from %s in %d dot%s; the first, at x %d, y %d, should be %s",
                path, count, count == 1 ? "" : "s", x, y, lcdsim_dot(wanted, x, y) ? "on" : "off");
}

/* Steps over one character and returns its bytes. A line that has ended goes on as spaces. */
static uint32_t next_character(const char **text)
{
    if (!**text || **text == '\n')
        return ' ';
    uint32_t bytes = 0;
    do
        bytes = bytes << 8 | (uint8_t) * (*text)++;
    while ((**text & 0xc0) == 0x80);
    return bytes;
}

/* A ROM has one code for two letters that look alike, and a shot names the second of the pair. */
static bool look_alike(uint32_t wanted, uint32_t seen)
{
    const char *pairs = "АAВBЕEКKМMНHОOРPСCТTХXЬbаaеeоoрpсcуyхxЁËёëГΓФØ°ﾟßβµμμµ";
    while (*pairs) {
        uint32_t first = next_character(&pairs), second = next_character(&pairs);
        if (wanted == first && seen == second)
            return true;
    }
    return wanted == seen;
}

static void flip_cell(const struct lcdsim_panel *panel, struct lcdsim_glass *glass, int column,
                      int row)
{
    if (column < panel->columns && row < panel->rows)
        for (int y = 0; y < panel->cell_height; y++)
            for (int x = 0; x < panel->cell_width; x++)
                flip_dot(glass, column * panel->cell_width + x, row * panel->cell_height + y);
}

/* Inverts each wrong cell in `marked`. Editors strip spaces at the ends of lines, so those count
 * for nothing. */
static bool same_text(const struct lcdsim *model, const char *wanted, struct lcdsim_glass *marked,
                      const char *path, struct lcdsim_error *error)
{
    struct lcdsim_text text;
    lcdsim_text(model, &text);
    const char *seen = text.utf8;
    bool same = true;
    for (int row = 0; *seen || *wanted; row++) {
        const char *seen_line = seen, *wanted_line = wanted;
        int seen_length = (int)strcspn(seen, "\n"), wanted_length = (int)strcspn(wanted, "\n");
        for (int column = 0; seen < seen_line + seen_length || wanted < wanted_line + wanted_length;
             column++) {
            if (look_alike(next_character(&wanted), next_character(&seen)))
                continue;
            flip_cell(lcdsim_panel_of(model), marked, column, row);
            if (same)
                same = lcdsim_fail(error,
                                   "the glass differs from %s, first in row %d, column %d: it "
                                   "shows \"%.*s\", not \"%.*s\"",
                                   path, row, column, seen_length, seen_line, wanted_length,
                                   wanted_line);
        }
        seen += *seen == '\n';
        wanted += *wanted == '\n';
    }
    return same;
}

static bool draw_difference(const struct lcdsim_panel *panel, const struct lcdsim_glass *seen,
                            const struct lcdsim_glass *wanted, const char *path,
                            struct lcdsim_error *error)
{
    struct lcdsim_picture picture = {0};
    if (!lcdsim_render(panel, seen, &picture))
        return lcdsim_fail(error, "out of memory");
    struct layout layout = lcdsim_layout(panel);
    for (int y = 0; y < seen->height; y++)
        for (int x = 0; x < seen->width; x++)
            if (lcdsim_dot(seen, x, y) != lcdsim_dot(wanted, x, y))
                lcdsim_fill_box(&picture, lcdsim_dot_box(&layout, x, y),
                                lcdsim_dot(seen, x, y) ? SHOULD_BE_OFF : SHOULD_BE_ON);
    bool ok = lcdsim_write_png(&picture, path, error);
    free(picture.rgb);
    return ok;
}

bool lcdsim_shows(const struct lcdsim *model, const struct lcdsim_shot *shot)
{
    struct lcdsim_glass glass;
    struct lcdsim_error unused;
    lcdsim_glass(model, &glass);
    return shot->format == SHOT_TEXT ? same_text(model, shot->text.utf8, &glass, "", &unused)
                                     : lcdsim_same_glass(&glass, &shot->glass);
}

bool lcdsim_expect(const struct lcdsim *model, const char *path, const char *difference_path,
                   struct lcdsim_error *error)
{
    const struct lcdsim_panel *panel = lcdsim_panel_of(model);
    struct lcdsim_shot shot;
    if (!lcdsim_read_shot(panel, path, &shot, error))
        return false;
    struct lcdsim_glass glass;
    lcdsim_glass(model, &glass);
    if (shot.format == SHOT_TEXT) {
        shot.glass = glass;
        if (same_text(model, shot.text.utf8, &shot.glass, path, error))
            return true;
    } else if (lcdsim_same_glass(&glass, &shot.glass)) {
        return true;
    } else {
        describe_dots(&glass, &shot.glass, path, error);
    }
    if (!difference_path)
        return false;

    struct lcdsim_error difference = *error, problem;
    if (draw_difference(panel, &glass, &shot.glass, difference_path, &problem))
        return lcdsim_fail(error, "%s; see %s", difference.text, difference_path);
    return lcdsim_fail(error, "%s; %s", difference.text, problem.text);
}

/* What a module shows, as of the latest step: as dots, as text and as a picture. */
#ifndef LCDSIM_GLASS_H
#define LCDSIM_GLASS_H

#include "model.h"

#ifdef __cplusplus
extern "C" {
#endif

#define LCDSIM_MAX_WIDTH  640
#define LCDSIM_MAX_HEIGHT 256

/* Packed as in a binary PBM: rows from the top, the leftmost dot in bit 7, 1 = on, padding 0.
 * The cells of a character module lie edge to edge. Bytes past height * stride are not set. */
struct lcdsim_glass {
    int width, height, stride;
    uint8_t bits[LCDSIM_MAX_WIDTH / 8 * LCDSIM_MAX_HEIGHT];
};

/* Both take microseconds, so they can be polled. */
void lcdsim_glass(const struct lcdsim *model, struct lcdsim_glass *glass);
bool lcdsim_same_glass(const struct lcdsim_glass *a, const struct lcdsim_glass *b);

static inline bool lcdsim_dot(const struct lcdsim_glass *glass, int x, int y)
{
    return (glass->bits[y * glass->stride + x / 8] << x % 8) & 0x80;
}

struct lcdsim_text {
    char utf8[(LCDSIM_MAX_WIDTH / 6 * 3 + 1) * LCDSIM_MAX_HEIGHT / 8 + 1];
};

/* The cells, one full-width line a row: spaces while the display is off, and U+FFFD for a custom
 * glyph or a code with no Unicode value. On a T6963C or an ST7920 it is the text layer;
 * on a panel with no cells, empty. */
void lcdsim_text(const struct lcdsim *model, struct lcdsim_text *text);

/* A picture of the module, at one size for each panel. */
struct lcdsim_picture {
    int width, height;
    uint8_t *rgb; /* 3 bytes a pixel, rows from the top, no padding */
};

/* Draws the module showing `glass`. `picture` starts zeroed and may be drawn into again for the
 * same panel; free picture->rgb at the end. It has fewer than 32 colours, so it suits a GIF.
 * False if memory ran out. */
bool lcdsim_render(const struct lcdsim_panel *panel, const struct lcdsim_glass *glass,
                   struct lcdsim_picture *picture);

/* Writes a .png, .pbm or .txt, by the extension. On failure an existing file is left alone. */
bool lcdsim_write_shot(const struct lcdsim *model, const char *path, struct lcdsim_error *error);

/* False unless the glass equals the shot in `path`. A difference is described in `error`, and
 * drawn in the PNG `difference_path` unless that is null. */
bool lcdsim_expect(const struct lcdsim *model, const char *path, const char *difference_path,
                   struct lcdsim_error *error);

/* A shot in memory, for a bench that waits for the glass to match it. */
struct lcdsim_shot;

/* Null if the file is not a shot of this panel. */
struct lcdsim_shot *lcdsim_load_shot(const struct lcdsim_panel *panel, const char *path,
                                     struct lcdsim_error *error);
void lcdsim_free_shot(struct lcdsim_shot *shot);

/* Whether lcdsim_expect() would pass. */
bool lcdsim_shows(const struct lcdsim *model, const struct lcdsim_shot *shot);

#ifdef __cplusplus
}
#endif

#endif

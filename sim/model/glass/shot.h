/* The glass in files. */
#ifndef LCDSIM_SHOT_H
#define LCDSIM_SHOT_H

#include <lcdsim/glass.h>
#include <stdio.h>

enum shot_format { SHOT_PNG, SHOT_PBM, SHOT_TEXT };

/* Goes by the extension, and refuses a format that the panel has nothing for. */
bool lcdsim_shot_format(const struct lcdsim_panel *panel, const char *path,
                        enum shot_format *format, struct lcdsim_error *error);

bool lcdsim_write_png(const struct lcdsim_picture *picture, const char *path,
                      struct lcdsim_error *error);

/* A shot read back. Only the part for its format is set. */
struct lcdsim_shot {
    enum shot_format format;
    struct lcdsim_glass glass;
    struct lcdsim_text text;
};

/* Refuses a file that is not a shot of this panel. */
bool lcdsim_read_shot(const struct lcdsim_panel *panel, const char *path, struct lcdsim_shot *shot,
                      struct lcdsim_error *error);

/* Reads a PBM, plain or binary. Returns null, or what is wrong with it. */
const char *lcdsim_read_pbm(FILE *file, struct lcdsim_glass *glass);

#endif

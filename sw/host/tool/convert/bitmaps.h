/* The dots of a picture, or of an animation's frames, and the C that they become. */
#ifndef CONVERT_BITMAPS_H
#define CONVERT_BITMAPS_H

#include "c_file.h"
#include "halftone.h"

struct bitmaps {
    struct dot_picture dots; /* the frames so far, each below the one before */
    uint32_t *milliseconds;
    int count, added, plays;
};

struct bitmaps bitmaps_new(int count, int plays);

/* It uses `frame` up. Frames have one size, and lose their masks, which would leave trails. */
void bitmaps_add(struct bitmaps *bitmaps, struct dot_picture frame, uint32_t milliseconds);

/* As a bitmap if there is one frame. Returns the exit status. */
int bitmaps_write(const struct bitmaps *bitmaps, struct c_file *file);

#endif

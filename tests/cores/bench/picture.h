/*
 * Drawing on a bench, and what its glass should then show, worked out from the stores alone.
 * Cells hold only spaces and custom glyphs, so that no ROM comes into it.
 */
#ifndef BENCH_PICTURE_H
#define BENCH_PICTURE_H

#include "bench.h"

void draw_blank(struct bench *bench);

/* Every pixel, cell and glyph. */
void draw_everything(struct bench *bench);

/* One store of 8, 16 or 32 bits, anywhere in the planes or the glyphs. */
void draw_something(struct bench *bench);

/* Inverts one pixel, anywhere on the canvas. */
void draw_one_pixel(struct bench *bench);

/* Scrolling, the cursor and the blend, as far as the controller has them. Nothing that blinks. */
void draw_settings(struct bench *bench);

void draw_planes_again(struct bench *bench);

/* Stores the settings again too, as a program would after the FPGA has been reconfigured. */
void draw_again(struct bench *bench);

int t6963c_setting_at(const struct bench *bench, int setting);

bool glass_is_right(struct bench *bench);
bool chip_is_right(struct bench *bench, int chip); /* its part of the glass; from 0 */
void assert_glass(struct bench *bench);

/* Fails unless the glass is right at some moment within `limit`. */
void await_glass(struct bench *bench, lcdsim_time limit);

/* Waits for SENT, then checks the glass. */
void assert_shown(struct bench *bench);

#endif

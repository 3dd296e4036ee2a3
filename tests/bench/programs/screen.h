/* The panel as a workload sees it, so that one program serves the engines and the baseline. */
#ifndef BENCH_SCREEN_H
#define BENCH_SCREEN_H

#include <lcdfb.h>

enum { FRAME_WORDS = 240 / 8 * 128 / 4 };

/* Its canvas, or else its cells, can be drawn on. */
extern struct lcdfb lcd;

/* A whole picture in RAM, its rows back to back. */
extern uint32_t frame[FRAME_WORDS];

void screen_open(void);

/* Puts `frame` on the screen. */
void screen_show(void);

/* Returns once the panel has everything. */
void screen_wait(void);

/* Names the pixels or cells that were drawn on, which only the baseline needs to be told. */
#ifdef BASELINE
void screen_changed(int x, int y, int width, int height);
#else
#define screen_changed(x, y, width, height) ((void)0)
#endif

#endif

/* A plane of pixels: a panel's framebuffer, or any buffer with the same layout. */
#ifndef LCDFB_CANVAS_H
#define LCDFB_CANVAS_H

#include <stdint.h>

/* Rows run from the top, one bit a pixel, the leftmost in bit 7; 1 is on. */
struct lcdfb_canvas {
    uint8_t *pixels;
    int width, height;
    int stride; /* bytes from one row to the next */
};

#endif

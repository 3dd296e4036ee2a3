/*
 * A canvas to test on, and beside it the memory as it should be. The expected side is changed one
 * pixel at a time, by code that shares nothing with the library.
 */
#ifndef TESTS_SHEET_H
#define TESTS_SHEET_H

#include <lcdfb.h>

#include "check.h"

struct sheet {
    struct lcdfb_canvas canvas;
    int width, height;                /* as drawing sees them */
    int64_t left, top, right, bottom; /* the clip, as it was asked for */
    uint8_t *block, *expected;        /* the canvas ends with its block, so ASan sees an overrun */
    size_t lead, size;
};

void seed_random(uint64_t seed);
int random_between(int least, int most);

/* Mostly in or near [0, size), and otherwise anything up to the limits of int. */
int random_coordinate(int size);
enum lcdfb_ink random_ink(void);
uint8_t *random_bytes(size_t count); /* to be freed */

/* Any size, stride, alignment, rotation and clip, filled with noise. */
struct sheet random_sheet(void);
struct sheet blank_sheet(int width, int height);

bool expected_pixel(const struct sheet *sheet, int x, int y);
bool in_clip(const struct sheet *sheet, int64_t x, int64_t y);

/* Does nothing outside the clip. */
void expect_ink(struct sheet *sheet, int64_t x, int64_t y, enum lcdfb_ink ink);

/* Compares every byte, padding too, and frees the sheet. The words describe the case. */
void finish_sheet(struct sheet *sheet, const char *pattern, ...) LCDFB_PRINTF(2, 3);

#endif

/* An oscilloscope, showing a square wave that rings. */
#include "demo.h"

enum { TOP = 10, BOTTOM = 54, MIDDLE = (TOP + BOTTOM) / 2, PERIOD = 84 };

static void draw_graticule(struct lcdfb_canvas *frame)
{
    for (int y = TOP + 11; y < BOTTOM; y += 11)
        for (int x = 0; x < 128; x += 4)
            lcdfb_pixel(frame, x, y, LCDFB_SET);
    for (int x = 16; x < 128; x += 16)
        for (int y = TOP + 2; y < BOTTOM; y += 4)
            lcdfb_pixel(frame, x, y, LCDFB_SET);
    lcdfb_rect(frame, 0, TOP, 128, BOTTOM - TOP + 1, LCDFB_SET);
    lcdfb_fill_triangle(frame, 126, MIDDLE - 3, 126, MIDDLE + 3, 123, MIDDLE, LCDFB_SET);
}

/* A mass on a damped spring follows the square wave, in 256ths of a pixel. */
static void draw_trace(struct lcdfb_canvas *frame, int phase)
{
    int level = 0, speed = 0, last = MIDDLE;
    lcdfb_clip(frame, 1, TOP + 1, 126, BOTTOM - TOP - 1);
    for (int x = -PERIOD; x < 128; x++) {
        int target = (x + PERIOD + phase) % PERIOD < PERIOD / 2 ? 9 * 256 : -9 * 256;
        speed += (target - level) / 4 - speed * 3 / 16;
        level += speed;
        int y = (MIDDLE * 256 + 128 - level) >> 8;
        lcdfb_line(frame, x - 1, last, x, y, LCDFB_SET);
        lcdfb_line(frame, x - 1, last + 1, x, y + 1, LCDFB_SET);
        last = y;
    }
    lcdfb_unclip(frame);
}

void scene_scope(struct lcdfb *lcd, struct lcdfb_canvas *frame, int time)
{
    (void)lcd;
    lcdfb_fill_round_rect(frame, 0, 0, 25, 9, 2, LCDFB_SET);
    label(frame, 1, 1, 24, &lcdfb_font_prop8, "CH1", LCDFB_CENTER);
    label(frame, 32, 1, 70, &lcdfb_font_prop8, "2 V   20 µs", LCDFB_LEFT);
    lcdfb_fill_triangle(frame, 103, 1, 103, 7, 106, 4, LCDFB_SET);
    label(frame, 0, 1, 128, &lcdfb_font_prop8, "RUN", LCDFB_RIGHT);
    draw_graticule(frame);
    draw_trace(frame, 74 + 2 * (time - LAST_FRAME));
    label(frame, 0, 56, 128, &lcdfb_font_prop8, "9.52 kHz", LCDFB_LEFT);
    label(frame, 0, 56, 128, &lcdfb_font_prop8, "3.3 V ±2%", LCDFB_RIGHT);
}

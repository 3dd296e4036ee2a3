/* The drawing calls, on a 128x64 panel while its core is sending, and on a canvas in RAM. */
#include "trial.h"

enum { REPEATS = 3 };

static struct lcdfb_canvas ram;

#define MEASURE(name, call)                                                                        \
    for (int in_ram = 0; in_ram < 2; in_ram++) {                                                   \
        struct lcdfb_canvas *canvas = in_ram ? &ram : &lcd.canvas;                                 \
        series("%s%s", in_ram ? "in RAM " : "call ", name);                                        \
        for (int i = 0; i < REPEATS; i++)                                                          \
            TRIAL(call);                                                                           \
    }

int main(void)
{
    static uint32_t other[FRAME_WORDS];
    struct lcdfb_canvas source;
    const struct lcdfb_bitmap sprite = {(const uint8_t *)other, 16, 16, .stride = 2};
    const enum lcdfb_ink ink = LCDFB_INVERT;
    const char *text = "The quick brown foxes";

    begin();
    if (lcdfb_frame_init(&ram, &lcd.canvas, frame, sizeof frame) != LCDFB_OK ||
        lcdfb_frame_init(&source, &lcd.canvas, other, sizeof other) != LCDFB_OK)
        return 1;
    for (int i = 0; i < LCDFB_FRAME_WORDS(128, 64); i++)
        other[i] = random_word();

    MEASURE("lcdfb_pixel", lcdfb_pixel(canvas, 37, 21, ink));
    MEASURE("lcdfb_line, 128 across", lcdfb_line(canvas, 0, 9, 127, 9, ink));
    MEASURE("lcdfb_line, 64 down", lcdfb_line(canvas, 9, 0, 9, 63, ink));
    MEASURE("lcdfb_line, corner to corner", lcdfb_line(canvas, 0, 0, 127, 63, ink));
    MEASURE("lcdfb_rect, 100x50", lcdfb_rect(canvas, 11, 5, 100, 50, ink));
    MEASURE("lcdfb_fill_rect, 100x50", lcdfb_fill_rect(canvas, 11, 5, 100, 50, ink));
    MEASURE("lcdfb_circle, radius 30", lcdfb_circle(canvas, 63, 31, 30, ink));
    MEASURE("lcdfb_fill_circle, radius 30", lcdfb_fill_circle(canvas, 63, 31, 30, ink));
    MEASURE("lcdfb_fill_triangle, 100x60", lcdfb_fill_triangle(canvas, 9, 60, 60, 1, 108, 45, ink));
    MEASURE("lcdfb_blit, 16x16, unaligned", lcdfb_blit(canvas, 35, 20, &sprite));
    MEASURE("lcdfb_draw_text, 21 of 6x8",
            lcdfb_draw_text(canvas, 0, 8, &lcdfb_font_6x8, text, ink));
    MEASURE("lcdfb_scroll, all, up by 8", lcdfb_scroll(canvas, 0, 0, 128, 64, 0, -8));
    MEASURE("lcdfb_scroll, all, left by 1", lcdfb_scroll(canvas, 0, 0, 128, 64, -1, 0));
    MEASURE("lcdfb_clear", lcdfb_clear(canvas));
    MEASURE("lcdfb_show", lcdfb_show(canvas, &source));
    return finish();
}

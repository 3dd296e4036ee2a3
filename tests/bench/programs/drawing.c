/* The drawing calls: on a 128x64 panel while its core is sending, and on canvases in RAM. */
#include "trial.h"

enum { REPEATS = 3, INKS = 3, ALIGNMENTS = 8 };

static struct lcdfb_canvas ram, large, source;
static uint32_t other[FRAME_WORDS];

#define REPEATED(prefix, name, where, call)                                                        \
    series(prefix name);                                                                           \
    for (int i = 0; i < REPEATS; i++) {                                                            \
        struct lcdfb_canvas *canvas = (where);                                                     \
        const enum lcdfb_ink ink = LCDFB_INVERT;                                                   \
        const int n = 0;                                                                           \
        (void)canvas, (void)ink, (void)n;                                                          \
        TRIAL(call);                                                                               \
    }

#define VARIED(prefix, name, where, inks, places, call)                                            \
    series(prefix name);                                                                           \
    for (int n = 0; n < (places); n++)                                                             \
        for (enum lcdfb_ink ink = 0; (int)ink < (inks); ink++) {                                   \
            struct lcdfb_canvas *canvas = (where);                                                 \
            (void)canvas;                                                                          \
            TRIAL(call);                                                                           \
        }

#define MEASURE(name, inks, places, call)                                                          \
    REPEATED("call ", name, &lcd.canvas, call)                                                     \
    REPEATED("in RAM ", name, &ram, call)                                                          \
    VARIED("varied ", name, &ram, inks, places, call)                                              \
    VARIED("large ", name, &large, inks, places, call)

/* A call that takes an `ink`, and is moved right by `n`; and one that has no such choices. */
#define SHAPE(name, call) MEASURE(name, INKS, ALIGNMENTS, call)
#define WHOLE(name, call) MEASURE(name, 1, 1, call)

static void shapes(void)
{
    SHAPE("lcdfb_pixel", lcdfb_pixel(canvas, 37 + n, 21, ink));
    SHAPE("lcdfb_line, 128 across", lcdfb_line(canvas, n, 9, 127 + n, 9, ink));
    SHAPE("lcdfb_line, 64 down", lcdfb_line(canvas, 9 + n, 0, 9 + n, 63, ink));
    SHAPE("lcdfb_line, corner to corner", lcdfb_line(canvas, n, 0, 127, 63, ink));
    SHAPE("lcdfb_rect, 100x50", lcdfb_rect(canvas, 11 + n, 5, 100, 50, ink));
    SHAPE("lcdfb_fill_rect, 100x50", lcdfb_fill_rect(canvas, 11 + n, 5, 100, 50, ink));
    SHAPE("lcdfb_round_rect, 100x50", lcdfb_round_rect(canvas, 11 + n, 5, 100, 50, 8, ink));
    SHAPE("lcdfb_circle, radius 30", lcdfb_circle(canvas, 63 + n, 31, 30, ink));
    SHAPE("lcdfb_circle, an arc of half", lcdfb_circle(canvas, 63 + n, 0, 30, ink));
    SHAPE("lcdfb_fill_circle, radius 30", lcdfb_fill_circle(canvas, 63 + n, 31, 30, ink));
    SHAPE("lcdfb_ellipse, radii 50 and 25", lcdfb_ellipse(canvas, 63 + n, 31, 50, 25, ink));
    SHAPE("lcdfb_fill_triangle, 100x60",
          lcdfb_fill_triangle(canvas, 9 + n, 60, 60 + n, 1, 108 + n, 45, ink));
}

static void texts(void)
{
    static uint8_t cells[16];
    static struct lcdfb text = {.text = {.cells = cells, .columns = 16, .rows = 1, .stride = 16}};
    SHAPE("lcdfb_draw_text, 21 of 6x8",
          lcdfb_draw_text(canvas, n % 3, 8, &lcdfb_font_6x8, "The quick brown foxes", ink));
    SHAPE("lcdfb_draw_text, 20 Cyrillic",
          lcdfb_draw_text(canvas, n, 8, &lcdfb_font_6x8, "Температура воды: 21", ink));
    SHAPE("lcdfb_draw_text, 12 of 10x20",
          lcdfb_draw_text(canvas, n, 8, &lcdfb_font_10x20, "Set 12:34:56", ink));
    static const double values[ALIGNMENTS] = {21.37, 0.05, -9.95, 99.99, 1013.25, -98765.4, 1e-9};
    MEASURE("lcdfb_printf of %%.1f, in cells", 1, ALIGNMENTS,
            lcdfb_printf(&text, 0, 0, "%.1f", values[n]));
    MEASURE("lcdfb_format of %%5.2f", 1, ALIGNMENTS,
            lcdfb_format((char *)cells, sizeof cells, "%5.2f", values[n]));
}

static void bitmaps(void)
{
    const uint8_t *bits = (const uint8_t *)other;
    const struct lcdfb_bitmap sprite = {bits, 16, 16, .stride = 2};
    const struct lcdfb_bitmap xbm = {bits, 16, 16, .layout = LCDFB_XBM};
    MEASURE("lcdfb_blit, 16x16, unaligned", 1, ALIGNMENTS, lcdfb_blit(canvas, 35 + n, 20, &sprite));
    SHAPE("lcdfb_stamp, XBM of 16x16", lcdfb_stamp(canvas, 35 + n, 20, &xbm, ink));
#define FRAME(kind) (&(struct lcdfb_bitmap){bits, canvas->width, canvas->height, .layout = (kind)})
    WHOLE("lcdfb_blit, a frame of rows", lcdfb_blit(canvas, 0, 0, FRAME(LCDFB_ROWS)));
    WHOLE("lcdfb_blit, a frame of pages", lcdfb_blit(canvas, 0, 0, FRAME(LCDFB_PAGES)));
    WHOLE("lcdfb_scroll, all, up by 8", lcdfb_scroll(canvas, 0, 0, 240, 128, 0, -8));
    WHOLE("lcdfb_scroll, all, left by 1", lcdfb_scroll(canvas, 0, 0, 240, 128, -1, 0));
    WHOLE("lcdfb_clear", lcdfb_clear(canvas));
    const struct lcdfb_canvas large_source = {(uint8_t *)other, 240, 128, .stride = 30};
    WHOLE("lcdfb_show", lcdfb_show(canvas, canvas == &large ? &large_source : &source));
}

int main(void)
{
    begin();
    large = (struct lcdfb_canvas){(uint8_t *)frame, 240, 128, .stride = 30};
    if (lcdfb_frame_init(&ram, &lcd.canvas, frame, sizeof frame) != LCDFB_OK ||
        lcdfb_frame_init(&source, &lcd.canvas, other, sizeof other) != LCDFB_OK)
        return 1;
    for (int i = 0; i < FRAME_WORDS; i++)
        other[i] = random_word();
    if (PLAN & SHAPES)
        shapes();
    if (PLAN & TEXTS)
        texts();
    if (PLAN & BITMAPS)
        bitmaps();
    lcdfb_show(&lcd.canvas, &source);
    return finish();
}

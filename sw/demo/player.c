/* A music player, which also lights the LG12864B's icons. */
#include "demo.h"

static void draw_record(struct lcdfb_canvas *frame, int x, int y, int turn)
{
    lcdfb_fill_circle(frame, x, y, 23, LCDFB_SET);
    for (int radius = 12; radius <= 20; radius += 4)
        for (int angle = turn; angle < turn + 40; angle += 2)
            for (int side = -radius; side <= radius; side += 2 * radius)
                lcdfb_pixel(frame, (x * 256 + 128 + cosine(angle) * side) >> 8,
                            (y * 256 + 128 + sine(angle) * side) >> 8, LCDFB_CLEAR);
    lcdfb_fill_circle(frame, x, y, 7, LCDFB_CLEAR);
    lcdfb_fill_circle(frame, x, y, 1, LCDFB_SET);
}

static void draw_spectrum(struct lcdfb_canvas *frame, int x, int bottom, int time)
{
    for (int band = 0; band < 15; band++, x += 5) {
        int level = 13 - band / 2 + (2 * sine(band * 37 + time * 50) + sine(band * 97)) / 150;
        lcdfb_fill_rect(frame, x, bottom - level, 4, level, LCDFB_SET);
        lcdfb_fill_rect(frame, x, bottom - level - 2 - band % 3 / 2, 4, 1, LCDFB_SET);
    }
}

void scene_player(struct lcdfb *lcd, struct lcdfb_canvas *frame, int time)
{
    draw_record(frame, 24, 24, 12 + 10 * (time - LAST_FRAME));
    label(frame, 53, 0, 75, &lcdfb_font_bold13, "Rêverie", LCDFB_LEFT);
    label(frame, 53, 14, 75, &lcdfb_font_prop8, "Nocturne no. 3", LCDFB_LEFT);
    draw_spectrum(frame, 53, 48, time);

    label(frame, 1, 53, 126, &lcdfb_font_prop8, "2:47", LCDFB_LEFT);
    label(frame, 1, 53, 126, &lcdfb_font_prop8, "4:20", LCDFB_RIGHT);
    lcdfb_round_rect(frame, 25, 54, 77, 5, 2, LCDFB_SET);
    lcdfb_fill_round_rect(frame, 25, 54, 44 + time, 5, 2, LCDFB_SET);
    lcdfb_fill_circle(frame, 69 + time, 56, 4, LCDFB_SET);
    lcdfb_fill_circle(frame, 69 + time, 56, 2, LCDFB_CLEAR);

    /* The icons are pixels, so they go into the frame with the rest. */
    struct lcdfb hidden = *lcd;
    hidden.canvas = *frame;
    for (int icon = LCDFB_ICON_1; icon <= LCDFB_ICON_4; icon++)
        lcdfb_ks0108_set_icon(&hidden, icon, time > icon);
}

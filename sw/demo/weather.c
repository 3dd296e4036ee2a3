/* A weather station, with the day's temperatures as a chart. */
#include "demo.h"

static void draw_sun(struct lcdfb_canvas *frame, int x, int y, int turn)
{
    for (int angle = turn; angle < turn + 256; angle += 32)
        lcdfb_line(frame, x + cosine(angle) * 11 / 250, y + sine(angle) * 11 / 250,
                   x + cosine(angle) * 14 / 250, y + sine(angle) * 14 / 250, LCDFB_SET);
    lcdfb_fill_circle(frame, x, y, 8, LCDFB_SET);
}

/* `swell` makes it larger on every side: an outline is one cloud with a smaller one taken out. */
static void draw_cloud(struct lcdfb_canvas *frame, int x, int y, int swell, enum lcdfb_ink ink)
{
    lcdfb_fill_round_rect(frame, x - swell, y - swell, 33 + 2 * swell, 9 + 2 * swell, 9, ink);
    lcdfb_fill_circle(frame, x + 10, y, 4 + swell, ink);
    lcdfb_fill_circle(frame, x + 20, y - 1, 7 + swell, ink);
}

static void draw_day(struct lcdfb_canvas *frame, int now)
{
    enum { BASE = 54 };
    for (int hour = 0; hour < 32; hour++) {
        int height = 7 - (cosine(hour * 8 - 28) * 5 + 128) / 256;
        for (int y = BASE - height; y <= BASE; y++) {
            if (hour <= now || y == BASE - height)
                lcdfb_fill_rect(frame, hour * 4, y, 3, 1, LCDFB_SET);
            else if ((BASE - y) % 2 == 0)
                lcdfb_pixel(frame, hour * 4 + 1, y, LCDFB_SET);
        }
    }
    static const char *const hours[] = {"3am", "9am", "3pm", "9pm"};
    for (int i = 0; i < 4; i++)
        label(frame, 32 * i, 56, 32, &lcdfb_font_prop8, hours[i], LCDFB_CENTER);
}

void scene_weather(struct lcdfb *lcd, struct lcdfb_canvas *frame, int time)
{
    (void)lcd;
    draw_sun(frame, 15, 15, 4 * (time - LAST_FRAME));
    draw_cloud(frame, 12, 26, 5, LCDFB_CLEAR);
    draw_cloud(frame, 12, 26, 2, LCDFB_SET);
    draw_cloud(frame, 12, 26, 0, LCDFB_CLEAR);

    label(frame, 54, 1, 74, &lcdfb_font_prop8, "Zürich", LCDFB_LEFT);
    label(frame, 54, 1, 74, &lcdfb_font_prop8, "14:30", LCDFB_RIGHT);
    lcdfb_line(frame, 54, 10, 127, 10, LCDFB_SET);
    label(frame, 54, 11, 76, &lcdfb_font_prop20, "23.5°C", LCDFB_CENTER);
    label(frame, 54, 31, 74, &lcdfb_font_prop8, "996 hPa   48%", LCDFB_CENTER);
    draw_day(frame, 19 + time - LAST_FRAME);
}

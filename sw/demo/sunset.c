/* A flight towards the sunset, with a caption in the T6963C's text layer. */
#include "demo.h"

enum { WIDTH = 240, HORIZON = 80, GROUND = 116, SUN_X = 176, SUN_Y = 45, SUN_RADIUS = 38 };

#define COUNT(array) ((int)(sizeof(array) / sizeof(array)[0]))

static void draw_sky(struct lcdfb_canvas *frame, int time)
{
    uint32_t random = 2463534242u;
    for (int star = 0; star < 90; star++) {
        random ^= random << 13, random ^= random >> 17, random ^= random << 5;
        int x = random & 255, y = random >> 8 & 63, arm = (star + time) % 5 == 0;
        if (x < 128 || y < 3) /* the title's place, and the edge */
            continue;
        lcdfb_line(frame, x - arm, y, x + arm, y, LCDFB_SET);
        lcdfb_line(frame, x, y - arm, x, y + arm, LCDFB_SET);
    }
    lcdfb_fill_circle(frame, SUN_X, SUN_Y, SUN_RADIUS + 3, LCDFB_CLEAR);
    lcdfb_fill_circle(frame, SUN_X, SUN_Y, SUN_RADIUS, LCDFB_SET);
    for (int band = 0; band < 7; band++)
        lcdfb_fill_rect(frame, SUN_X - SUN_RADIUS, 38 + 6 * band, 2 * SUN_RADIUS + 1, 1 + band / 2,
                        LCDFB_CLEAR);
}

/* The points are a valley, a peak, a valley and so on. Each peak has a lit face. */
static void draw_mountains(struct lcdfb_canvas *frame, const struct lcdfb_point *points, int count)
{
    lcdfb_fill_polygon(frame, points, count, LCDFB_CLEAR);
    lcdfb_polygon(frame, points, count, LCDFB_SET);
    for (int i = 1; i < count - 1; i += 2) {
        struct lcdfb_point peak = points[i], valley = points[points[i].x < SUN_X ? i + 1 : i - 1];
        int foot = peak.x + (valley.x - peak.x) / 4;
        lcdfb_fill_triangle(frame, peak.x, peak.y, valley.x, valley.y, foot, HORIZON, LCDFB_SET);
    }
}

static void draw_ground(struct lcdfb_canvas *frame, int time)
{
    lcdfb_clip(frame, 0, HORIZON, WIDTH, GROUND - HORIZON);
    lcdfb_clear(frame);
    for (int lane = -9; lane <= 3; lane++)
        lcdfb_line(frame, SUN_X + lane * 18, HORIZON, SUN_X + lane * 42, GROUND, LCDFB_SET);
    for (int depth = 31 + LAST_FRAME - time; depth < 62; depth += 7)
        lcdfb_fill_rect(frame, 0, HORIZON - 27 + 1750 / depth, WIDTH, 1, LCDFB_SET);
    lcdfb_fill_rect(frame, 0, HORIZON, WIDTH, 1, LCDFB_SET);
    lcdfb_unclip(frame);
}

/* Twice the size of the largest font: each of its pixels becomes a square. */
static void draw_title(struct lcdfb_canvas *frame, int x, int y)
{
    uint8_t pixels[8 * 20] = {0};
    struct lcdfb_canvas small = {.pixels = pixels, .width = 64, .height = 20, .stride = 8};
    lcdfb_draw_text(&small, 0, 0, &lcdfb_font_prop20, "lcdfb", LCDFB_SET);
    for (int row = 3; row < 16; row++)
        for (int column = 0; column < 52; column++)
            if (lcdfb_get_pixel(&small, column, row))
                lcdfb_fill_rect(frame, x + 2 * column, y + 2 * (row - 3), 2, 2, LCDFB_SET);
}

void scene_sunset(struct lcdfb *lcd, struct lcdfb_canvas *frame, int time)
{
    static const struct lcdfb_point west[] = {{-12, HORIZON}, {12, 60}, {30, 73},      {54, 54},
                                              {78, 72},       {96, 62}, {124, HORIZON}};
    static const struct lcdfb_point east[] = {{212, HORIZON}, {234, 58}, {262, HORIZON}};
    draw_sky(frame, time);
    draw_mountains(frame, west, COUNT(west));
    draw_mountains(frame, east, COUNT(east));
    draw_ground(frame, time);
    draw_title(frame, 10, 7);
    lcdfb_draw_text(frame, 10, 35, &lcdfb_font_prop12, "An LCD as plain memory", LCDFB_SET);

    lcdfb_fill_rect(frame, 0, GROUND, WIDTH, 1, LCDFB_SET);
    lcdfb_print(lcd, (lcdfb_columns(lcd) - 28) / 2, 15, "Hello · Grüße · Привет · Olé");
}

/* What programs do with a panel, drawn straight on its plane. A trial is one step of a load. */
#include <stdio.h>
#include <string.h>

#include "trial.h"

enum { STEPS = 9, SPRITE = 16, CLOCK_X = 24, CLOCK_Y = 22, CLOCK_CELLS = 8 };

struct load {
    const char *name;
    void (*start)(void);
    void (*prepare)(void); /* the program's own work, which is not timed */
    void (*step)(void);
};

static void everything_changed(void)
{
    screen_changed(0, 0, lcd.canvas.pixels ? lcd.canvas.width : lcd.text.columns,
                   lcd.canvas.pixels ? lcd.canvas.height : lcd.text.rows);
}

static char time_now[CLOCK_CELLS + 1], time_shown[CLOCK_CELLS + 1];

static void next_second(void)
{
    static unsigned seconds = 55;
    seconds++;
    snprintf(time_now, sizeof time_now, "12:%02u:%02u", (34 + seconds / 60) % 60, seconds % 60);
}

static void tick_in_pixels(void)
{
    const struct lcdfb_font *font = &lcdfb_font_10x20;
    for (int i = 0, x = CLOCK_X; i < CLOCK_CELLS; i++, x += font->width) {
        if (time_shown[i] == time_now[i])
            continue;
        const char digit[] = {time_shown[i] = time_now[i], '\0'};
        lcdfb_fill_rect(&lcd.canvas, x, CLOCK_Y, font->width, font->height, LCDFB_CLEAR);
        lcdfb_draw_text(&lcd.canvas, x, CLOCK_Y, font, digit, LCDFB_SET);
        screen_changed(x, CLOCK_Y, font->width, font->height);
    }
}

static void tick(void)
{
    if (lcd.canvas.pixels) {
        tick_in_pixels();
        return;
    }
    lcdfb_print(&lcd, 4, 0, time_now);
    screen_changed(4, 0, CLOCK_CELLS, 1);
}

static void start_clock(void)
{
    next_second();
    tick();
}

/* A random walk. On a character panel each cell has two levels. */
static int level, last_level;

static void next_level(void)
{
    int levels = lcd.canvas.pixels ? lcd.canvas.height : 2 * lcd.text.rows;
    int reach = lcd.canvas.pixels ? 4 : 1;
    last_level = level;
    do
        level = last_level + random_below(2 * reach + 1) - reach;
    while (level < 0 || level >= levels);
}

static void plot(int x)
{
    if (lcd.canvas.pixels)
        lcdfb_line(&lcd.canvas, x - 1, last_level, x, level, LCDFB_SET);
    for (int row = 0; !lcd.canvas.pixels && row < lcd.text.rows; row++)
        lcd.text.cells[row * lcd.text.stride + x] = row == level / 2 ? "-_"[level % 2] : ' ';
}

static void start_chart(void)
{
    level = lcd.canvas.height / 2;
    for (int x = 0; x < (lcd.canvas.pixels ? lcd.canvas.width : lcd.text.columns); x++) {
        next_level();
        plot(x);
    }
}

static void scroll_chart(void)
{
    if (lcd.canvas.pixels) {
        lcdfb_scroll(&lcd.canvas, 0, 0, lcd.canvas.width, lcd.canvas.height, -1, 0);
        plot(lcd.canvas.width - 1);
    } else {
        uint8_t *cells = lcd.text.cells;
        for (int row = 0; row < lcd.text.rows; row++, cells += lcd.text.stride)
            memmove(cells, cells + 1, (size_t)lcd.text.columns - 1);
        plot(lcd.text.columns - 1);
    }
    everything_changed();
}

/* A ball with a blank rim, so that one blit also wipes out where it was. */
static uint32_t ball_bits[SPRITE + 2];
static const struct lcdfb_bitmap ball = {(const uint8_t *)ball_bits, SPRITE + 2, SPRITE + 2,
                                         .stride = 4};
static int place;

static void move_sprite(void)
{
    if (lcd.canvas.pixels) {
        lcdfb_blit(&lcd.canvas, 30 + place, 10 + place, &ball);
        screen_changed(30 + place, 10 + place, ball.width, ball.height);
    } else {
        memcpy(&lcd.text.cells[place], " @", 2);
        screen_changed(place, 0, 2, 1);
    }
    place++;
}

static void start_sprite(void)
{
    struct lcdfb_canvas sheet = {(uint8_t *)ball_bits, ball.width, ball.height, .stride = 4};
    lcdfb_fill_round_rect(&sheet, 1, 1, SPRITE, SPRITE, SPRITE / 2, LCDFB_SET);
    move_sprite();
}

static struct lcdfb_console console;
static char line[48];
static size_t line_length;

static void next_line(void)
{
    line_length = (size_t)(console.columns / 2 + random_below(console.columns / 2));
    line[0] = '\n';
    for (size_t i = 1; i < line_length; i++)
        line[i] = random_below(6) ? (char)('a' + random_below(26)) : ' ';
}

static void write_line(void)
{
    lcdfb_console_write(&console, line, line_length);
    everything_changed();
}

/* In pixels on a T6963C too, which is the harder way. */
static void start_console(void)
{
    if (lcd.canvas.pixels)
        lcdfb_console_init_box(&console, &lcd.canvas, 0, 0, lcd.canvas.width, lcd.canvas.height,
                               &lcdfb_font_6x8);
    else
        lcdfb_console_init(&console, &lcd);
    for (int row = 0; row < console.rows; row++) {
        next_line();
        lcdfb_console_write(&console, line, line_length);
    }
}

static void start(const struct load *load)
{
    if (lcd.canvas.pixels)
        lcdfb_clear(&lcd.canvas);
    else
        lcdfb_clear_text(&lcd);
    load->start();
    everything_changed();
}

int main(void)
{
    static const struct load loads[] = {
        {"ticking clock", start_clock, next_second, tick},
        {"moving sprite", start_sprite, NULL, move_sprite},
        {"scrolling chart", start_chart, next_level, scroll_chart},
        {"scrolling console", start_console, next_line, write_line},
    };
    begin();
    for (const struct load *load = loads; load < loads + sizeof loads / sizeof *loads; load++) {
        series("start");
        TRIAL(start(load));
        rest();
        series("load %s", load->name);
        for (int i = 0; i < STEPS; i++) {
            if (load->prepare)
                load->prepare();
            TRIAL(load->step());
            rest();
        }
    }
    return finish();
}

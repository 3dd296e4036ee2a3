/* Plain stores, from one pixel to a whole frame. PLAN chooses the series. */
#include <stdlib.h>
#include <string.h>

#include "change.h"
#include "trial.h"

enum { MANY = 15, FEW = 5, SPECK_COUNT = 151, SCATTERED = 16, HOT_FRAME_TIMES = 3 };

/* Few of an HD44780's updates meet upkeep's Home, so it takes more trials to see the worst. The
   table with the syncs does without, since its panels are slow to simulate. */
static int enough(int count)
{
    return lcd.canvas.pixels || (PLAN & SYNCS) ? count : 10 * count;
}

/* At least `count` of them, and for at least `clocks`. */
static void frames(int count, uint32_t clocks)
{
    series("frame");
    for (uint32_t start = soc_cycles(); count > 0 || soc_cycles() - start < clocks; count--) {
        compose_frame();
        TRIAL(screen_show());
        rest();
    }
}

/* Each is composed while the last goes out, so upkeep never finds the bus free for long. */
static void stream(void)
{
    series("stream");
    for (uint32_t start = soc_cycles(); soc_cycles() - start < upkeep_lap();) {
        compose_frame();
        screen_wait();
        TRIAL(screen_show());
    }
    rest();
}

static void specks(void)
{
    series("speck");
    for (int i = 0; i < enough(SPECK_COUNT); i++) {
        struct speck speck = random_speck();
        TRIAL(flip(&speck));
        rest();
    }
}

static void syncs(void)
{
    series("sync");
    for (int i = 0; i < MANY; i++) {
        struct speck speck = random_speck();
        TRIAL(flip(&speck); if (lcdfb_sync(&lcd) != LCDFB_OK) exit(EXIT_FAILURE));
        rest();
    }
}

static void squares(void)
{
    for (int side = 1; side <= 64; side *= side == 1 ? 8 : 2) {
        series("size %dx%d pixels", side, side);
        for (int i = 0; i < FEW; i++) {
            int x = random_below(lcd.canvas.width - side + 1);
            int y = random_below(lcd.canvas.height - side + 1);
            TRIAL(lcdfb_fill_rect(&lcd.canvas, x, y, side, side, LCDFB_INVERT));
            rest();
        }
    }
    series("size %d scattered pixels", SCATTERED);
    for (int i = 0; i < FEW; i++) {
        struct speck scattered[SCATTERED];
        for (int n = 0; n < SCATTERED; n++)
            scattered[n] = random_speck();
        TRIAL(for (int n = 0; n < SCATTERED; n++) flip(&scattered[n]));
        rest();
    }
}

static void words(void)
{
    for (int length = 1; length <= lcd.text.columns; length *= 2) {
        series("size %d cell%s", length, length > 1 ? "s" : "");
        for (int i = 0; i < MANY; i++) {
            int column = random_below(lcd.text.columns - length + 1);
            uint8_t *cells = cell_at(column, random_below(lcd.text.rows)), word[40] = {0};
            for (int n = 0; n < length; n++)
                word[n] = other_letter(cells[n]);
            TRIAL(memcpy(cells, word, (size_t)length));
            rest();
        }
    }
}

static void show_while_flipping(const struct speck *speck, uint32_t clocks)
{
    uint32_t start = soc_cycles();
    screen_show();
    while (soc_cycles() - start < clocks)
        flip(speck);
}

static void hot_spot(void)
{
    series("cold");
    compose_frame();
    uint32_t start = soc_cycles();
    TRIAL(screen_show());
    screen_wait();
    uint32_t frame_time = soc_cycles() - start;
    soc_delay_us(4000);

    series("hot");
    compose_frame();
    struct speck speck = lcd.canvas.pixels ? speck_at(HOT_X, HOT_Y) : speck_at(HOT_COLUMN, HOT_ROW);
    speck.flip = lcd.canvas.pixels ? speck.flip : 'a' ^ 'A';
    TRIAL(show_while_flipping(&speck, HOT_FRAME_TIMES * frame_time));
    rest();
}

/* Upkeep is off at the end, so that any strobe at all is the store's doing. */
static void copies(void)
{
    static uint32_t ram[FRAME_WORDS];
    uint8_t **plane = lcd.canvas.pixels ? &lcd.canvas.pixels : &lcd.text.cells, *real = *plane;
    series("to RAM");
    *plane = (uint8_t *)ram;
    TRIAL(screen_show());
    *plane = real;

    series("before the same");
    TRIAL(screen_show());
    rest();
    if (lcdfb_set_upkeep(&lcd, 0) != LCDFB_OK)
        exit(EXIT_FAILURE);
    soc_delay_us(5000);
    series("same");
    TRIAL(screen_show());
    soc_delay_us(5000);
    series("after the same");
    TRIAL((void)0);
}

int main(void)
{
    begin();
    if (PLAN & FRAMES)
        frames(enough(MANY), upkeep_lap());
    if (PLAN & FEW_FRAMES)
        frames(enough(FEW), 0);
    if (PLAN & SPECKS)
        specks();
    if (PLAN & SYNCS)
        syncs();
    if (PLAN & SIZES)
        lcd.canvas.pixels ? squares() : words();
    if (PLAN & HOT_SPOT)
        hot_spot();
    if (PLAN & STREAM)
        stream();
    if (PLAN & COPIES)
        copies();
    return finish();
}

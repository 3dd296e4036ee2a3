/* A file of cases, of which -DCASE=name runs one on a panel that has just been initialised. */
#ifndef CASE_H
#define CASE_H

#include <lcdfb.h>
#include <soc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "scene.h"

/* -DVALUE=n passes a case a number. */
#ifndef VALUE
#define VALUE 0
#endif

static struct lcdfb lcd;
static enum lcdfb_result started;

static inline void check_equal(int seen, int expected, const char *what, int line)
{
    if (seen == expected)
        return;
    printf("line %d: %s is %d, not %d\n", line, what, seen, expected);
    exit(1);
}

#define EQUAL(seen, expected) check_equal(seen, expected, #seen, __LINE__)
#define CHECK(condition)      EQUAL(!!(condition), 1)
#define OK(call)              EQUAL(call, LCDFB_OK)

static inline void draw_pixels(const struct lcdfb_canvas *canvas)
{
    for (int y = 0; y < canvas->height; y++) {
        uint32_t row[8] = {0};
        for (int word = 0; word * 32 < canvas->width; word++)
            row[word] = scene_word(word, y);
        memcpy(canvas->pixels + y * canvas->stride, row, (size_t)canvas->width / 8);
    }
}

static inline void draw_glyphs(void)
{
    for (int slot = 0; slot < SCENE_GLYPHS; slot++)
        for (int row = 0; row < lcd.text.glyph_stride; row++)
            lcd.text.glyphs[slot * lcd.text.glyph_stride + row] = scene_glyph_row(slot, row);
}

static inline void draw_cells(int rows)
{
    draw_glyphs();
    for (int row = 0; row < rows; row++)
        for (int column = 0; column < lcd.text.columns; column++)
            lcd.text.cells[row * lcd.text.stride + column] =
                (uint8_t)(lcd.text.glyph_cell +
                          (scene_slot(column, row) << (lcd.text.glyph_stride > 8)));
}

static inline uint32_t milliseconds_since(uint32_t cycles)
{
    return (soc_cycles() - cycles) / (soc_clock_hz() / 1000);
}

void CASE(void);

int main(void)
{
    started = lcdfb_init(&lcd, SOC_LCD0);
#ifndef MAY_BE_LOST
    OK(started);
#endif
    CASE();
    return 0;
}

#endif

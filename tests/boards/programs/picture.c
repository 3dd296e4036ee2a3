/* Draws noise on every panel, and says "drawn" once each core has raised its own interrupt. */
#include <lcdfb.h>
#include <soc.h>
#include <stdio.h>

#include "pattern.h"

static const uintptr_t bases[] = {SOC_LCD0, SOC_LCD1, SOC_LCD2};
#ifndef PANELS
#define PANELS 1
#endif

static struct lcdfb lcds[PANELS];
static volatile bool sent[PANELS];

static void draw(struct lcdfb *lcd, uint32_t state)
{
    uint8_t *pixel = lcd->canvas.pixels, *cells = lcd->text.cells;
    if (pixel) {
        for (int left = lcd->canvas.stride * lcd->canvas.height; left > 0; left--)
            *pixel++ = pattern_next(&state);
        return;
    }
    for (int row = 0; row < lcd->text.rows; row++, cells += lcd->text.stride)
        for (int column = 0; column < lcd->text.columns; column++)
            cells[column] = (uint8_t)pattern_letter(&state);
}

static void on_sent(void *context)
{
    struct lcdfb *lcd = context;
    lcdfb_set_interrupts(lcd, 0);
    sent[lcd - lcds] = true;
}

int main(void)
{
    for (int i = 0; i < PANELS; i++) {
        if (lcdfb_open(&lcds[i], bases[i]) != LCDFB_OK)
            return puts("no core");
        draw(&lcds[i], pattern_seed(i));
        soc_attach_lcd(bases[i], on_sent, &lcds[i]);
        lcdfb_set_interrupts(&lcds[i], LCDFB_SENT);
    }
    for (int i = 0; i < PANELS; i++)
        while (!sent[i])
            continue;
    soc_set_led(true);
    puts("drawn");
    return 0;
}

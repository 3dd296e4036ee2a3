/*
 * A first program, for any panel.
 *   make sim PANEL=fdcc1602g APP=sw/examples/hello.c SIM_ARGS='--shot hello.png'
 *   make sim PANEL=fdcg12864b APP=sw/examples/hello.c SIM_ARGS='--shot hello.png'
 */
#include <lcdfb.h>
#include <soc.h>

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;

    lcdfb_print(&lcd, 0, 0, "Hello, world!");
    lcdfb_printf(&lcd, 0, 1, "Привет! %d°C", 25);

    if (lcd.canvas.pixels) {
        lcdfb_circle(&lcd.canvas, 24, 42, 18, LCDFB_SET);
        lcdfb_fill_round_rect(&lcd.canvas, 24, 33, 84, 19, 5, LCDFB_INVERT);
        lcdfb_draw_text(&lcd.canvas, 56, 36, &lcdfb_font_bold13, "Grüße", LCDFB_INVERT);
    }
    return lcdfb_sync(&lcd); /* only because this program ends: a store needs no flush */
}

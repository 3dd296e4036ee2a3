/* An ordinary lcdfb program. All that it knows of its SoC is LCD_BASE. */
#include <lcdfb.h>
#include <stdio.h>

static enum lcdfb_result greet(struct lcdfb *lcd)
{
    lcdfb_print(lcd, 1, 0, "PicoRV32");
    lcdfb_printf(lcd, 1, 1, "AXI%d-Lite", 4);
    if (lcd->canvas.pixels) {
        lcdfb_fill_rect(&lcd->canvas, 3, 24, 90, 30, LCDFB_SET);
        lcdfb_draw_text(&lcd->canvas, 24, 29, &lcdfb_font_10x20, "lcdfb", LCDFB_CLEAR);
        lcdfb_circle(&lcd->canvas, 104, 38, 20, LCDFB_INVERT);
    }
    return lcdfb_sync(lcd);
}

int main(void)
{
    struct lcdfb lcd;
    enum lcdfb_result result = lcdfb_init(&lcd, LCD_BASE);
    if (result == LCDFB_OK)
        result = greet(&lcd);
    printf("%s\n", lcdfb_describe(result));
    return result;
}

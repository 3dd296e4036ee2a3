/*
 * A KS0108 scrolls in hardware. The canvas is a drum of 64 rows, and each step of these credits
 * costs one instruction a chip, plus the one row that comes round.
 *   make sim PANEL=lg12864b APP=sw/examples/ks0108.c SIM_ARGS=--live
 */
#include <lcdfb.h>
#include <soc.h>

static const char *const credits[] = {"lcdfb", "presents", "the start line", "", "Привет!", ""};

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;

    for (unsigned step = 0;; step++) {
        int row = step % 64, width = lcd.canvas.width;
        lcdfb_clip(&lcd.canvas, 0, row, width, 1);
        lcdfb_fill_rect(&lcd.canvas, 0, row, width, 1, LCDFB_CLEAR);
        lcdfb_draw_text_box(&lcd.canvas, 0, row & ~15, width, 16, &lcdfb_font_bold13,
                            credits[step / 16 % 6], LCDFB_CENTER, LCDFB_SET);
        lcdfb_ks0108_set_start_line(&lcd, row + 1);
        lcdfb_ks0108_set_icon(&lcd, step / 16 % 4, true); /* on the LG12864B */
        soc_delay_us(30000);
    }
}

/*
 * An HD44780 has 40 cells a line and glyphs in RAM. The marquee is a display shift, and the walker
 * is one glyph stored anew: no cell is ever written twice.
 *   make sim PANEL=fdcc1602g APP=sw/examples/hd44780.c SIM_ARGS=--live
 */
#include <lcdfb.h>
#include <soc.h>

static const uint8_t strides[2][8] = {
    {0x0E, 0x0E, 0x04, 0x1F, 0x04, 0x0A, 0x11, 0x00},
    {0x0E, 0x0E, 0x04, 0x0E, 0x15, 0x04, 0x0A, 0x00},
};

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;

    lcdfb_use_hidden_cells(&lcd);
    lcdfb_define_glyph(&lcd, 1, strides[0]);
    lcdfb_print(&lcd, 0, 0, "Forty cells a line, sixteen in view.");
    for (int column = 0; column < lcd.text.columns; column += 4)
        lcdfb_print(&lcd, column, 1, "\1");
    lcdfb_set_cursor(&lcd, 36, 0);
    lcdfb_set_cursor_style(&lcd, LCDFB_CURSOR_BLINK);

    for (unsigned step = 1;; step++) {
        soc_delay_us(300000);
        lcdfb_define_glyph(&lcd, 1, strides[step % 2]);
        lcdfb_hd44780_shift(&lcd, 1);
    }
}

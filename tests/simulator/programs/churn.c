/* The most work for a panel model: every byte keeps changing, so the bus never rests. */
#include <string.h>

#include <lcdfb.h>
#include <soc.h>

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;
    for (int turn = 0;; turn++) {
        if (lcd.canvas.pixels)
            memset(lcd.canvas.pixels, turn * 37, (size_t)(lcd.canvas.stride * lcd.canvas.height));
        else
            memset(lcd.text.cells, 'A' + turn % 16, (size_t)(lcd.text.stride * lcd.text.rows));
    }
}

/* Draws a bar for each digit typed, until a `q`. */
#include <stdio.h>

#include <lcdfb.h>
#include <soc.h>

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;
    puts("ready");
    for (int key, y = 1; (key = getchar()) != 'q'; y += 3)
        lcdfb_fill_rect(&lcd.canvas, 1, y, 10 * (key - '0'), 1, LCDFB_SET);
    return lcdfb_sync(&lcd);
}

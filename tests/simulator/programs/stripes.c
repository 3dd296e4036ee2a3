/* Says that it has started, draws, marks that with the LED, and stays until END_MS. */
#include <stdio.h>
#include <string.h>

#include <lcdfb.h>
#include <soc.h>

#ifndef END_MS
#define END_MS 0
#endif

int main(void)
{
    static int starts; /* RAM is loaded afresh, so this never gets past 1 */
    printf("start %d\n", ++starts);
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;
    if (lcd.canvas.pixels)
        memset(lcd.canvas.pixels, 0xC0, (size_t)(lcd.canvas.stride * lcd.canvas.height));
    else
        memset(lcd.text.cells, '#', (size_t)lcd.text.columns);
    if (lcdfb_sync(&lcd) != LCDFB_OK)
        return 2;
    soc_set_led(true);
    while (soc_cycles() < soc_clock_hz() / 1000 * END_MS)
        continue;
    return 0;
}

/* Three blocks, 40 ms apart. */
#include <lcdfb.h>
#include <soc.h>

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;
    for (int step = 0; step < 3; step++) {
        while (soc_cycles() < soc_clock_hz() / 1000 * (85 + 40 * step))
            continue;
        lcdfb_fill_rect(&lcd.canvas, 40 * step, 20 * step, 20, 10, LCDFB_SET);
    }
    return lcdfb_sync(&lcd);
}

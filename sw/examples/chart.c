/*
 * A live chart: scroll the plot by a pixel, and draw only the newest reading.
 *   make sim PANEL=fdcg12864b APP=sw/examples/chart.c SIM_ARGS=--live
 */
#include <stdlib.h>

#include <lcdfb.h>
#include <soc.h>

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;
    struct lcdfb_canvas *canvas = &lcd.canvas;
    int width = canvas->width, height = canvas->height, top = 10;
    lcdfb_rect(canvas, 0, top, width, height - top, LCDFB_SET);

    for (int reading = 20;;) {
        int last = reading;
        reading += rand() % 7 - 3; /* your sensor goes here */
        reading = reading < 0 ? 0 : reading > 45 ? 45 : reading;

        lcdfb_printf(&lcd, 0, 0, "Boiler %2d°C", reading);
        lcdfb_scroll(canvas, 1, top + 1, width - 2, height - top - 2, -1, 0);
        lcdfb_line(canvas, width - 3, height - 3 - last, width - 2, height - 3 - reading,
                   LCDFB_SET);
        soc_delay_us(20000);
    }
}

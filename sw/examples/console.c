/*
 * A console, on any panel: a log scrolls past, and then what you type is shown.
 *   make sim PANEL=fdcg12864b APP=sw/examples/console.c SIM_ARGS=--live
 *   make sim PANEL=fdcc1602g APP=sw/examples/console.c SIM_ARGS=--live
 */
#include <lcdfb.h>
#include <soc.h>

int main(void)
{
    struct lcdfb lcd;
    struct lcdfb_console console;
    if (lcdfb_init(&lcd, SOC_LCD0) || lcdfb_console_init(&console, &lcd))
        return 1;

    for (int sensor = 1; sensor <= 10; sensor++) {
        lcdfb_console_printf(&console, "Sensor %2d: %d°C\n", sensor, 18 + sensor);
        soc_delay_us(10000);
    }
    lcdfb_console_printf(&console, "> ");

    for (;;) {
        int key = soc_poll_key();
        if (key >= 0)
            lcdfb_console_printf(&console, "%c", key == '\r' ? '\n' : key);
    }
}

/* The demo: a few frames of a scene that suits the panel. */
#include <string.h>

#include <soc.h>

#include "demo.h"

/* Two of the modules look the same from the core, so `make demo` names the one that it runs. */
#ifndef PANEL_NAME
#define PANEL_NAME ""
#endif

static scene *scene_for(const struct lcdfb *lcd)
{
    if (!lcd->canvas.pixels)
        return scene_cells;
    if (lcd->canvas.width >= 240 && lcd->canvas.height >= 128)
        return scene_sunset;
    if (lcd->has_icons)
        return scene_player;
    return strcmp(PANEL_NAME, "fb12864gl") == 0 ? scene_weather : scene_scope;
}

int main(void)
{
    static uint32_t storage[LCDFB_FRAME_WORDS(240, 128)];
    struct lcdfb lcd;
    struct lcdfb_canvas frame = {0};
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;
    if (lcd.canvas.pixels && lcdfb_frame_init(&frame, &lcd.canvas, storage, sizeof storage))
        return 1;

    scene *draw = scene_for(&lcd);
    for (int time = 0; time <= LAST_FRAME; time++) {
        lcdfb_clear(&frame);
        draw(&lcd, &frame, time);
        lcdfb_show(&lcd.canvas, &frame);
        soc_delay_us(10000);
    }
    return lcdfb_sync(&lcd);
}

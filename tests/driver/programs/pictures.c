/* The test passes a picture from xbitmaps with -include. */

#include "case.h"
#include "race.h"

void random_picture(void)
{
    if (lcd.canvas.pixels)
        draw_pixels(&lcd.canvas);
    else
        draw_cells(lcd.text.rows);
    OK(lcdfb_sync(&lcd));
}

void real_picture(void)
{
    const struct lcdfb_bitmap knot = {.bits = (const uint8_t *)escherknot_bits,
                                      .width = escherknot_width,
                                      .height = escherknot_height,
                                      .layout = LCDFB_XBM};
    lcdfb_blit(&lcd.canvas, -3, -40, &knot);
    OK(lcdfb_sync(&lcd));
}

void racing_stores(void)
{
    if (lcd.canvas.pixels)
        race(lcd.canvas.pixels, (uint32_t)(lcd.canvas.stride * lcd.canvas.height), 0xFF, 0);
    else
        race(lcd.text.cells, (uint32_t)(lcd.text.stride * lcd.text.rows), 0x0F, 'A' - 1);
    OK(lcdfb_sync(&lcd));
    EQUAL(lcdfb_counts(&lcd).faults, 0);
}

/* Fills the RAM that the release left to a program with text and shapes, to within 1 KiB. */
#include <lcdfb.h>
#include <soc.h>

volatile uint8_t room[56240];

int main(void)
{
    struct lcdfb lcd;
    room[sizeof room - 1] = 42;
    lcdfb_init(&lcd, SOC_LCD0);
    lcdfb_printf(&lcd, 0, 0, "Room for %d", room[sizeof room - 1]);
    lcdfb_draw_text(&lcd.canvas, 0, 16, &lcdfb_font_6x13, "and more", LCDFB_SET);
    lcdfb_line(&lcd.canvas, 0, 63, 127, 32, LCDFB_SET);
    return lcdfb_sync(&lcd);
}

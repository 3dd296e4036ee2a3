/*
 * A T6963C blends two layers by itself. The ball passes under the text without either being drawn
 * again, and with PAGES=2 each frame is finished out of sight and then flipped to.
 *   make sim PANEL=fecg240128a PAGES=2 APP=sw/examples/t6963c.c SIM_ARGS=--live
 */
#include <lcdfb.h>
#include <soc.h>

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;

    lcdfb_t6963c_set_blend(&lcd, LCDFB_BLEND_XOR);
    for (int row = 1; row < lcd.text.rows; row += 2)
        lcdfb_print(&lcd, 1, row, "Text and pixels, XORed.");
    lcdfb_set_cursor(&lcd, 25, lcd.text.rows - 1);
    lcdfb_t6963c_set_cursor_height(&lcd, 8);
    lcdfb_set_cursor_style(&lcd, LCDFB_CURSOR_BLINK);

    for (int x = 30, dx = 4, page = 0;; x += dx) {
        struct lcdfb_canvas canvas;
        page = (page + 1) % lcd.pages;
        lcdfb_t6963c_get_page(&lcd, page, &canvas);
        lcdfb_clear(&canvas);
        lcdfb_fill_circle(&canvas, x, canvas.height / 2, 30, LCDFB_SET);
        lcdfb_t6963c_show_page(&lcd, page);
        if (x < 30 || x > canvas.width - 30)
            dx = -dx;
        soc_delay_us(30000);
    }
}

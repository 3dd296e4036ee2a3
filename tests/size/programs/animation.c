/* Release 30fe014's sw/examples/animation.c, which has changed since. */
#include <lcdfb.h>
#include <soc.h>

enum { RADIUS = 12 };

int main(void)
{
    static uint32_t storage[LCDFB_FRAME_WORDS(240, 128)];
    struct lcdfb lcd;
    struct lcdfb_canvas frame;
    if (lcdfb_init(&lcd, SOC_LCD0) ||
        lcdfb_frame_init(&frame, &lcd.canvas, storage, sizeof storage))
        return 1;

    for (int x = 20, y = 20, dx = 3, dy = 2;; x += dx, y += dy) {
        if (x + dx < RADIUS || x + dx >= frame.width - RADIUS)
            dx = -dx;
        if (y + dy < RADIUS || y + dy >= frame.height - RADIUS)
            dy = -dy;

        lcdfb_clear(&frame);
        lcdfb_draw_text_box(&frame, 0, 0, frame.width, frame.height, &lcdfb_font_prop20,
                            "No flicker", LCDFB_CENTER | LCDFB_MIDDLE, LCDFB_SET);
        lcdfb_fill_circle(&frame, x, y, RADIUS, LCDFB_INVERT);
        lcdfb_show(&lcd.canvas, &frame);
        soc_delay_us(20000);
    }
}

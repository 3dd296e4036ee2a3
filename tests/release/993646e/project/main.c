#include <stdio.h>

#include <lcdfb.h>
#include <soc.h>

static void draw_target(struct lcdfb_canvas *canvas)
{
    lcdfb_round_rect(canvas, 0, 0, canvas->width, canvas->height, 6, LCDFB_SET);
    for (int radius = 26; radius > 0; radius -= 6)
        lcdfb_fill_circle(canvas, canvas->width / 2, canvas->height / 2, radius, LCDFB_INVERT);
}

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK) {
        puts("the panel does not answer");
        return 1;
    }

    if (lcd.canvas.pixels)
        draw_target(&lcd.canvas);
    lcdfb_print(&lcd, 1, lcdfb_rows(&lcd) > 2, "Hello!");
    puts("Hello from the SoC");

    /* A store reaches the glass by itself, so there is nothing to flush. */
    for (;;) {
        int button = soc_poll_button();
        if (button)
            lcdfb_printf(&lcd, 1, lcdfb_rows(&lcd) - 1, "Key %d", button);
    }
}

/* Release 30fe014's sw/examples/menu.c, which has changed since. */
#include <lcdfb.h>
#include <soc.h>

enum { ITEMS = 4, STEP = 15 };
static const char *const items[ITEMS] = {"Backlight", "Key clicks", "Größe in mm", "Русский язык"};

int main(void)
{
    static uint32_t storage[LCDFB_FRAME_WORDS(240, 128)];
    struct lcdfb lcd;
    struct lcdfb_canvas frame;
    if (lcdfb_init(&lcd, SOC_LCD0) ||
        lcdfb_frame_init(&frame, &lcd.canvas, storage, sizeof storage))
        return 1;

    for (int chosen = 0, ticks = 1;;) {
        lcdfb_clear(&frame);
        for (int i = 0; i < ITEMS; i++) {
            lcdfb_draw_text(&frame, 18, 2 + i * STEP, &lcdfb_font_prop12, items[i], LCDFB_SET);
            (ticks >> i & 1 ? lcdfb_fill_rect : lcdfb_rect)(&frame, 5, 5 + i * STEP, 7, 7,
                                                            LCDFB_SET);
        }
        lcdfb_fill_round_rect(&frame, 0, 1 + chosen * STEP, frame.width, STEP, 3, LCDFB_INVERT);
        lcdfb_show(&lcd.canvas, &frame);

        int key = soc_poll_key();
        chosen = (chosen + (key == 'j') - (key == 'k') + ITEMS) % ITEMS;
        ticks ^= (key == ' ') << chosen;
    }
}

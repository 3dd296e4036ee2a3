/* The test card. -DBELIEVED_ROM makes it the card of a core that was built for that ROM. */
#include <lcdfb.h>
#include <soc.h>

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;
#ifdef BELIEVED_ROM
    lcd.text.rom = BELIEVED_ROM;
#endif
    lcdfb_print(&lcd, 0, 1, "left over");
    lcdfb_rotate(&lcd.canvas, LCDFB_ROTATE_90);
    return lcdfb_test_card(&lcd) || lcdfb_sync(&lcd);
}

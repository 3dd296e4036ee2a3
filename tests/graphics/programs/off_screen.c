/* Draws far past every edge, and fails if that changed a register. */
#include <lcdfb/registers.h>
#include <soc.h>

#include "../past_the_edges.h"

int main(void)
{
    static const uintptr_t watched[] = {LCDFB_REG_CONTROL, LCDFB_REG_SETTINGS, LCDFB_REG_UPKEEP,
                                        LCDFB_REG_BACKLIGHT, LCDFB_REG_WAIT};
    enum { COUNT = sizeof watched / sizeof watched[0] };
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;

    uint32_t before[COUNT];
    for (int i = 0; i < COUNT; i++)
        before[i] = *(volatile uint32_t *)(SOC_LCD0 + watched[i]);
    draw_past_the_edges(&lcd.canvas, 0, 0);
    for (int i = 0; i < COUNT; i++)
        if (before[i] != *(volatile uint32_t *)(SOC_LCD0 + watched[i]))
            return 2;
    return lcdfb_sync(&lcd);
}

/* Init, print and sync. */
#include <lcdfb.h>
#include <soc.h>

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)
        return 1;
    lcdfb_print(&lcd, 0, 0, "Hello");
    return lcdfb_sync(&lcd);
}

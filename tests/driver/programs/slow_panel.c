/* K5: a write-only panel that is slower than the default allows for. */
#include <lcdfb.h>
#include <soc.h>

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_open(&lcd, SOC_LCD0) != LCDFB_OK || lcdfb_set_wait(&lcd, WAIT) != LCDFB_OK)
        return 1;
    lcdfb_print(&lcd, 0, 0, "slow\nand right");
    return lcdfb_sync(&lcd);
}

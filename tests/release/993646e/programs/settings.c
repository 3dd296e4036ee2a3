/* Each run prints the saved settings, and then saves more of them than fill a sector. The first
 * run made built/settings.flash.gz. */
#include <soc.h>

#include "show.h"

int main(void)
{
    static struct {
        uint32_t saves;
        uint8_t bytes[1000];
    } settings;

    for (int i = 0; i < 6; i++) {
        SHOW(soc_load_settings(&settings, sizeof settings));
        unsigned long sum = 0;
        for (size_t n = 0; n < sizeof settings.bytes; n++) {
            sum = sum * 31 + settings.bytes[n];
            settings.bytes[n] = (uint8_t)(n * 7 + settings.saves);
        }
        printf("%lu %lu\n", (unsigned long)settings.saves++, sum);
        SHOW(soc_save_settings(&settings, sizeof settings));
    }
    SHOW(soc_load_settings(&settings, sizeof settings - 1));
    return 0;
}

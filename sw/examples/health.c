/*
 * Checking the wiring at the start, and watching the core repair what goes wrong later.
 *   make sim PANEL=fdcg12864b APP=sw/examples/health.c SIM_ARGS='--live --fault power@1s+200ms'
 * Add `--miswire d2=bridge-d3` to hear what the self-test makes of a solder bridge.
 */
#include <stdio.h>

#include <lcdfb.h>
#include <soc.h>

int main(void)
{
    struct lcdfb lcd;
    enum lcdfb_result result = lcdfb_init(&lcd, SOC_LCD0);
    printf("start: %s\n", lcdfb_describe(result));
    if (result == LCDFB_NO_CORE)
        return 1;

    struct lcdfb_diagnosis diagnosis;
    result = lcdfb_self_test(&lcd, &diagnosis);
    printf("self-test: %s\n", diagnosis.text[0] ? diagnosis.text : lcdfb_describe(result));

    for (;;) { /* drawing needs no panel: the picture appears when there is one */
        struct lcdfb_counts counts = lcdfb_counts(&lcd);
        lcdfb_printf(&lcd, 0, 0, "faults   %3d\nrepaints %3d", counts.faults, counts.repaints);
        soc_delay_us(100000);
    }
}

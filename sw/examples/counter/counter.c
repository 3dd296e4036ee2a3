/*
 * A frequency counter, on any panel. lcdfb_user.v does the counting, on pin 2.
 *   make sim PANEL=fdcc1602g APP=sw/examples/counter/counter.c \
 *       RTL=sw/examples/counter/lcdfb_user.v \
 *       SIM_ARGS='--live --script sw/examples/counter/counter.script'
 * On an iCEBreaker, pin 2 also lights an LED: use a 3.3 V push-pull source, or snap that part off.
 */
#include <lcdfb.h>
#include <soc.h>

enum { GATES_A_SECOND = 10 };

static volatile struct {
    uint32_t gate, count;
} *const counter = (void *)SOC_USER;

static volatile uint32_t hertz;

static void gate_ended(void *context)
{
    (void)context;
    hertz = counter->count * GATES_A_SECOND;
}

int main(void)
{
    struct lcdfb lcd;
    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK || !soc_attach_user(gate_ended, NULL))
        return 1;
    counter->gate = soc_clock_hz() / GATES_A_SECOND - 1;

    lcdfb_print(&lcd, 0, 0, "Frequency");
    for (;; soc_delay_us(10000)) {
        unsigned long now = hertz;
        if (now == 0)
            lcdfb_printf(&lcd, 0, 1, "%16s", "no signal");
        else
            lcdfb_printf(&lcd, 0, 1, "%9lu.%02lu kHz", now / 1000, now % 1000 / 10);
    }
}

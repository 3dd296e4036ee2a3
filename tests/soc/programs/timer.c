/* The timer's handler: its rate, what it leaves alone, and turning it off. */
#include <soc.h>

#include "expect.h"

enum { PERIOD_US = 100, PERIOD_CLOCKS = 2400, TICKS = 50 };

static volatile uint32_t ticks, first_at, latest_at;

static void tick(void *context)
{
    latest_at = soc_cycles();
    if (ticks++ == 0)
        first_at = latest_at;
    *(volatile uint32_t *)context = latest_at % 7 * latest_at;
}

static void dawdle(void *context)
{
    (void)context;
    soc_delay_us(3 * PERIOD_US);
    if (++ticks == 5)
        soc_attach_timer(0, NULL, NULL);
}

static __attribute__((noipa)) uint32_t long_sum(void)
{
    uint32_t sum = 1;
    for (uint32_t i = 1; i < 150; i++)
        sum = sum * 33 + sum / i;
    return sum;
}

int main(void)
{
    uint32_t scratch, undisturbed = long_sum();
    EXPECT(!soc_attach_timer(0, tick, &scratch));
    EXPECT(!soc_attach_timer(UINT32_MAX, tick, &scratch));
    EXPECT(soc_attach_timer(PERIOD_US, tick, &scratch));
    while (ticks < TICKS)
        EXPECT(long_sum() == undisturbed);

    EXPECT(soc_set_interrupts(false));
    uint32_t counted = ticks;
    EXPECT(labs((long)(latest_at - first_at - (counted - 1) * PERIOD_CLOCKS)) < 100);
    soc_delay_us(5 * PERIOD_US);
    EXPECT(ticks == counted);
    EXPECT(!soc_set_interrupts(true));
    soc_delay_us(1);
    EXPECT(ticks > counted);

    EXPECT(soc_attach_timer(0, NULL, NULL));
    ticks = 0;
    EXPECT(soc_attach_timer(PERIOD_US, dawdle, NULL));
    soc_delay_us(40 * PERIOD_US);
    EXPECT(ticks == 5);
    puts("checked");
    return 0;
}

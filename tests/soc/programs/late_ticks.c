/* The timer keeps its phase after a delay of any length, and leaves the program some time. */
#include <soc.h>

#include "expect.h"

enum { PERIOD_US = 100, PERIOD_CLOCKS = 2400, JITTER_CLOCKS = 60 };

static volatile uint32_t ticks, latest_at, dawdle_us;

static void tick(void *context)
{
    (void)context;
    latest_at = soc_cycles();
    ticks++;
    soc_delay_us(dawdle_us);
    dawdle_us = 0;
}

static void count(void *context)
{
    (void)context;
    ticks++;
}

static uint32_t time_of_tick(uint32_t from_now)
{
    for (uint32_t awaited = ticks + from_now; ticks < awaited;)
        continue;
    return latest_at;
}

int main(void)
{
    static const uint32_t delays_us[] = {150, 199, 250, 1234, 7777};
    EXPECT(soc_attach_timer(PERIOD_US, tick, NULL));
    uint32_t first = time_of_tick(2);
    for (size_t i = 0; i < sizeof delays_us / sizeof delays_us[0]; i++) {
        dawdle_us = delays_us[i];
        uint32_t at = time_of_tick(4);
        EXPECT((at - first + JITTER_CLOCKS) % PERIOD_CLOCKS < 2 * JITTER_CLOCKS);
    }

    uint32_t shortest_us = 1;
    while (!soc_attach_timer(shortest_us, count, NULL))
        shortest_us++;
    ticks = 0;
    time_of_tick(50);
    soc_attach_timer(0, NULL, NULL);
    EXPECT(shortest_us <= 20);
    puts("checked");
}

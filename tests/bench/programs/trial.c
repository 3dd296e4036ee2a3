#include "trial.h"

#include <stdarg.h>
#include <stdio.h>

/* Upkeep has a turn every millisecond. The least pause lets the slowest chip finish a write. */
enum { LEAST_PAUSE_US = 150, PAUSE_SPREAD_US = 2000 };

unsigned trials;

void begin(void)
{
    screen_open();
    series("nothing");
    TRIAL((void)0);
}

void series(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    printf("%u ", trials);
    vprintf(pattern, arguments);
    putchar('\n');
    va_end(arguments);
}

void rest(void)
{
    uint32_t start = soc_cycles();
    screen_wait();

    /* Upkeep that a long update has put off gets time to catch up. */
    uint32_t waited = soc_cycles() - start;
    while (soc_cycles() - start < waited + waited / 4)
        continue;
    soc_delay_us(LEAST_PAUSE_US + (uint32_t)random_below(PAUSE_SPREAD_US));
}

int finish(void)
{
    uint32_t hash = 0;
    screen_wait();
    if (lcd.canvas.pixels)
        hash = hash_bytes(hash, lcd.canvas.pixels, lcd.canvas.stride * lcd.canvas.height);
    else
        for (int row = 0; row < lcd.text.rows; row++)
            hash = hash_bytes(hash, lcd.text.cells + row * lcd.text.stride, lcd.text.columns);
    printf("%lu picture\n", (unsigned long)hash);
    return 0;
}

/* Marsaglia's xorshift. */
uint32_t random_word(void)
{
    static uint32_t state = 0x1CDFB;
    state ^= state << 13;
    state ^= state >> 17;
    state ^= state << 5;
    return state;
}

int random_below(int limit)
{
    return (int)((random_word() >> 16) % (uint32_t)limit);
}

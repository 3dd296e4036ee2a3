/* Telling and spending time, and the LED. */
#include "../soc.h"
#include "machine.h"

/* Short enough that its clocks fit 16.16 fixed point at any rate up to 255 MHz. */
enum { STEP_US = 256 };

void soc_set_led(bool on)
{
    IO->led = on;
}

uint32_t soc_cycles(void)
{
    return IO->cycles;
}

uint32_t soc_clock_hz(void)
{
    return IO->clock_hz;
}

uint64_t soc_micros(void)
{
    uint32_t high, low;

    do {
        high = IO->micros_high;
        low = IO->micros_low;
    } while (high != IO->micros_high);
    return (uint64_t)high << 32 | low;
}

/* Each step counts from where the last should have ended, so the arithmetic is part of the wait. */
void soc_delay_us(uint32_t us)
{
    uint32_t start = IO->cycles;
    uint32_t per_us = IO->clocks_per_us;
    uint32_t owed = 0; /* clocks, in 16.16 */

    for (; us >= STEP_US; us -= STEP_US) {
        owed += per_us * STEP_US;
        uint32_t clocks = owed >> 16;
        while (IO->cycles - start < clocks)
            continue;
        start += clocks;
        owed &= 0xFFFF;
    }
    /* A call to multiply would make the shortest delays some 50 clocks longer than this does. */
    for (; us; us >>= 1, per_us <<= 1)
        if (us & 1)
            owed += per_us;
    uint32_t clocks = owed >> 16;
    while (IO->cycles - start <= clocks)
        continue;
}

/* Prints the checksums of products.h, while a timer's handler multiplies too. */
#include "products.h"

#include <inttypes.h>
#include <soc.h>
#include <stdio.h>

extern void *__soc_multiplier;

static volatile uint32_t ticks, factor = 0x10001, wrong;

static void multiply(void *context)
{
    (void)context;
    ticks++;
    wrong += factor * ticks != (ticks << 16) + ticks;
}

int main(void)
{
#ifdef OLD_BITSTREAM
    __soc_multiplier = NULL;
#endif
    soc_attach_timer(97, multiply, NULL);
    struct checksums sums = products(PAIRS);
    printf("%" PRIx32 " %" PRIx32 " %" PRIx32 "\n", sums.of_32_bits, sums.of_64_bits,
           sums.of_floats);
    return wrong || ticks < 20;
}

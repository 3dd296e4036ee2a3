/* The pull-ups between a 5 V module and its transceiver: see docs/wiring.md. */
#ifndef BENCH_PULL_UPS_H
#define BENCH_PULL_UPS_H

#include <math.h>

#include "read_strobes.h"

#define ADVISED_KILOHMS 3.3
#define WEAK_KILOHMS    10.0

#define SUPPLY_V        5.5
#define MODULE_HIGH_V   2.4
#define MODULE_LOW_V    0.4
#define MOST_SUNK_MA    1.6
#define LINE_PICOFARADS 50
#define CROSSING_NS     20

static inline double rise_ns(double kilohms)
{
    return kilohms * LINE_PICOFARADS *
           log((SUPPLY_V - MODULE_HIGH_V) / (SUPPLY_V - 0.7 * SUPPLY_V));
}

static inline double sunk_ma(double kilohms)
{
    return (SUPPLY_V - MODULE_LOW_V) / kilohms;
}

/* What a read leaves for the rise. */
static inline int left_ns(const struct read_strobe *strobe)
{
    return strobe->shortest_ns - strobe->access_ns - 2 * CROSSING_NS;
}

#endif

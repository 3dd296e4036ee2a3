#ifndef BENCH_RACE_H
#define BENCH_RACE_H

#include "cases.h"

/* Adds `shows_what_is_stored`: a random picture, then thousands of stores that race the scan-out.
 */
void add_race(struct setup setup, enum lcdsim_corner corner, int clk_hz);

#endif

/* Clock edges and time, and the panel's pins as every shim gives them. */
#ifndef SHIM_EDGES_H
#define SHIM_EDGES_H

#include <stdint.h>

/* Each edge's time is worked out afresh, in picoseconds, so that rounding never adds up. */
static inline int64_t edge_time(uint64_t edge, uint32_t clk_hz)
{
    return (int64_t)((unsigned __int128)edge * 1000000000000 / clk_hz);
}

static inline uint64_t first_edge_from(int64_t time, uint32_t clk_hz)
{
    return (uint64_t)(((unsigned __int128)time * clk_hz + 999999999999) / 1000000000000);
}

/* The pins make one word, so that a change is quick to see. These are their lowest bits. */
enum { PIN_CTL = 0, PIN_DB = 8, PIN_DB_OE = 16, PIN_SHIFTER_DIR, PIN_SHIFTER_OE_N, PIN_LED };

#endif

/*
 * A core alone, wired through a transceiver to a panel model, with this program as its CPU. It runs
 * several times faster than the SoC, and can store in any clock. A breach fails the test.
 */
#ifndef BENCH_H
#define BENCH_H

#include <lcdfb/registers.h>
#include <lcdsim.h>

#include "core.h"

#define MHZ 1000000

struct setup {
    struct lcdsim_panel_options options;
    int clk_hz;             /* 0 is 24 MHz */
    const char *parameters; /* more of them, for Verilator: "-GUPKEEP=0" */
    bool forgiving;         /* of breaches, which a panel that is not healed goes on causing */
    struct lcdsim_config config;
};

struct bench {
    struct lcdsim_panel panel;
    struct lcdsim *model;
    struct core core;
    lcdsim_time now;
    uint64_t clocks;
    uint64_t random;
    bool wiped; /* a `reset` fault has emptied the core */

    /* What the program has stored, as it would read it back. */
    uint8_t window[LCDFB_CORE_WINDOW_BYTES];

    /* From the description registers. A plane that is absent is at 0. */
    int canvas_at, canvas_stride, cells_at, text_stride, glyphs_at, glyph_count;
    int graphics_at, mirror_bytes;

    core_opener *open;
    int clk_hz;
    lcdsim_time period, next_event;
    int64_t period_rest, rest;
    struct lcdsim_pins pins;
    char breach[256];
};

/* Builds the core if it has to, powers both up, and stores the blank state, as lcdfb_open does. */
struct bench *bench_open(struct setup setup);
void bench_close(struct bench *bench);

void bench_clock(struct bench *bench);
void bench_run(struct bench *bench, lcdsim_time duration);

/* `size` is 1, 2 or 4. */
void bench_store(struct bench *bench, int offset, uint32_t value, int size);
uint32_t bench_load(struct bench *bench, int offset);
#define BENCH_FIELD(bench, name, field)                                                            \
    (int)((bench_load(bench, LCDFB_REG_##name) & LCDFB_REG_##name##_##field) /                     \
          (LCDFB_REG_##name##_##field & -LCDFB_REG_##name##_##field))

/* Runs until a STATUS bit of `any` is set, or fails after `limit`. Returns how long it took. */
lcdsim_time bench_await(struct bench *bench, uint32_t any, lcdsim_time limit);
lcdsim_time bench_sync(struct bench *bench);

/* `fault` is in the simulator's words, with times counted from now. Returns its end. */
lcdsim_time bench_inject(struct bench *bench, const char *fault);

/* What the panel has seen so far: commands and data written, and bus cycles of any kind. */
uint64_t bench_writes(const struct bench *bench);
uint64_t bench_accesses(const struct bench *bench);

/* From 0 to count - 1, by the configuration's seed. */
int bench_random(struct bench *bench, int count);

#endif

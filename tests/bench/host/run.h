/* Running one of the programs on the simulated SoC, through the `lcdfb` command. */
#ifndef BENCH_RUN_H
#define BENCH_RUN_H

#include "../programs/protocol.h"
#include "bench.h"
#include "pulses.h"

#define PROGRAMS "tests/bench/programs/"

struct setup {
    struct lcdsim_panel_options options;
    const char *program; /* in programs/, less its .c */
    unsigned plan;
    double busy; /* 0 for the typical corner */
    int wait_us; /* for lcdfb_set_wait; 0 leaves the default */
    int time_us; /* for bus.c */
    bool baseline;
};

struct spread {
    double median, worst;
};

struct series {
    const char *name;
    struct spread cpu; /* less what lighting the LED takes */
    struct spread to_glass, writes, strobes;
};

struct run {
    struct series *series;
    int count;
};

/* Dies if the program does not fit, fails, breaks a rule of the datasheet
 * or leaves the wrong picture. A setup that has been run already is not run again. */
const struct run *run(const struct setup *setup);

/* Frames, specks and copies, with all defaults. */
const struct run *usual_run(const struct subject *subject);

/* Frames and specks from the bit-banging driver. */
const struct run *baseline_run(const struct subject *subject);

/* The rest of the series' name if it starts with `prefix`, else null. */
const char *name_after(const struct series *series, const char *prefix);

const struct series *series_named(const struct run *run, const char *name);

/* Sorts the values. */
struct spread spread_of(double *values, int count);

#endif

/* What the parts of the bench share. Times are in seconds. */
#ifndef BENCH_H
#define BENCH_H

#include <lcdsim.h>
#include <stdio.h>

#include "cosim/command/error.h"
#include "cosim/command/words.h"

#define COUNT(array) ((int)(sizeof(array) / sizeof *(array)))
#define SOC_HZ       24e6

extern struct places {
    const char *lcdfb;  /* the command */
    const char *folder; /* holds what Make has built for the bench, and takes its output */
    const char *traces; /* the peers' recordings; null if they are not there */
} places;

/* Whether a row is among those that ONLY asks for: the ones with its text in their names. */
bool wanted(const char *row);

/* A module, and the least that a frame takes on it. */
struct subject {
    const char *name;
    struct lcdsim_panel_options options;
    const char *speck;   /* its smallest change */
    int frame_writes;    /* to one chip, at the least */
    double busy, strobe; /* what each of those takes at the typical corner */
};

enum { KS0108, HD44780, HD44780_BUS4, T6963C, SUBJECTS };
extern const struct subject subjects[SUBJECTS];

/* One of each controller. */
extern const struct subject *const controllers[3];

static inline double frame_limit(const struct subject *subject, double busy)
{
    return subject->frame_writes * (busy + subject->strobe);
}

/* The parts. Each prints its tables. */
void bench_speed(void);
void bench_moments(void);
void bench_bus(void);
void bench_peers(void);
void bench_panels(void);
void bench_buses(void);
void bench_changes(void);
void bench_baseline(void);
void bench_loads(void);
void bench_drawing(void);
void bench_programs(void);
void bench_arithmetic(void);
void bench_fit(void);
void bench_simulator(void);

#endif

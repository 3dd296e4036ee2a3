/* Running a C program on the simulated SoC and panel, through `lcdfb sim`, and reading the glass.
   A suite that uses this links $(TEST_SUPPORT) and is named in SIMULATING (see tests.mk). */
#ifndef TESTS_SIMULATE_H
#define TESTS_SIMULATE_H

#include <stdbool.h>
#include <stdint.h>

#include "process.h"

/* A binary PBM: rows from the top, the leftmost dot in bit 7, as on a canvas. */
struct dots {
    int width, height, stride;
    const uint8_t *bits;
};

struct simulation {
    struct outcome outcome;
    struct dots dots;  /* the .pbm shot; `bits` is null if the run never started */
    const char *cells; /* the .txt shot; null on a KS0108 */
};

/* The arguments go to `lcdfb sim`: sources, compiler flags and options, such as
   SIMULATE("fdcc1602g", "tests/text/programs/greet.c", "-DROW=1", "--bus", "4"). */
struct simulation try_simulate(const char *panel, const char *const arguments[]);
#define TRY_SIMULATE(panel, ...) try_simulate(panel, (const char *const[]){__VA_ARGS__, NULL})

/* The same, but a run that fails, fails the test. */
struct simulation simulate(const char *panel, const char *const arguments[]);
#define SIMULATE(panel, ...) simulate(panel, (const char *const[]){__VA_ARGS__, NULL})

/* Writes a program to a new scratch file and returns its path. <lcdfb.h>, <soc.h>, <stdio.h> and
   <string.h> are included for it. */
const char *program(const char *text);

const char *lcdfb_command(void);

struct dots read_dots(const char *pbm_path);
bool dot_at(struct dots dots, int x, int y);
int count_dots(struct dots dots);

/* On a difference, prints the two pictures laid over each other. */
void assert_dots_equal(struct dots seen, struct dots expected);

#endif

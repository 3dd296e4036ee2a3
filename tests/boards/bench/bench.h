/* A whole board on the bench: the FPGA, its flash, a USB adapter, and panels behind transceivers.
   Trouble fails the current test. */
#ifndef BENCH_BENCH_H
#define BENCH_BENCH_H

#include <lcdsim.h>

#include "cosim/board/spi_flash.h"
#include "fpga.h"
#include "uart.h"

struct bench {
    const struct fpga_calls *calls;
    void *fpga;
    struct fpga_inputs inputs;
    struct fpga_outputs pins;
    uint64_t clocks;
    lcdsim_time now;

    struct spi_flash *flash; /* erased and asleep at first */
    int flash_speed;         /* 1, or more to spare a slow simulation its erase times */
    struct uart uart;
    struct bench_panel {
        struct lcdsim *model;
        struct lcdsim_pins pins;
        lcdsim_time due;
        lcdsim_time read_began, shortest_read;
    } panels[3];
    int panel_count;
};

/* `library` comes from build.sh. Time 0 is power-on, and the end of configuration. */
struct bench *bench_create(const char *library, int seed);
void bench_destroy(struct bench *bench);

void bench_add_panel(struct bench *bench, const char *name, const char *bus);
void bench_write_flash(struct bench *bench, uint32_t offset, const void *bytes, size_t size);

/* Compiles a program, and writes its boot image. */
void bench_write_program(struct bench *bench, uint32_t offset, const char *source);

void bench_clock(struct bench *bench);
void bench_run(struct bench *bench, lcdsim_time duration);
void bench_press_reset(struct bench *bench);

/* Runs until the UART has said `text` since this call. */
void bench_await(struct bench *bench, const char *text, lcdsim_time limit);

/* Checks every panel against what tests/boards/programs/picture.c draws, and for breaches. */
void bench_assert_pictures(const struct bench *bench);

/* Checks that panel's shortest read so far against read_strobes.h. */
void bench_assert_read_strobe(const struct bench *bench, int index);

/* Runs from configuration to the first access to the flash. Checks that the panels' pins rest
   meanwhile, and returns the time from the PLL's lock. */
lcdsim_time bench_watch_start(struct bench *bench);

#endif

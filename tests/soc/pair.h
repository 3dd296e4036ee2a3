/* The peripherals' RTL beside their twins of --fast. Each has a flash and surroundings of its own,
   and both are given the same at the same clock. Any difference fails the test. */
#ifndef TESTS_PAIR_H
#define TESTS_PAIR_H

#include "cosim/fast/io.h"
#include "io_rtl.h"

enum { PAIR_HZ = 24000000, RTL = 0, TWIN = 1 };

struct pair {
    uint64_t clock; /* the next edge */
    struct surroundings *around[2];
    struct spi_flash *flash[2];
    int sent[2]; /* bytes on the UART */

    struct io_inputs in;
    struct io_outputs out;
    uint64_t settled; /* from this clock on, the RTL has seen all that the twins have */
    bool just_requested;

    struct machine machine;
    struct io twin;
    int key; /* that the twin has yet to take, or -1 */
};

void pair_open(struct pair *pair, const struct surroundings_wiring *wiring);

/* Returns what the sensor of either side objects to, or "". */
const char *pair_close(struct pair *pair);

/* Changes to `around` take effect at this time. */
lcdsim_time pair_now(const struct pair *pair);
void pair_wait(struct pair *pair, uint64_t clocks);
void pair_drive(struct pair *pair, int pin, enum surroundings_drive level);

/* Each first compares the interrupts and the outputs. */
uint32_t pair_load(struct pair *pair, uint32_t offset);
void pair_store(struct pair *pair, uint32_t offset, uint32_t value);
void pair_go_wild(struct pair *pair, uint32_t address);

/* Sends a key of machine.h to the UART. */
void pair_type(struct pair *pair, int key);

#endif

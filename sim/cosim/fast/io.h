/* As rtl/soc/soc_io.v: the peripherals' registers. Times are in the SoC's clocks. */
#ifndef FAST_IO_H
#define FAST_IO_H

#include "core.h"
#include "pins.h"
#include "uart.h"

struct io {
    struct machine *machine; /* set by the caller, as the three parts need it too */
    struct core core;
    struct pins pins;
    struct uart uart;

    uint64_t origin; /* when the counters were 0 */
    uint64_t alarm, flash_ready;
    uint32_t factor_a, factor_b;
    uint8_t flash_answer;
    bool load_requested, halted;
    struct soc_ending ending;
};

void io_configure(struct io *io, uint64_t clock);

/* What the loader's sequence does. */
void io_restart(struct io *io, uint64_t clock);

/* The UART and the pins must have run up to `clock`. */
uint32_t io_load(struct io *io, uint64_t clock, uint32_t offset);
void io_store(struct io *io, uint64_t clock, uint32_t offset, uint32_t value);
uint32_t io_irq_lines(const struct io *io, uint64_t clock);

/* For a load or store that reached nothing. */
void io_note_wild(struct io *io, const struct access *access);

/* When one of those lines, under `mask`, can next rise. The cores' and the user's cannot be told.
 */
uint64_t io_next_irq(const struct io *io, uint64_t clock, uint32_t mask);

#endif

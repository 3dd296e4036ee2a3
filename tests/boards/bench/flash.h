/* A SPI flash such as the W25Q128JV, as far as booting needs: read, and wake from power-down. */
#ifndef BENCH_FLASH_H
#define BENCH_FLASH_H

#include <lcdsim/base.h>

#include "fpga.h"

enum { FLASH_BYTES = 4 << 20 };

struct flash {
    uint8_t *bytes;       /* FLASH_BYTES of them */
    lcdsim_time awake_at; /* LCDSIM_NEVER in deep power-down */
    unsigned ignored;     /* commands that came while it slept or woke, or that it does not know */

    bool selected, sck, listening, miso;
    uint8_t command;
    uint32_t bits, shifted;
};

/* Takes the pins after a clock, and returns MISO, which is pulled up. */
bool flash_step(struct flash *flash, lcdsim_time now, const struct fpga_outputs *pins);

#endif

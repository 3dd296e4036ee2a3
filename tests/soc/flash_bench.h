/* Runs the run-time's settings code on the host, with the model of the flash behind it. */
#ifndef TESTS_FLASH_BENCH_H
#define TESTS_FLASH_BENCH_H

#include "cosim/board/spi_flash.h"

enum { PROGRAM_AT = 0x20000, AREA_AT = 0x60000, SECTOR = 4096, SECTORS = 16 };

extern struct flash_bench {
    struct spi_flash *flash;
    uint8_t *area; /* of the settings */
    lcdsim_time now;
    int erases[SECTORS], programs;

    int miso;             /* -1, or the byte that is read with no flash there */
    bool write_protected; /* programming and erasing do nothing */
    uint32_t worn;        /* the sectors in which a bit of every byte stays 0 */
} bench;

/* A cmocka set-up, which gives an erased flash, and its tear-down. */
int bench_open(void **state);
int bench_close(void **state);

/* Cuts the power at that moment of the save, counting from 0: there is one before and one after the
 * end of each command, and one in each pause. Returns false if the save was over by then. */
bool save_with_cut(const void *data, size_t size, int moment);

#endif

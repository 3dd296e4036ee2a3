/* A board, as its boards/NAME/board.mk describes it. */
#ifndef BOARD_BOARD_H
#define BOARD_BOARD_H

#include <stdint.h>

#include "cosim/command/words.h"

/* What goes with a family of FPGAs, as its boards/FAMILY.mk describes it. */
struct family {
    const char *name;
    const char *router, *router_variable, *packer, *packer_variable;
    const char *bitstream_name;
    bool carries_program; /* the bitstream's file is the flash's raw contents */
    bool takes_fast_cpu;
};

struct board {
    const char *name;
    const char *device; /* "" where there is no choice */
    struct family family;
    const char *constraints, *programmer;
    const char *serial_port_name; /* a pattern for /dev/serial/by-id, or "" */
    bool is_default;
    uint32_t flash_offset;
    uint32_t memory_bytes, memory_bytes_with_three; /* 0 if it has no pins for three panels */
    uint32_t fast_cpu_cache_bytes;                  /* by how much the fast CPU lowers those */
};

/* The boards' names, in order. */
struct words board_list(void);

/* The same as one text, for a message. */
const char *board_names(void);

/* The name of the board that a new project gets. */
const char *board_default(bool for_fast_cpu);

/* Either may be null. Dies, listing the choices, unless they name a board and a size of it. */
struct board board_named(const char *name, const char *device);

/* Dies unless its FPGA has room for the fast CPU. */
void board_check_fast_cpu(const struct board *board);

/* Runs `make` apart from any that started this command. Null-terminated arguments. */
int run_make(const char *folder, const char *const arguments[], int seconds, char **output);

#endif

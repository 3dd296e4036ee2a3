/* The Verilated lcdfb_soc, seen from C. Each configuration is a shared object that exports one
   `struct soc_shim` under the name SHIM_SYMBOL. */
#ifndef SHIM_SOC_H
#define SHIM_SOC_H

#include <stdbool.h>
#include <stddef.h>

#include "edges.h"

#define SHIM_SYMBOL "lcdfb_shim"

struct soc;

struct soc_inputs {
    uint32_t start_address, pins;
    uint8_t db, buttons;
    bool rst, uart_rx, flash_miso;
    bool watch_cpu; /* stop at every instruction and exception too */
};

/* A load or store, and two registers as they were at it. */
struct soc_access {
    uint32_t pc, sp, ra;
};

/* Those that can end a run of clocks, and what goes with them. */
struct soc_outputs {
    uint32_t panel; /* see edges.h */
    uint32_t pin_out, pin_oe;
    bool flash_cs_n, flash_sck, flash_mosi;
    bool sent, uart_rx_room, halted, wild, load_request, user_access;
    uint8_t sent_byte;
    uint16_t uart_bit_clocks;

    /* With wild or user_access, or as `halted` rises. Only the fast CPU gives sp and ra. */
    struct soc_access access;

    /* The pipeline's last stage: see rtl/soc/soc_cpu.v. */
    bool retiring, settled, exception;
    uint32_t pc, instruction, exception_cause;
};

/* How the program ended. */
struct soc_ending {
    uint32_t exit_status, trap_cause, trap_pc, trap_value, wild_address;
    bool trapped, wild, wild_is_store;
};

/* The design's own arrays, which may be read and written between clocks. */
struct soc_memories {
    uint32_t *ram, *rom, *registers;
    size_t ram_words, rom_words;
};

struct soc_shim {
    /* A build that traces writes the waveform to `wave`, and needs a file of its own to use. */
    struct soc *(*create)(uint32_t clk_hz, const char *wave, const char *scratch_file);
    void (*destroy)(struct soc *soc);

    /* Puts every register and memory back as configuration leaves it. */
    struct soc_memories (*configure)(struct soc *soc);

    /* Makes rising edges from number `edge` on, `count` at most. Stops after one that changes a
       pin or `halted`, or raises a strobe, and returns how many it made. */
    uint64_t (*run)(struct soc *soc, struct soc_inputs inputs, uint64_t edge, uint64_t count,
                    struct soc_outputs *outputs);

    /* Makes edges that no waveform shows, and gives the outputs after the last. */
    void (*run_bare)(struct soc *soc, struct soc_inputs inputs, uint64_t count,
                     struct soc_outputs *outputs);

    /* To be called when the memories have been written behind the CPU's back. */
    void (*empty_caches)(struct soc *soc);

    struct soc_ending (*ending)(struct soc *soc);

    /* The low half of the core's STATUS, or -1 if the design has no core. For the end of a run. */
    int (*panel_status)(struct soc *soc);
};

#endif

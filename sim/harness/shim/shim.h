/* The Verilated lcdfb_soc, seen from C. Each configuration is a shared object that exports one
   `struct shim` under the name SHIM_SYMBOL. */
#ifndef HARNESS_SHIM_H
#define HARNESS_SHIM_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define SHIM_SYMBOL "lcdfb_shim"

struct soc;

struct soc_inputs {
    uint32_t start_address;
    uint8_t db;
    bool rst, uart_rx;
};

/* Those that can end a run of clocks, and what goes with them. */
struct soc_outputs {
    uint8_t ctl, db;
    bool db_oe, shifter_dir, shifter_oe_n, led;
    bool pins_changed; /* one of the above, at the last edge */
    bool sent, uart_rx_room, halted, wild;
    uint8_t sent_byte;
};

/* Where the program is, and how it ended. */
struct soc_state {
    uint32_t pc, sp, ra;
    const uint32_t *ram;
    size_t ram_words;
    uint32_t exit_status, trap_cause, trap_pc, trap_value, wild_address;
    bool trapped, wild, wild_is_store;
};

struct shim {
    /* `wave` is the file for the waveform, in a build that traces. */
    struct soc *(*create)(const char *wave, uint32_t clk_hz);
    void (*destroy)(struct soc *soc);

    /* Puts every register and memory back as configuration leaves it. Returns the program RAM. */
    uint32_t *(*configure)(struct soc *soc, size_t *ram_words);

    /* Makes rising edges from number `edge` on, `count` at most. Stops after one that changes a
       pin or raises sent, halted or wild, and returns how many it made. */
    uint64_t (*run)(struct soc *soc, struct soc_inputs inputs, uint64_t edge, uint64_t count,
                    struct soc_outputs *outputs);

    /* Makes edges that nobody watches and no waveform shows. */
    void (*run_bare)(struct soc *soc, struct soc_inputs inputs, uint64_t count);

    /* Ends a run. It takes a few unwatched clocks, to get the pc and registers of one moment. */
    void (*finish)(struct soc *soc, struct soc_state *state);
};

/* Each edge's time is worked out afresh, in picoseconds, so that rounding never adds up. */
static inline int64_t edge_time(uint64_t edge, uint32_t clk_hz)
{
    return (int64_t)((unsigned __int128)edge * 1000000000000 / clk_hz);
}

static inline uint64_t first_edge_from(int64_t time, uint32_t clk_hz)
{
    return (uint64_t)(((unsigned __int128)time * clk_hz + 999999999999) / 1000000000000);
}

#endif

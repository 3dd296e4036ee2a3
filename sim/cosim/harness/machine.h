/* A board that runs a program. There are two kinds: exact.h simulates the whole SoC clock by clock,
   and sim/cosim/fast only its display core. All else knows them by this interface. */
#ifndef HARNESS_MACHINE_H
#define HARNESS_MACHINE_H

#include <lcdsim.h>

#include "cosim/board/spi_flash.h"
#include "cosim/board/surroundings.h"
#include "image.h"
#include "shim/soc.h"

enum { REGISTER_RA = 1, REGISTER_SP = 2, REGISTER_PC = 32 };
enum { LOADER_BAUD = 1000000 };  /* lcdfb_soc's default */
#define FIRST_KEY_TIME LCDSIM_MS /* so that a program can set the rate first */

/* With a key: it is sent at LOADER_BAUD, whatever the UART's rate. */
enum { KEY_AT_LOADER_RATE = 0x100 };

/* The far end of the UART. */
struct console {
    void *context;
    /* A byte, or -1 if none waits. Without `room`, the SoC's queue is about to overflow. */
    int (*next_key)(void *context, bool room);
    void (*show)(void *context, uint8_t byte);
};

struct machine_parts {
    const struct image *image;
    const uint32_t *boot_rom; /* ROM_WORDS */
    uint32_t clk_hz;
    uint64_t seed; /* of the RAM's contents at power-on */
    bool has_user, has_loader, has_fast_cpu;
    struct lcdsim *model;
    struct surroundings *around;
    struct spi_flash *flash;
    struct console console;

    /* If not null, gets the clocks spent at each word of RAM, and in one more those elsewhere. */
    uint64_t *profile;
};

enum machine_stop {
    MACHINE_ON_TIME,
    MACHINE_ENDED, /* by exit, a trap or a wild address. After an exit it can go on, idle */
    MACHINE_AT_BREAKPOINT,
    MACHINE_AT_EXCEPTION,
};

/* Where a debugger wants the program stopped: before the instruction at any of these addresses, and
   at any exception. */
struct breakpoints {
    const uint32_t *addresses;
    size_t count;
    bool anywhere; /* also as soon as can be */
};

struct cpu_state {
    uint32_t registers[REGISTER_PC + 1];
    uint32_t *ram; /* RAM_WORDS */
    uint32_t exception_cause;
    struct soc_ending ending;
};

struct machine;

struct machine_kind {
    /* Takes up whatever has been done to the parts since the last call. */
    enum machine_stop (*run_until)(struct machine *machine, lcdsim_time time);

    struct soc_ending (*ending)(struct machine *machine);

    /* May take a few clocks, unless the machine has stopped for a debugger. */
    void (*inspect)(struct machine *machine, struct cpu_state *state);

    /* For the end of a run: the CPU goes a few instructions further, and no part sees it. */
    void (*slip)(struct machine *machine);

    /* The low half of the core's STATUS, or -1. For the end of a run, before the two above. */
    int (*panel_status)(struct machine *machine);

    /* For a debugger. Null leaves no breakpoints, and the addresses must last. A change that cannot
     * be made returns false. */
    void (*set_breakpoints)(struct machine *machine, const struct breakpoints *breakpoints);
    bool (*set_register)(struct machine *machine, int number, uint32_t value);
    void (*write_ram)(struct machine *machine, uint32_t offset, const uint8_t *bytes, size_t size);

    /* Frees it. False if something that it had to measure is void. */
    bool (*close)(struct machine *machine);
};

struct machine {
    const struct machine_kind *kind;
    struct machine_parts parts;
    lcdsim_time now;
    uint32_t baud;
    uint32_t pins; /* the general-purpose pins' levels */
    bool reloaded; /* the loader has had the RAM, so the image may not be what runs */
};

/* What the two kinds share. */

/* The first edge at or after a time, which may be LCDSIM_NEVER. */
uint64_t machine_edge_for(lcdsim_time time, uint32_t clk_hz);

/* Gives the panel a shim's word of pins, and returns what its data bus reads. */
uint8_t machine_drive_panel(const struct machine *machine, lcdsim_time now, uint32_t pins);

void machine_note_load_request(struct machine *machine, lcdsim_time now);

static inline uint32_t machine_loader_bit_clocks(const struct machine *machine)
{
    return (machine->parts.clk_hz + LOADER_BAUD / 2) / LOADER_BAUD;
}

static inline void machine_profile(const struct machine *machine, uint32_t pc, uint64_t clocks)
{
    machine->parts.profile[pc - RAM_START < RAM_BYTES ? (pc - RAM_START) / 4 : RAM_WORDS] += clocks;
}

static inline uint64_t earlier(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

#endif

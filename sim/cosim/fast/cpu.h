/* Unicorn, kept to what the SoC's CPU does. It is looked at before every instruction, to count the
   clocks and to take the traps that it would not. */
#ifndef FAST_CPU_H
#define FAST_CPU_H

#include "access.h"
#include "cosim/harness/machine.h"
#include "csr.h"
#include "pipeline.h"

struct cpu_bus {
    void *context;
    /* Called when `clock` has reached `horizon`, to move that on. False stops the CPU. */
    bool (*catch_up)(void *context);
    /* Outside the memories. It may add to `clock`. */
    bool (*reaches)(void *context, uint32_t address, bool write);
    void (*access)(void *context, struct access *access);
};

enum cpu_stop { CPU_STOPPED, CPU_AT_WILD_ADDRESS, CPU_AT_BREAKPOINT, CPU_AT_EXCEPTION };

struct cpu {
    /* Set by the caller. */
    const struct machine *machine;
    struct cpu_bus bus;
    uint64_t clock, horizon;
    bool debugged;
    struct breakpoints breakpoints;

    struct csrs csrs;
    uint32_t *ram;
    uint32_t pc;      /* of the next instruction, while it is stopped */
    uint32_t last_pc; /* of the one under way, or the last */
    struct access wild;
    uint32_t cause, value; /* of an exception */

    struct uc_struct *emulator;
    uint32_t *rom;
    struct pipeline pipeline;
    uint64_t profiled;
    enum { GOING, TO_STOP, TO_WILD, TO_BREAK, TO_EXCEPTION, TO_INTERRUPT, TO_SYSTEM } turn;
    bool exception_shown;
};

/* Power-on fills the memories too; a restart leaves them. */
void cpu_power_on(struct cpu *cpu);
void cpu_restart(struct cpu *cpu, uint32_t address);
void cpu_close(struct cpu *cpu);

enum cpu_stop cpu_run(struct cpu *cpu);

/* Numbered as in machine.h. */
uint32_t cpu_register(const struct cpu *cpu, uint32_t number);
void cpu_set_register(struct cpu *cpu, uint32_t number, uint32_t value);
void cpu_write_ram(struct cpu *cpu, uint32_t offset, const uint8_t *bytes, size_t size);

#endif

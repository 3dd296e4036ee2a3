/* The control registers as both CPUs have them: Unicorn's differ, and it takes no interrupts. */
#ifndef FAST_CSR_H
#define FAST_CSR_H

#include <stdbool.h>
#include <stdint.h>

/* Starts zeroed. */
struct csrs {
    uint32_t mstatus, mie, mtvec, mepc, mcause, mtval;
    uint32_t irq_mask, irq_lines;
};

#define CAUSE_INTERRUPT UINT32_C(0x8000000B)

bool csr_wants_interrupt(const struct csrs *csrs);

/* Each returns where the program goes on. */
uint32_t csr_trap(struct csrs *csrs, uint32_t pc, uint32_t cause, uint32_t value);
uint32_t csr_return(struct csrs *csrs);

/* Carries out csrrw and its kin, with the value of rs1. Returns what goes to rd. */
uint32_t csr_exchange(struct csrs *csrs, uint32_t instruction, uint32_t source);

#endif

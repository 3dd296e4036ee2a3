#include "csr.h"

#include "cosim/harness/rv32.h"

enum { MSTATUS = 0x300, MIE = 0x304, MTVEC = 0x305, MEPC = 0x341, MCAUSE, MTVAL, MIP };
enum { IRQ_MASK = 0xBC0, IRQ_PENDING = 0xFC0 };
enum { ENABLED = 0x8, WAS_ENABLED = 0x80, WAS_MACHINE_MODE = 0x1800, EXTERNAL = 0x800 };

bool csr_wants_interrupt(const struct csrs *csrs)
{
    return csrs->irq_lines & csrs->irq_mask && csrs->mstatus & ENABLED && csrs->mie & EXTERNAL;
}

uint32_t csr_trap(struct csrs *csrs, uint32_t pc, uint32_t cause, uint32_t value)
{
    csrs->mstatus = WAS_MACHINE_MODE | (csrs->mstatus & ENABLED ? WAS_ENABLED : 0);
    csrs->mepc = pc;
    csrs->mcause = cause;
    if (cause != CAUSE_INTERRUPT)
        csrs->mtval = value;
    return csrs->mtvec & ~3u;
}

uint32_t csr_return(struct csrs *csrs)
{
    csrs->mstatus = WAS_ENABLED | (csrs->mstatus & WAS_ENABLED ? ENABLED : 0);
    return csrs->mepc & ~3u;
}

/* Returns the old value. */
static uint32_t change(uint32_t *csr, uint32_t writable, uint32_t instruction, uint32_t source)
{
    enum { WRITE = 1, SET, CLEAR, IMMEDIATE };
    uint32_t before = *csr, kind = RV32_FUNCT3(instruction);
    uint32_t bits = kind & IMMEDIATE ? RV32_RS1(instruction) : source;
    kind &= ~(uint32_t)IMMEDIATE;
    *csr = (kind == WRITE ? bits : kind == SET ? before | bits : before & ~bits) & writable;
    return before;
}

uint32_t csr_exchange(struct csrs *csrs, uint32_t instruction, uint32_t source)
{
    switch (instruction >> 20) {
    case MSTATUS:
        return change(&csrs->mstatus, ENABLED | WAS_ENABLED | WAS_MACHINE_MODE, instruction,
                      source);
    case MIE:
        return change(&csrs->mie, 0x888, instruction, source);
    case MEPC:
        return change(&csrs->mepc, UINT32_MAX, instruction, source);
    case IRQ_MASK:
        return change(&csrs->irq_mask, UINT32_MAX, instruction, source);
    case MTVEC: /* it cannot be read */
        change(&csrs->mtvec, UINT32_MAX, instruction, source);
        return 0;
    case MCAUSE:
        return csrs->mcause;
    case MTVAL:
        return csrs->mtval;
    case MIP:
        return csrs->irq_lines & csrs->irq_mask ? EXTERNAL : 0;
    case IRQ_PENDING:
        return csrs->irq_lines & csrs->irq_mask;
    default:
        return 0;
    }
}

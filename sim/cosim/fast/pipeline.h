/* What this VexRiscv makes of an instruction: whether it has it, and about how long it takes. */
#ifndef FAST_PIPELINE_H
#define FAST_PIPELINE_H

#include "cosim/harness/rv32.h"

/* In clocks, as measured in the exact mode. There is no bypass and no barrel shifter. */
enum { FETCH_CLOCKS = 2, RESULT_CLOCKS = 5, JUMP_CLOCKS = 4, ACCESS_CLOCKS = 1, TRAP_CLOCKS = 10 };

/* The emulator also multiplies, divides and more, which a board would not. */
static inline bool pipeline_has(uint32_t word)
{
    uint32_t kind = RV32_FUNCT3(word), variant = RV32_FUNCT7(word);
    bool is_plain = variant == 0 || (variant == 0x20 && (kind == 0 || kind == 5));
    switch (RV32_OPCODE(word)) {
    case RV32_LUI:
    case RV32_AUIPC:
    case RV32_JAL:
        return true;
    case RV32_JALR:
        return kind == 0;
    case RV32_BRANCH:
        return kind != 2 && kind != 3;
    case RV32_LOAD:
        return kind % 4 != 3 && kind != 6;
    case RV32_STORE:
        return kind < 3;
    case RV32_OP_IMMEDIATE:
        return kind % 4 != 1 || is_plain;
    case RV32_OP:
        return is_plain;
    case RV32_FENCE:
        return kind < 2;
    case RV32_SYSTEM:
        return kind % 4 != 0 || word == RV32_ECALL || word == RV32_MRET || word == RV32_WFI;
    default:
        return false;
    }
}

static inline bool pipeline_is_shift(uint32_t word)
{
    return (RV32_OPCODE(word) == RV32_OP || RV32_OPCODE(word) == RV32_OP_IMMEDIATE) &&
           RV32_FUNCT3(word) % 4 == 1;
}

/* `ready` has the clock from which each register can be read. Returns when the next instruction
   can start, if this one can at `clock` and holds the pipeline for `stall` more than usual. */
static inline uint64_t pipeline_issue(uint64_t ready[32], uint64_t clock, uint32_t word,
                                      uint32_t stall)
{
    uint32_t opcode = RV32_OPCODE(word);
    bool has_result = opcode != RV32_STORE && opcode != RV32_BRANCH;
    bool has_first = opcode != RV32_LUI && opcode != RV32_AUIPC && opcode != RV32_JAL;
    if (has_first && ready[RV32_RS1(word)] > clock)
        clock = ready[RV32_RS1(word)];
    if ((opcode == RV32_OP || !has_result) && ready[RV32_RS2(word)] > clock)
        clock = ready[RV32_RS2(word)];
    if (has_result && RV32_RD(word))
        ready[RV32_RD(word)] = clock + stall + RESULT_CLOCKS;
    return clock + stall + FETCH_CLOCKS;
}

#endif

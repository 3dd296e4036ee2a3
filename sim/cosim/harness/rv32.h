/* The fields of an RV32IM instruction. */
#ifndef HARNESS_RV32_H
#define HARNESS_RV32_H

#include <stdbool.h>
#include <stdint.h>

enum rv32_opcode {
    RV32_LOAD = 0x03,
    RV32_FENCE = 0x0F,
    RV32_OP_IMMEDIATE = 0x13,
    RV32_AUIPC = 0x17,
    RV32_STORE = 0x23,
    RV32_OP = 0x33,
    RV32_LUI = 0x37,
    RV32_BRANCH = 0x63,
    RV32_JALR = 0x67,
    RV32_JAL = 0x6F,
    RV32_SYSTEM = 0x73,
};

enum { RV32_ECALL = 0x73, RV32_EBREAK = 0x100073, RV32_WFI = 0x10500073, RV32_MRET = 0x30200073 };

enum rv32_cause {
    RV32_MISALIGNED_JUMP,
    RV32_WILD_JUMP,
    RV32_ILLEGAL,
    RV32_MISALIGNED_LOAD = 4,
    RV32_MISALIGNED_STORE = 6,
    RV32_SYSTEM_CALL = 11,
};

#define RV32_OPCODE(word) ((word)&0x7F)
#define RV32_RD(word)     ((word) >> 7 & 31)
#define RV32_FUNCT3(word) ((word) >> 12 & 7)
#define RV32_RS1(word)    ((word) >> 15 & 31)
#define RV32_RS2(word)    ((word) >> 20 & 31)
#define RV32_FUNCT7(word) ((word) >> 25)

static inline int32_t rv32_immediate(uint32_t word)
{
    return (int32_t)(word >> 20 ^ 0x800) - 0x800;
}

static inline int32_t rv32_store_offset(uint32_t word)
{
    return (rv32_immediate(word) & ~31) | (int32_t)RV32_RD(word);
}

static inline int32_t rv32_branch_offset(uint32_t word)
{
    return (int32_t)((word >> 7 & 0x1E) + (word >> 20 & 0x7E0) + (word << 4 & 0x800)) -
           (int32_t)(word >> 19 & 0x1000);
}

static inline int32_t rv32_jal_offset(uint32_t word)
{
    return (int32_t)((word >> 20 & 0x7FE) + (word >> 9 & 0x800) + (word & 0xFF000)) -
           (int32_t)(word >> 11 & 0x100000);
}

static inline bool rv32_branches(uint32_t word, uint32_t first, uint32_t second)
{
    enum { INVERTED = 1, UNSIGNED = 2, LESS = 4 };
    uint32_t test = RV32_FUNCT3(word);
    bool less = test & UNSIGNED ? first < second : (int32_t)first < (int32_t)second;
    return (test & LESS ? less : first == second) != (test & INVERTED);
}

static inline bool rv32_multiplies_or_divides(uint32_t word)
{
    return RV32_OPCODE(word) == RV32_OP && RV32_FUNCT7(word) == 1;
}

/* jal zero, offset */
static inline uint32_t rv32_jump(int32_t offset)
{
    uint32_t bits = (uint32_t)offset;
    return (bits & 0x100000) << 11 | (bits & 0x7FE) << 20 | (bits & 0x800) << 9 | (bits & 0xFF000) |
           RV32_JAL;
}

#endif

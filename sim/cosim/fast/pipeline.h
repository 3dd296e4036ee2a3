/* What each CPU makes of an instruction: whether it has it, and about how long it takes. */
#ifndef FAST_PIPELINE_H
#define FAST_PIPELINE_H

#include "cosim/harness/rv32.h"

enum { TRAP_CLOCKS = 10 };
enum { CACHE_LINES = 128, CACHE_LINE_BYTES = 32 };

/* Starts zeroed, but for `fast`. */
struct pipeline {
    bool fast;
    uint64_t ready[32];   /* the clock from which each register can be read */
    uint32_t straight_on; /* the next pc, but for a jump */
    uint32_t last_word;
    uint32_t code_lines[CACHE_LINES], data_lines[CACHE_LINES]; /* what the caches hold */
};

/* An instruction that is about to be carried out. */
struct instruction {
    uint32_t pc, word;
    uint32_t operand; /* the address of a load or store, or the distance of a shift */
};

static inline bool pipeline_is_shift(uint32_t word)
{
    return (RV32_OPCODE(word) == RV32_OP || RV32_OPCODE(word) == RV32_OP_IMMEDIATE) &&
           RV32_FUNCT3(word) % 4 == 1 && !rv32_multiplies_or_divides(word);
}

/* The emulator has more extensions than either CPU. */
static inline bool pipeline_has(const struct pipeline *pipeline, uint32_t word)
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
        return is_plain || (pipeline->fast && rv32_multiplies_or_divides(word));
    case RV32_FENCE:
        return kind < 2;
    case RV32_SYSTEM:
        return kind % 4 != 0 || word == RV32_ECALL || word == RV32_MRET || word == RV32_WFI;
    default:
        return false;
    }
}

/* In clocks, as measured in the exact mode. */
struct cost {
    uint32_t fetch;  /* before the instruction can start */
    uint32_t busy;   /* from its start until the next can */
    uint32_t result; /* from then until one that needs its result can */
};

/* No bypass, no branch prediction and no barrel shifter. */
static inline struct cost small_cpu_cost(const struct pipeline *pipeline, struct instruction next)
{
    enum { JUMP = 4, USUAL = 2, ACCESS = 3, RESULT = 3 };
    struct cost cost = {next.pc != pipeline->straight_on ? JUMP : 0, USUAL, RESULT};
    if (RV32_OPCODE(next.word) == RV32_LOAD || RV32_OPCODE(next.word) == RV32_STORE)
        cost.busy = ACCESS;
    else if (pipeline_is_shift(next.word) && next.operand > 0)
        cost.busy += next.operand - 1;
    return cost;
}

/* Direct-mapped. Afterwards the cache holds that address. */
static inline bool cache_misses(uint32_t lines[CACHE_LINES], uint32_t address)
{
    uint32_t line = address / CACHE_LINE_BYTES, held = lines[line % CACHE_LINES];
    lines[line % CACHE_LINES] = line;
    return held != line;
}

/* It predicts that a jal, and a branch backward, are taken. */
static inline struct cost fast_cpu_cost(struct pipeline *pipeline, struct instruction next)
{
    enum { PREDICTED = 1, MISPREDICTED = 4, CODE_MISS = 21, DATA_MISS = 24, DEVICE_LOAD = 4 };
    enum { BUS_WRITE = 2, DIVIDE = 34, SHIFT_RESULT = 1, LATE_RESULT = 2, DIVIDES = 4 };
    uint32_t last = pipeline->last_word;
    bool jumped = next.pc != pipeline->straight_on;
    bool predicted = RV32_OPCODE(last) == RV32_JAL ||
                     (RV32_OPCODE(last) == RV32_BRANCH && rv32_branch_offset(last) < 0);
    struct cost cost = {jumped != predicted ? MISPREDICTED : jumped ? PREDICTED : 0, 1, 0};
    if (cache_misses(pipeline->code_lines, next.pc))
        cost.fetch += CODE_MISS;

    if (RV32_OPCODE(next.word) == RV32_LOAD) {
        cost.result = LATE_RESULT;
        if (next.operand >> 31)
            cost.busy = DEVICE_LOAD;
        else if (cache_misses(pipeline->data_lines, next.operand))
            cost.busy = DATA_MISS;
    } else if (RV32_OPCODE(next.word) == RV32_STORE && RV32_OPCODE(last) == RV32_STORE) {
        cost.busy = BUS_WRITE; /* a store waits only for the one before */
    } else if (rv32_multiplies_or_divides(next.word)) {
        cost.result = LATE_RESULT;
        cost.busy = RV32_FUNCT3(next.word) & DIVIDES ? DIVIDE : 1;
    } else if (pipeline_is_shift(next.word)) {
        cost.result = SHIFT_RESULT;
    }
    return cost;
}

/* Returns when the instruction after this one can start, if the one before is over at `clock`. */
static inline uint64_t pipeline_issue(struct pipeline *pipeline, uint64_t clock,
                                      struct instruction next)
{
    struct cost cost =
        pipeline->fast ? fast_cpu_cost(pipeline, next) : small_cpu_cost(pipeline, next);
    uint64_t *ready = pipeline->ready;
    uint32_t word = next.word, opcode = RV32_OPCODE(word);
    bool has_result = opcode != RV32_STORE && opcode != RV32_BRANCH;
    bool has_first = opcode != RV32_LUI && opcode != RV32_AUIPC && opcode != RV32_JAL;

    clock += cost.fetch;
    if (has_first && ready[RV32_RS1(word)] > clock)
        clock = ready[RV32_RS1(word)];
    if ((opcode == RV32_OP || !has_result) && ready[RV32_RS2(word)] > clock)
        clock = ready[RV32_RS2(word)];
    clock += cost.busy;
    if (has_result && RV32_RD(word))
        ready[RV32_RD(word)] = clock + cost.result;
    pipeline->straight_on = next.pc + 4;
    pipeline->last_word = word;
    return clock;
}

#endif

/* Walks up a stopped program's calls, by reading each function's prologue. That needs no frame
   pointer and no debug data, which the C library lacks. */
#ifndef HARNESS_UNWIND_H
#define HARNESS_UNWIND_H

#include "machine.h"

struct frame {
    uint32_t pc;
    uint32_t sp, ra; /* 0 if unknown */
};

/* Moves to the instruction that called this frame's function. False if that cannot be told. */
bool unwind(const struct image *image, const struct cpu_state *state, struct frame *frame);

#endif

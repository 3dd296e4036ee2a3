/* What a program's ELF file says about an address. An image of all zeros says nothing. */
#ifndef HARNESS_SYMBOLS_H
#define HARNESS_SYMBOLS_H

#include "image.h"

struct function {
    const char *name; /* null if no function holds the address */
    uint32_t start, size;
};

struct function function_at(const struct image *image, uint32_t address);

/* A C++ name as its source has it. Any other comes back as it is, and so does null. */
const char *demangled(const char *name);

/* "/home/me/app.c:12", or null if that is not known. */
const char *source_line_at(const struct image *image, uint32_t address);

/* Whether any of the program was compiled for RV32IM. */
bool needs_fast_cpu(const struct image *image);

#endif

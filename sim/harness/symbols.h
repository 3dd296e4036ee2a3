/* What a program's ELF file says about an address. */
#ifndef HARNESS_SYMBOLS_H
#define HARNESS_SYMBOLS_H

#include "image.h"

struct function {
    const char *name; /* null if no function holds the address */
    uint32_t start;
};

struct function function_at(const struct image *image, uint32_t address);

/* "/home/me/app.c:12", or null if that is not known. */
const char *source_line_at(const struct image *image, uint32_t address);

#endif

/* A compiled program, read from its ELF file, and a SoC about to run it. */
#ifndef HARNESS_IMAGE_H
#define HARNESS_IMAGE_H

#include "shim/shim.h"

#define RAM_START UINT32_C(0x40000000)

struct image {
    const char *path;
    const uint8_t *file;
    size_t size;
    uint32_t entry;
    uint32_t ram_needed;
};

/* Dies, naming the cause, unless the file is a whole program for this SoC. */
struct image image_read(const char *path);

/* Configures the SoC, fills its RAM with seeded noise and the program, and resets it. Returns the
   inputs with which it goes on. */
struct soc_inputs image_start(const struct image *image, const struct shim *shim, struct soc *soc,
                              uint64_t seed);

#endif

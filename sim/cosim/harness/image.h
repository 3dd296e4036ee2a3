/* A compiled program, read from its ELF file. */
#ifndef HARNESS_IMAGE_H
#define HARNESS_IMAGE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* The simulated SoC's memory map. */
#define ROM_START  UINT32_C(0x20000000)
#define RAM_START  UINT32_C(0x40000000)
#define USER_START UINT32_C(0xA0000000)
enum { ROM_BYTES = 2 << 10, RAM_BYTES = 128 << 10, USER_BYTES = 64 << 10 };
enum { ROM_WORDS = ROM_BYTES / 4, RAM_WORDS = RAM_BYTES / 4 };

struct image {
    const char *path;
    const uint8_t *file;
    size_t size;
    uint32_t entry;
    uint32_t ram_needed;
};

/* Dies, naming the cause, unless the file is a whole program for this SoC. */
struct image image_read(const char *path);

/* Fills the RAM with seeded noise and the program. Dies if that does not fit. */
void image_load(const struct image *image, uint32_t ram[RAM_WORDS], uint64_t seed);

#endif

/* Boot images (sw/boot/image.h) on the host: making one, and checking one. */
#ifndef BOARD_BOOT_IMAGE_H
#define BOARD_BOOT_IMAGE_H

#include "boot/image.h"
#include "sim/program.h"

struct boot_image {
    const uint8_t *bytes; /* the header, then the program */
    size_t size;
    uint32_t ram_needed;
    bool needs_fast_cpu;
};

/* Takes sources, an ELF or a ready image. Dies, naming the cause, unless the result is sound. */
struct boot_image boot_image_of(const struct program *program);

/* For an image that is too large for that RAM: by how much, and what to try. */
const char *boot_image_excess(const struct boot_image *image, uint32_t memory_bytes);

#endif

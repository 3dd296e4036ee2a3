/* The parts of the boot ROM. It has no variables but those on its stack. */
#ifndef BOOT_H
#define BOOT_H

#include "../soc/runtime/machine.h"
#include "image.h"

/* An image on its way into RAM, from either source. */
struct arrival {
    struct image_header header;
    uint32_t received;
    enum image_verdict verdict;
};

static inline void arrival_begin(struct arrival *arrival)
{
    arrival->received = 0;
    arrival->verdict = IMAGE_GOOD;
}

/* Nothing is stored outside the RAM that a checked header names. */
void arrival_take(struct arrival *arrival, uint8_t byte);
void arrival_end(struct arrival *arrival);

uint32_t crc32(const void *bytes, uint32_t size);

void read_flash(struct arrival *arrival);

/* Returns once a good image has arrived. */
void serve_host(struct arrival *arrival);

#endif

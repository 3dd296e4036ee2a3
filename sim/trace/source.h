/* The bytes of a file, read once, and unpacked on the way if it is gzipped. */
#ifndef LCDSIM_SOURCE_H
#define LCDSIM_SOURCE_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

#define SOURCE_BLOCK 16384

struct source {
    FILE *file;
    const char *problem;     /* why the bytes ended early, or null */
    const uint8_t *at, *end; /* those of `block` that have not been taken */
    uint8_t block[SOURCE_BLOCK];
    struct gunzip *gunzip;
};

/* Reads the first block, which the caller may look at. */
void lcdsim_source_open(struct source *source, FILE *file);
void lcdsim_source_close(struct source *source);

/* Replaces the block. False at the end, or on a problem. */
bool lcdsim_source_refill(struct source *source);

bool lcdsim_source_begins(const struct source *source, const char *bytes, size_t count);

static inline int source_take(struct source *source)
{
    return source->at < source->end || lcdsim_source_refill(source) ? *source->at++ : EOF;
}

/* The most text that so many packed bytes may stand for. Real captures pack some tens to one, and a
 * file that is made to unpack without end a thousand to one. */
static inline uint64_t most_unpacked(uint64_t packed)
{
    return (UINT64_C(64) << 20) + 100 * packed;
}

#endif

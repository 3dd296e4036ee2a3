/* The words of a VCD file, for vcd_header.c and vcd_values.c. */
#ifndef LCDSIM_VCD_H
#define LCDSIM_VCD_H

#include "trace/reader.h"

/* Puts the next word in reader->text; of a very long one, its first character and its end. False
 * at the end of the file. */
bool lcdsim_vcd_word(struct reader *reader);

/* Reads up to $end, and joins as many words as fit in `text`. */
bool lcdsim_vcd_section(struct reader *reader, char *text, size_t size);

/* A variable's identifier code as a number (FNV-1a). */
static inline uint64_t vcd_key(const char *code)
{
    uint64_t key = UINT64_C(0xcbf29ce484222325);
    for (; *code; code++)
        key = (key ^ (uint8_t)*code) * UINT64_C(0x100000001b3);
    return key;
}

static inline int vcd_compare_keys(const void *a, const void *b)
{
    uint64_t first = *(const uint64_t *)a, second = *(const uint64_t *)b;
    return (first > second) - (first < second);
}

#endif

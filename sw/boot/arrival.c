/* Checks an image as it arrives, and puts it in RAM. */
#include "boot.h"
#include "protocol.h"

/* Half a byte at a time: a table for whole bytes would fill half the ROM. */
#define BIT(crc)    ((crc) >> 1 ^ ((crc)&1) * 0xedb88320u)
#define NIBBLE(crc) BIT(BIT(BIT(BIT(crc))))
#define FOUR(first) NIBBLE(first), NIBBLE(first + 1), NIBBLE(first + 2), NIBBLE(first + 3)

uint32_t crc32(const void *bytes, uint32_t size)
{
    static const uint32_t table[16] = {FOUR(0u), FOUR(4u), FOUR(8u), FOUR(12u)};
    uint32_t crc = ~0u;

    for (const uint8_t *byte = bytes; size--; byte++) {
        crc ^= *byte;
        crc = crc >> 4 ^ table[crc & 15];
        crc = crc >> 4 ^ table[crc & 15];
    }
    return ~crc;
}

static enum image_verdict judge(const struct image_header *header)
{
    if (header->magic != IMAGE_MAGIC)
        return IMAGE_ABSENT;
    if (header->version == IMAGE_VERSION_FOR_FAST_CPU) {
        if (!(IO->build & IO_BUILD_FAST_CPU))
            return IMAGE_FOR_FAST_CPU;
    } else if (header->version != IMAGE_VERSION) {
        return IMAGE_OTHER_VERSION;
    }
    if (crc32(header, sizeof *header) != CRC_RESIDUE || header->address < IMAGE_LOWEST_ADDRESS ||
        header->end < header->address || header->end - header->address < header->size ||
        header->entry - header->address >= header->size)
        return IMAGE_DAMAGED;
    return header->end - RAM_START > IO->memory_bytes ? IMAGE_TOO_LARGE : IMAGE_GOOD;
}

void arrival_take(struct arrival *arrival, uint8_t byte)
{
    struct image_header *header = &arrival->header;
    uint32_t at = arrival->received++;

    if (arrival->verdict != IMAGE_GOOD)
        return;
    if (at < sizeof *header) {
        ((uint8_t *)header)[at] = byte;
        if (at == sizeof *header - 1)
            arrival->verdict = judge(header);
    } else if (at - sizeof *header < header->size) {
        ((uint8_t *)(uintptr_t)header->address)[at - sizeof *header] = byte;
    } else {
        arrival->verdict = IMAGE_DAMAGED;
    }
}

/* The CRC is taken from RAM, so it covers the memory as well as the journey. */
void arrival_end(struct arrival *arrival)
{
    const struct image_header *header = &arrival->header;

    if (arrival->verdict != IMAGE_GOOD)
        return;
    if (arrival->received < sizeof *header || arrival->received - sizeof *header < header->size)
        arrival->verdict = IMAGE_TRUNCATED;
    else if (crc32((const void *)(uintptr_t)header->address, header->size) != header->program_crc)
        arrival->verdict = IMAGE_DAMAGED;
}

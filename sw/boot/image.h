/* A boot image: this header, then `size` bytes of program. Everything is little-endian, and both
 * checks are the CRC-32 of zlib and Ethernet. */
#ifndef BOOT_IMAGE_H
#define BOOT_IMAGE_H

#include <stdint.h>

#define IMAGE_MAGIC   0x6266636cu /* "lcfb" */
#define IMAGE_VERSION 1u

/* The same format, holding RV32IM. It is a version so that every boot ROM without that refuses it.
 */
#define IMAGE_VERSION_FOR_FAST_CPU 0x10001u

/* The boot ROM works in the first bytes of RAM, which a program keeps for its stack. */
#define IMAGE_LOWEST_ADDRESS 0x40000800u

struct image_header {
    uint32_t magic;
    uint32_t version; /* these two keep their place in every later version */
    uint32_t address;
    uint32_t size;
    uint32_t entry;
    uint32_t end; /* of the RAM that the program needs, zeroed variables included */
    uint32_t program_crc;
    uint32_t header_crc; /* of the fields above */
};

enum image_verdict {
    IMAGE_GOOD, /* so far */
    IMAGE_ABSENT,
    IMAGE_OTHER_VERSION,
    IMAGE_DAMAGED,
    IMAGE_TRUNCATED,
    IMAGE_TOO_LARGE,
    IMAGE_FOR_FAST_CPU,
};

#endif

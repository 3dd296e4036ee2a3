/* A flash's bytes, and the file that keeps them. */
#ifndef BOARD_FLASH_STORE_H
#define BOARD_FLASH_STORE_H

#include <lcdsim/base.h>

enum { FLASH_STORE_ERASED = 0xFF };

struct flash_store {
    uint8_t *bytes;
    size_t size;
    char *path; /* null without a file */
    int file;
    int failure; /* the errno of the first write that failed */
};

/* `size` is that of a new one. */
bool flash_store_open(struct flash_store *store, const char *path, size_t size,
                      struct lcdsim_error *error);
bool flash_store_close(struct flash_store *store, struct lcdsim_error *error);

uint8_t *flash_store_bytes(struct flash_store *store);

/* Writes those bytes to the file. */
void flash_store_keep(struct flash_store *store, size_t start, size_t count);

#endif

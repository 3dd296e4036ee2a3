/* A SPI flash of Winbond's W25QxxJV family, with its typical times: reading, programming, erasing,
 * the first status register, the JEDEC ID and deep power-down. */
#ifndef BOARD_SPI_FLASH_H
#define BOARD_SPI_FLASH_H

#include <lcdsim/base.h>

enum { SPI_FLASH_BYTES = 4 << 20 }; /* of a new one */

struct spi_flash;

/* The flash is the file at `path`, which is created erased if it is missing or empty, and must
 * otherwise have 1, 2, 4, 8 or 16 MiB. With a null path it is erased, and kept nowhere. */
struct spi_flash *spi_flash_open(const char *path, uint64_t seed, struct lcdsim_error *error);

/* Cuts the power and frees it. Returns false if the file could not be written. */
bool spi_flash_close(struct spi_flash *flash, lcdsim_time now, struct lcdsim_error *error);

/* The power goes and comes back. Programming or erasing that is under way is left half done: each
 * bit has changed with a chance that grows with the time spent. */
void spi_flash_cut_power(struct spi_flash *flash, lcdsim_time now);

/* Takes the pins whenever one changes, and returns MISO, which is pulled up. It has no events. */
bool spi_flash_step(struct spi_flash *flash, lcdsim_time now, bool cs_n, bool sck, bool mosi);

/* The same, a byte at a time. */
void spi_flash_select(struct spi_flash *flash, lcdsim_time now, bool selected);
uint8_t spi_flash_exchange(struct spi_flash *flash, lcdsim_time now, uint8_t byte);

/* The memory itself, to fill or to examine. */
uint8_t *spi_flash_bytes(struct spi_flash *flash);

#endif

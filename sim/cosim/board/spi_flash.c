#include "spi_flash.h"

#include <stdlib.h>
#include <string.h>

#include "flash_store.h"
#include "model/common/choices.h"
#include "model/common/random.h"

enum { PROGRAM = 0x02, READ = 0x03, WRITE_DISABLE = 0x04, READ_STATUS = 0x05, WRITE_ENABLE = 0x06 };
enum { FAST_READ = 0x0B, ERASE_4K = 0x20, ERASE_32K = 0x52, JEDEC_ID = 0x9F, WAKE = 0xAB };
enum { POWER_DOWN = 0xB9, ERASE_64K = 0xD8, IGNORED = -1 };
enum { BUSY = 1, WRITE_ENABLED = 2 };
enum { PAGE_BYTES = 256, HEADER_BYTES = 4, SILENT = 0xFF };

#define T_RES1 (3 * LCDSIM_US)

static const struct operation {
    int command;
    uint32_t bytes;
    lcdsim_time takes;
} operations[] = {
    {PROGRAM, PAGE_BYTES, 400 * LCDSIM_US},
    {ERASE_4K, 4 << 10, 45 * LCDSIM_MS},
    {ERASE_32K, 32 << 10, 120 * LCDSIM_MS},
    {ERASE_64K, 64 << 10, 150 * LCDSIM_MS},
};

struct spi_flash {
    struct flash_store store;
    struct random random;
    lcdsim_time awake_at; /* LCDSIM_NEVER in deep power-down */
    bool write_enabled;

    bool selected;
    int command;
    uint32_t count, address; /* bytes since it was selected */

    const struct operation *operation; /* under way, or null */
    uint32_t operation_at;
    lcdsim_time operation_began;
    uint8_t page[PAGE_BYTES];

    bool sck;
    unsigned bits; /* of this byte */
    uint8_t coming_in, going_out;
};

/* Programming can only clear bits, and erasing only set them. */
static void end_operation(struct spi_flash *flash, lcdsim_time now)
{
    const struct operation *operation = flash->operation;
    uint8_t *bytes = spi_flash_bytes(flash) + flash->operation_at;
    int64_t thousandths = (now - flash->operation_began) / (operation->takes / 1000);

    for (uint32_t i = 0; i < operation->bytes; i++) {
        uint8_t goal =
            operation->command == PROGRAM ? bytes[i] & flash->page[i] : FLASH_STORE_ERASED;
        uint8_t changes = bytes[i] ^ goal;
        for (int bit = 0; bit < 8 && changes && thousandths < 1000; bit++)
            if (random_below(&flash->random, 1000) >= thousandths)
                changes &= (uint8_t) ~(1 << bit);
        bytes[i] ^= changes;
    }
    flash_store_keep(&flash->store, flash->operation_at, operation->bytes);
    flash->operation = NULL;
    flash->write_enabled = false;
}

static bool is_busy(struct spi_flash *flash, lcdsim_time now)
{
    if (flash->operation && now - flash->operation_began >= flash->operation->takes)
        end_operation(flash, now);
    return flash->operation;
}

static void take_command(struct spi_flash *flash, lcdsim_time now, uint8_t byte)
{
    bool heeded = flash->awake_at == LCDSIM_NEVER ? byte == WAKE
                  : is_busy(flash, now)           ? byte == READ_STATUS
                                                  : now >= flash->awake_at;
    flash->command = heeded ? byte : IGNORED;
    if (flash->command == PROGRAM)
        memset(flash->page, FLASH_STORE_ERASED, sizeof flash->page);
}

static void take(struct spi_flash *flash, lcdsim_time now, uint8_t byte)
{
    if (flash->count == 0)
        take_command(flash, now, byte);
    else if (flash->count < HEADER_BYTES)
        flash->address = flash->address << 8 | byte;
    else if (flash->command == PROGRAM)
        flash->page[(flash->address + flash->count - HEADER_BYTES) % PAGE_BYTES] = byte;
    flash->count++;
}

static uint8_t answer(struct spi_flash *flash, lcdsim_time now)
{
    const uint8_t id[] = {0xEF, 0x40, (uint8_t)__builtin_ctzl(flash->store.size)};
    uint32_t header = HEADER_BYTES + (flash->command == FAST_READ);

    if (flash->command == READ_STATUS) {
        bool busy = is_busy(flash, now);
        return (busy ? BUSY : 0) | (flash->write_enabled ? WRITE_ENABLED : 0);
    }
    if (flash->command == JEDEC_ID && flash->count <= sizeof id)
        return id[flash->count - 1];
    if ((flash->command == READ || flash->command == FAST_READ) && flash->count >= header)
        return spi_flash_bytes(flash)[(flash->address + flash->count - header) % flash->store.size];
    return SILENT;
}

/* A command takes effect when it is deselected after just the right number of bits. */
static void obey(struct spi_flash *flash, lcdsim_time now)
{
    int command = flash->bits == 0 ? flash->command : IGNORED;
    bool whole = command == PROGRAM ? flash->count > HEADER_BYTES : flash->count == HEADER_BYTES;

    if (command == WAKE && flash->awake_at == LCDSIM_NEVER)
        flash->awake_at = now + T_RES1;
    if (command == POWER_DOWN && flash->count == 1)
        flash->awake_at = LCDSIM_NEVER;
    if (command == WRITE_ENABLE || command == WRITE_DISABLE)
        flash->write_enabled = command == WRITE_ENABLE;
    for (size_t i = 0; i < COUNT(operations); i++)
        if (command == operations[i].command && whole && flash->write_enabled) {
            flash->operation = &operations[i];
            flash->operation_at = flash->address % flash->store.size & -operations[i].bytes;
            flash->operation_began = now;
        }
}

void spi_flash_select(struct spi_flash *flash, lcdsim_time now, bool selected)
{
    if (selected == flash->selected)
        return;
    if (!selected)
        obey(flash, now);
    flash->selected = selected;
    flash->command = IGNORED;
    flash->count = flash->address = flash->bits = 0;
    flash->going_out = SILENT;
}

uint8_t spi_flash_exchange(struct spi_flash *flash, lcdsim_time now, uint8_t byte)
{
    if (!flash->selected)
        return SILENT;
    uint8_t given = answer(flash, now);
    take(flash, now, byte);
    return given;
}

/* Bits are taken as SCK rises, and given as it falls. */
bool spi_flash_step(struct spi_flash *flash, lcdsim_time now, bool cs_n, bool sck, bool mosi)
{
    spi_flash_select(flash, now, !cs_n);
    if (flash->selected && sck && !flash->sck) {
        flash->coming_in = (uint8_t)(flash->coming_in << 1 | mosi);
        flash->bits = (flash->bits + 1) % 8;
        if (flash->bits == 0)
            take(flash, now, flash->coming_in);
    } else if (flash->selected && !sck && flash->sck) {
        flash->going_out = flash->bits == 0 ? answer(flash, now) : (uint8_t)(flash->going_out << 1);
    }
    flash->sck = sck;
    return !flash->selected || flash->going_out & 0x80;
}

void spi_flash_cut_power(struct spi_flash *flash, lcdsim_time now)
{
    if (flash->operation)
        end_operation(flash, now);
    flash->selected = flash->write_enabled = false;
    flash->awake_at = 0;
}

uint8_t *spi_flash_bytes(struct spi_flash *flash)
{
    return flash_store_bytes(&flash->store);
}

struct spi_flash *spi_flash_open(const char *path, uint64_t seed, struct lcdsim_error *error)
{
    struct spi_flash *flash = calloc(1, sizeof *flash);

    if (!flash)
        return lcdsim_fail(error, "out of memory"), NULL;
    flash->random.state = seed;
    if (flash_store_open(&flash->store, path, SPI_FLASH_BYTES, error))
        return flash;
    free(flash);
    return NULL;
}

bool spi_flash_close(struct spi_flash *flash, lcdsim_time now, struct lcdsim_error *error)
{
    spi_flash_cut_power(flash, now);
    bool ok = flash_store_close(&flash->store, error);
    free(flash);
    return ok;
}

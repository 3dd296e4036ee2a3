#include "flash.h"

enum { READ = 0x03, WAKE = 0xAB, HEADER_BITS = 32 };
#define T_RES1 (3 * LCDSIM_US)

static void begin(struct flash *flash, lcdsim_time now)
{
    flash->listening = now >= flash->awake_at;
    flash->bits = flash->shifted = flash->command = 0;
}

static void end(struct flash *flash, lcdsim_time now)
{
    if (flash->command == WAKE && flash->awake_at == LCDSIM_NEVER)
        flash->awake_at = now + T_RES1;
    else if (flash->bits > 0 &&
             !(flash->listening && (flash->command == READ || flash->command == WAKE)))
        flash->ignored++;
}

static void take_bit(struct flash *flash, bool mosi)
{
    if (++flash->bits <= HEADER_BITS)
        flash->shifted = flash->shifted << 1 | mosi;
    if (flash->bits == 8)
        flash->command = (uint8_t)flash->shifted;
}

static void give_bit(struct flash *flash)
{
    if (!flash->listening || flash->command != READ || flash->bits < HEADER_BITS)
        return;
    uint32_t bit = flash->bits - HEADER_BITS;
    flash->miso = flash->bytes[(flash->shifted + bit / 8) % FLASH_BYTES] << bit % 8 & 0x80;
}

bool flash_step(struct flash *flash, lcdsim_time now, const struct fpga_outputs *pins)
{
    bool selected = !pins->flash_cs_n;
    if (selected && !flash->selected)
        begin(flash, now);
    if (!selected && flash->selected)
        end(flash, now);
    if (!selected)
        flash->miso = true;
    else if (pins->flash_hold_n && pins->flash_sck && !flash->sck)
        take_bit(flash, pins->flash_mosi);
    else if (pins->flash_hold_n && !pins->flash_sck && flash->sck)
        give_bit(flash);
    flash->selected = selected;
    flash->sck = pins->flash_sck;
    return flash->miso;
}

#include <lcdfb/raw.h>

#include "sync.h"

enum lcdfb_result lcdfb_raw_begin(struct lcdfb *lcd)
{
    TRY(need_core(lcd));
    return holding(lcd) ? LCDFB_INVALID : lcdfb_hold_(lcd);
}

enum lcdfb_result lcdfb_raw_end(struct lcdfb *lcd)
{
    TRY(need_core(lcd));
    if (!holding(lcd))
        return LCDFB_INVALID;
    lcdfb_resume_(lcd, LCDFB_REG_CONTROL_RESTART);
    return LCDFB_OK;
}

static enum lcdfb_result transfer(struct lcdfb *lcd, int chip, uint32_t op, uint8_t *byte)
{
    TRY(need_core(lcd));
    if ((op & LCDFB_REG_RAW_READ) && !lcd->readback)
        return LCDFB_WRITE_ONLY;
    if (!within(chip, lcd->chips) || !holding(lcd))
        return LCDFB_INVALID;
    return lcdfb_transfer_(lcd, chip, op, byte);
}

enum lcdfb_result lcdfb_raw_command(struct lcdfb *lcd, int chip, uint8_t command)
{
    return transfer(lcd, chip, RAW_COMMAND | command, NULL);
}

enum lcdfb_result lcdfb_raw_write(struct lcdfb *lcd, int chip, uint8_t data)
{
    return transfer(lcd, chip, RAW_WRITE | data, NULL);
}

enum lcdfb_result lcdfb_raw_read(struct lcdfb *lcd, int chip, uint8_t *data)
{
    return transfer(lcd, chip, RAW_READ, data);
}

enum lcdfb_result lcdfb_raw_status(struct lcdfb *lcd, int chip, uint8_t *status)
{
    return transfer(lcd, chip, RAW_STATUS, status);
}

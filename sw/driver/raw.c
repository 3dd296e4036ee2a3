/* Holding the panel, and single transfers. */
#include <lcdfb/raw.h>

#include "t6963c_core.h"

/* Both are far past what the core's own deadlines allow. */
enum { HOLD_DEADLINE_MS = 2000, TRANSFER_DEADLINE_MS = 1000 };

enum lcdfb_result lcdfb_raw_begin(struct lcdfb *lcd)
{
    TRY(need_core(lcd));
    if (holding(lcd))
        return LCDFB_INVALID;
    lcd->driver.raw_flags = 0;
    change_control(lcd, LCDFB_REG_CONTROL_HOLD, LCDFB_REG_CONTROL_HOLD);
    if (lcdfb_await_(lcd, LCDFB_REG_STATUS_HELD, HOLD_DEADLINE_MS) & LCDFB_REG_STATUS_HELD)
        return LCDFB_OK;
    change_control(lcd, LCDFB_REG_CONTROL_HOLD, 0);
    return LCDFB_TIMEOUT;
}

enum lcdfb_result lcdfb_raw_end(struct lcdfb *lcd)
{
    TRY(need_core(lcd));
    if (!holding(lcd))
        return LCDFB_INVALID;
    change_control(lcd, LCDFB_REG_CONTROL_HOLD, LCDFB_REG_CONTROL_RESTART);
    return LCDFB_OK;
}

/* What the transfer after a command has to wait for, besides the usual flag. */
static uint16_t flags_after(const struct lcdfb *lcd, uint32_t op)
{
    uint8_t command = (uint8_t)op;
    bool is_command = (op & RAW_READ) == RAW_COMMAND;
    if (lcd->controller == LCDFB_HD44780)
        return is_command && command <= 0x03 ? LCDFB_REG_RAW_LONG : 0; /* Clear and Home */
    if (lcd->controller != LCDFB_T6963C || !is_command)
        return lcd->driver.raw_flags;
    if (command == T6963C_AUTO_RESET || command == T6963C_AUTO_RESET + 1)
        return 0;
    if (lcd->driver.raw_flags || (command != T6963C_AUTO_READ && command != T6963C_AUTO_WRITE))
        return lcd->driver.raw_flags;
    return TO_FIELD(LCDFB_REG_RAW_POLL, command == T6963C_AUTO_READ ? LCDFB_CORE_POLL_AUTO_READ
                                                                    : LCDFB_CORE_POLL_AUTO_WRITE);
}

enum lcdfb_result lcdfb_transfer_(struct lcdfb *lcd, int chip, uint32_t op, uint8_t *byte)
{
    TRY(need_core(lcd));
    if ((op & LCDFB_REG_RAW_READ) && !lcd->readback)
        return LCDFB_WRITE_ONLY;
    if (!within(chip, lcd->chips) || !holding(lcd))
        return LCDFB_INVALID;

    write_register(lcd, LCDFB_REG_RAW,
                   op | lcd->driver.raw_flags | TO_FIELD(LCDFB_REG_RAW_CHIP, chip));
    uint32_t status = lcdfb_await_(lcd, LCDFB_REG_STATUS_IDLE, TRANSFER_DEADLINE_MS);
    if (!(status & LCDFB_REG_STATUS_IDLE))
        return LCDFB_TIMEOUT;
    if (status & LCDFB_REG_STATUS_EXPIRED)
        return fault_of(status);

    lcd->driver.raw_flags = flags_after(lcd, op);
    if (byte)
        *byte = (uint8_t)FROM_FIELD(LCDFB_REG_STATUS_DATA, status);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_raw_command(struct lcdfb *lcd, int chip, uint8_t command)
{
    return lcdfb_transfer_(lcd, chip, RAW_COMMAND | command, NULL);
}

enum lcdfb_result lcdfb_raw_write(struct lcdfb *lcd, int chip, uint8_t data)
{
    return lcdfb_transfer_(lcd, chip, RAW_WRITE | data, NULL);
}

enum lcdfb_result lcdfb_raw_read(struct lcdfb *lcd, int chip, uint8_t *data)
{
    return lcdfb_transfer_(lcd, chip, RAW_READ, data);
}

enum lcdfb_result lcdfb_raw_status(struct lcdfb *lcd, int chip, uint8_t *status)
{
    return lcdfb_transfer_(lcd, chip, RAW_STATUS, status);
}

enum lcdfb_result lcdfb_borrow_(struct lcdfb *lcd, bool to_read)
{
    if (to_read && !lcd->readback)
        return LCDFB_WRITE_ONLY;
    TRY(lcdfb_sync(lcd));
    return lcdfb_raw_begin(lcd);
}

enum lcdfb_result lcdfb_give_back_(struct lcdfb *lcd, enum lcdfb_result result)
{
    bool in_order = result == LCDFB_OK || result == LCDFB_REFUSED;
    change_control(lcd, LCDFB_REG_CONTROL_HOLD, in_order ? 0 : LCDFB_REG_CONTROL_RESTART);
    return result;
}

enum lcdfb_result lcdfb_read_status_(struct lcdfb *lcd, int chip, uint8_t *status)
{
    if (!within(chip, lcd->chips))
        return LCDFB_INVALID;
    TRY(lcdfb_borrow_(lcd, true));
    return lcdfb_give_back_(lcd,
                            lcdfb_transfer_(lcd, chip, RAW_STATUS | LCDFB_REG_RAW_TIMED, status));
}

#include "borrow.h"

#include "operations.h"
#include "sync.h"

enum lcdfb_result lcdfb_borrow_(struct lcdfb *lcd, bool to_read)
{
    if (to_read && !lcd->readback)
        return LCDFB_WRITE_ONLY;
    TRY(lcdfb_await_sent_(lcd));
    return lcdfb_hold_(lcd);
}

static enum lcdfb_result still_there(struct lcdfb *lcd)
{
    bool differs; /* as it may, by what has been stored meanwhile */
    if (!lcd->readback)
        return LCDFB_OK;
    TRY(lcdfb_probe_(lcd, &differs));
    const struct lcdfb_operations *operations = lcd->driver.operations;
    return operations->confirm_presence ? operations->confirm_presence(lcd) : LCDFB_OK;
}

static bool in_order(enum lcdfb_result result)
{
    return result == LCDFB_OK || result == LCDFB_REFUSED;
}

enum lcdfb_result lcdfb_release_(struct lcdfb *lcd, enum lcdfb_result result)
{
    lcdfb_resume_(lcd, in_order(result) ? 0 : LCDFB_REG_CONTROL_RESTART);
    return result;
}

enum lcdfb_result lcdfb_give_back_(struct lcdfb *lcd, enum lcdfb_result result)
{
    enum lcdfb_result probed = in_order(result) ? still_there(lcd) : LCDFB_OK;
    return lcdfb_release_(lcd, probed == LCDFB_OK ? result : probed);
}

enum lcdfb_result lcdfb_read_twice_(struct lcdfb *lcd, reader *read, struct reading reading)
{
    TRY(read(lcd, &reading));
    TRY(still_there(lcd));
    reading.again = true;
    return read(lcd, &reading);
}

enum lcdfb_result lcdfb_read_(struct lcdfb *lcd, reader *read, struct reading reading)
{
    TRY(lcdfb_borrow_(lcd, true));
    return lcdfb_release_(lcd, lcdfb_read_twice_(lcd, read, reading));
}

enum lcdfb_result lcdfb_read_status_(struct lcdfb *lcd, int chip, uint8_t *status)
{
    if (!within(chip, lcd->chips))
        return LCDFB_INVALID;
    TRY(lcdfb_borrow_(lcd, true));
    return lcdfb_give_back_(lcd,
                            lcdfb_transfer_(lcd, chip, RAW_STATUS | LCDFB_REG_RAW_TIMED, status));
}

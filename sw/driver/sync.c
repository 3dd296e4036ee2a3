#include "sync.h"

#include "operations.h"

enum {
    START_PATIENCE_MS = 170, /* enough for the core's second attempt */
    HOLD_DEADLINE_MS = 2000, /* both are far past what the core's own deadlines allow */
    SYNC_DEADLINE_MS = 5000,
};

void lcdfb_resume_(struct lcdfb *lcd, uint32_t then)
{
    switch_control(lcd, LCDFB_REG_CONTROL_HOLD, false, then);
}

enum lcdfb_result lcdfb_hold_(struct lcdfb *lcd)
{
    lcd->driver.raw_flags = 0;
    switch_control(lcd, LCDFB_REG_CONTROL_HOLD, true, 0);
    if (lcdfb_await_(lcd, LCDFB_REG_STATUS_HELD, HOLD_DEADLINE_MS) & LCDFB_REG_STATUS_HELD)
        return LCDFB_OK;
    lcdfb_resume_(lcd, 0);
    return LCDFB_TIMEOUT;
}

enum lcdfb_result lcdfb_await_sent_(const struct lcdfb *lcd)
{
    TRY(need_flow(lcd));
    uint32_t status =
        lcdfb_await_(lcd, LCDFB_REG_STATUS_SENT | LCDFB_REG_STATUS_LOST, SYNC_DEADLINE_MS);
    if (status & LCDFB_REG_STATUS_LOST)
        return fault_of(status);
    return status & LCDFB_REG_STATUS_SENT ? LCDFB_OK : LCDFB_TIMEOUT;
}

enum lcdfb_result lcdfb_probe_(struct lcdfb *lcd, bool *differs)
{
    for (int chip = 0; chip < lcd->chips; chip++)
        TRY(lcd->driver.operations->probe(lcd, chip, differs));
    return LCDFB_OK;
}

/* If a chip has failed, the core's test at a restart settles it: the panel comes up, or is lost. */
static enum lcdfb_result release_to_check(struct lcdfb *lcd, enum lcdfb_result found,
                                          uint32_t check)
{
    lcdfb_resume_(lcd, found == LCDFB_OK ? check : check | LCDFB_REG_CONTROL_RESTART);
    return lcdfb_await_sent_(lcd);
}

/*
 * `check` is CONTROL.CHECK or CONTROL.VERIFY.
 *
 * Two things judge whether the panel is there. The core does so that it can heal with no program,
 * and it alone says that a panel is lost. But its check reads one byte a chip, which noise on an
 * empty bus can match, and more would cost logic in every design. So before a program is told
 * LCDFB_OK, the driver probes each chip as well; a failure only asks the core to test again.
 * On I2C the probe is an acknowledge, since that of the last byte may have been long ago.
 */
static enum lcdfb_result check_panel(struct lcdfb *lcd, uint32_t check)
{
    bool differs = false;
    TRY(lcdfb_await_sent_(lcd));
    TRY(lcdfb_hold_(lcd));
    enum lcdfb_result found = lcd->readback
                                  ? lcdfb_probe_(lcd, &differs)
                                  : send_command(lcd, 0, lcd->driver.operations->harmless_command);
    TRY(release_to_check(lcd, found, differs ? LCDFB_REG_CONTROL_VERIFY : check));

    bool seen_busy = !lcd->driver.first_version && READ_FIELD(lcd, STATUS, ANSWERED);
    if (seen_busy || !lcd->driver.operations->confirm_presence)
        return LCDFB_OK;
    TRY(lcdfb_hold_(lcd));
    return release_to_check(lcd, lcd->driver.operations->confirm_presence(lcd), 0);
}

static enum lcdfb_result await_gap(const struct lcdfb *lcd)
{
    if (lcd->driver.operations->await_gap)
        lcd->driver.operations->await_gap(lcd);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_sync(struct lcdfb *lcd)
{
    TRY(need_flow(lcd));
    if (lcd->readback || READ_FIELD(lcd, BUILD, SERIAL) == LCDFB_CORE_BUS_I2C) {
        TRY(check_panel(lcd, LCDFB_REG_CONTROL_CHECK));
    } else {
        change_control(lcd, 0, LCDFB_REG_CONTROL_CHECK); /* which waits for upkeep's job to end */
        TRY(lcdfb_await_sent_(lcd));
    }
    return await_gap(lcd);
}

enum lcdfb_result lcdfb_verify(struct lcdfb *lcd)
{
    TRY(need_flow(lcd));
    if (!lcd->readback)
        return LCDFB_WRITE_ONLY;
    if (lcd->driver.first_version)
        return LCDFB_UNSUPPORTED;
    TRY(check_panel(lcd, LCDFB_REG_CONTROL_VERIFY));
    return await_gap(lcd);
}

enum lcdfb_result lcdfb_await_start_(struct lcdfb *lcd)
{
    lcdfb_await_(lcd, LCDFB_REG_STATUS_SENT, START_PATIENCE_MS);
    return lcdfb_sync(lcd);
}

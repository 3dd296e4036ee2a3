#include "sync.h"

#include "operations.h"
#include "transfer.h"

enum {
    START_PATIENCE_MS = 170, /* enough for the core's second attempt */
    SYNC_DEADLINE_MS = 5000,
    GAP_DEADLINE_MS = 50,
};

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

enum lcdfb_result lcdfb_confirm_presence_(struct lcdfb *lcd)
{
    for (int chip = 0; chip < lcd->chips && lcd->driver.operations->confirm_presence; chip++)
        TRY(lcd->driver.operations->confirm_presence(lcd, chip));
    return LCDFB_OK;
}

/* If a chip has failed, the core's test at a restart settles it: the panel comes up, or is lost. */
static enum lcdfb_result release_to_check(struct lcdfb *lcd, enum lcdfb_result found,
                                          uint32_t check)
{
    release(lcd, found == LCDFB_OK ? check : check | LCDFB_REG_CONTROL_RESTART);
    return lcdfb_await_sent_(lcd);
}

/*
 * `check` is CONTROL.CHECK or CONTROL.VERIFY.
 *
 * Two things judge whether the panel is there. The core does so that it can heal with no program,
 * and it alone says that a panel is lost. But its check reads one byte a chip, which noise on an
 * empty bus can match, and more would cost logic in every design. So before a program is told
 * LCDFB_OK, the driver probes each chip as well; a failure only asks the core to test again.
 */
static enum lcdfb_result check_panel(struct lcdfb *lcd, uint32_t check)
{
    bool differs = false;
    TRY(lcdfb_await_sent_(lcd));
    TRY(lcdfb_hold_(lcd));
    enum lcdfb_result found = lcdfb_probe_(lcd, &differs);
    TRY(release_to_check(lcd, found, differs ? LCDFB_REG_CONTROL_VERIFY : check));

    bool seen_busy = !lcd->driver.first_version && READ_FIELD(lcd, STATUS, ANSWERED);
    if (seen_busy || !lcd->driver.operations->confirm_presence)
        return LCDFB_OK;
    TRY(lcdfb_hold_(lcd));
    return release_to_check(lcd, lcdfb_confirm_presence_(lcd), 0);
}

/* Each byte so far was acknowledged, but the last may have been long ago. */
static enum lcdfb_result check_acknowledge(struct lcdfb *lcd)
{
    TRY(lcdfb_await_sent_(lcd));
    TRY(lcdfb_hold_(lcd));
    enum lcdfb_result found = send_command(lcd, 0, lcd->driver.operations->harmless_command);
    return release_to_check(lcd, found, LCDFB_REG_CONTROL_CHECK);
}

/*
 * The eye misses what upkeep does to the glass after a tick, but a program that ends now would
 * have it in its picture, so wait for the next gap.
 */
static void await_gap(const struct lcdfb *lcd)
{
    const struct lcdfb_operations *operations = lcd->driver.operations;
    if (!operations->upkeep_shows || !operations->upkeep_shows(lcd))
        return;
    lcdfb_await_(lcd, 0, 1);
    read_register(lcd, LCDFB_REG_STATUS); /* upkeep takes a few clocks to start */
    lcdfb_await_(lcd, LCDFB_REG_STATUS_IDLE, GAP_DEADLINE_MS);
}

enum lcdfb_result lcdfb_sync(struct lcdfb *lcd)
{
    TRY(need_flow(lcd));
    if (lcd->readback) {
        TRY(check_panel(lcd, LCDFB_REG_CONTROL_CHECK));
    } else if (READ_FIELD(lcd, BUILD, SERIAL) == LCDFB_CORE_BUS_I2C) {
        TRY(check_acknowledge(lcd));
    } else {
        change_control(lcd, 0, LCDFB_REG_CONTROL_CHECK); /* which waits for upkeep's job to end */
        TRY(lcdfb_await_sent_(lcd));
    }
    await_gap(lcd);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_verify(struct lcdfb *lcd)
{
    TRY(need_flow(lcd));
    if (!lcd->readback)
        return LCDFB_WRITE_ONLY;
    if (lcd->driver.first_version)
        return LCDFB_UNSUPPORTED;
    TRY(check_panel(lcd, LCDFB_REG_CONTROL_VERIFY));
    await_gap(lcd);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_await_start_(struct lcdfb *lcd)
{
    lcdfb_await_(lcd, LCDFB_REG_STATUS_SENT, START_PATIENCE_MS);
    return lcdfb_sync(lcd);
}

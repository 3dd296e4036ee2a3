/* Waiting for the core, by its own millisecond tick, so that no timer is needed. */
#include <lcdfb/raw.h>

#include "t6963c_core.h"

enum {
    START_PATIENCE_MS = 170, /* enough for the core's second attempt */
    SYNC_DEADLINE_MS = 5000,
    POLLS_FOR_A_TICK = 1 << 20, /* in case the tick itself stops */
    GAP_DEADLINE_MS = 50,
    KNOCKS = 32,
};

uint32_t lcdfb_await_(const struct lcdfb *lcd, uint32_t any, int ms)
{
    uint32_t status = read_register(lcd, LCDFB_REG_STATUS);
    for (; ms > 0 && !(status & any); ms--) {
        uint32_t tick = status & LCDFB_REG_STATUS_TICK;
        for (uint32_t polls = 0; polls < POLLS_FOR_A_TICK; polls++) {
            status = read_register(lcd, LCDFB_REG_STATUS);
            if ((status ^ tick) & (any | LCDFB_REG_STATUS_TICK))
                break;
        }
    }
    return status;
}

static enum lcdfb_result await_sent(const struct lcdfb *lcd, uint32_t *status)
{
    *status = lcdfb_await_(lcd, LCDFB_REG_STATUS_SENT | LCDFB_REG_STATUS_LOST, SYNC_DEADLINE_MS);
    if (*status & LCDFB_REG_STATUS_LOST)
        return fault_of(*status);
    return *status & LCDFB_REG_STATUS_SENT ? LCDFB_OK : LCDFB_TIMEOUT;
}

/*
 * Repeats a harmless command until the panel is caught being busy with it. The core ignores RAW
 * while it is full, so storing without a pause is the quickest way to follow one with another.
 */
static bool answers_a_knock(struct lcdfb *lcd)
{
    static const uint8_t set_address[] = {[LCDFB_KS0108] = 0x40, [LCDFB_HD44780] = 0x80};
    uint32_t command = lcd->controller == LCDFB_T6963C
                           ? T6963C_MODE_SET | t6963c_settings(lcd)[LCDFB_CORE_T6963C_MODE]
                           : set_address[lcd->controller];
    uint32_t status = 0;
    for (int i = 0; i < KNOCKS && !(status & LCDFB_REG_STATUS_ANSWERED); i++) {
        write_register(lcd, LCDFB_REG_RAW, command);
        write_register(lcd, LCDFB_REG_RAW, command);
        status = read_register(lcd, LCDFB_REG_STATUS);
    }
    uint32_t last = lcdfb_await_(lcd, LCDFB_REG_STATUS_IDLE, SYNC_DEADLINE_MS);
    return ((status | last) & LCDFB_REG_STATUS_ANSWERED) && !(last & LCDFB_REG_STATUS_EXPIRED);
}

static enum lcdfb_result await_panel(struct lcdfb *lcd)
{
    uint32_t status;
    TRY(await_sent(lcd, &status));
    if (!lcd->readback || (status & LCDFB_REG_STATUS_ANSWERED))
        return LCDFB_OK;

    /* An empty bus may look ready for ever. If no knock is answered, a restart settles it. */
    TRY(lcdfb_raw_begin(lcd));
    lcdfb_give_back_(lcd, answers_a_knock(lcd) ? LCDFB_OK : LCDFB_NO_PANEL);
    return await_sent(lcd, &status);
}

/*
 * Upkeep borrows an HD44780's cursor and its shift for a moment after each tick. The eye misses
 * that, but a program that ends now would have it in its picture, so wait for the next gap.
 */
static void await_gap(const struct lcdfb *lcd)
{
    const uint32_t borrowed =
        LCDFB_REG_SETTINGS_UNDERLINE | LCDFB_REG_SETTINGS_BLINK | LCDFB_REG_SETTINGS_SCROLL;
    if (lcd->controller != LCDFB_HD44780 || !(lcd->driver.settings & borrowed))
        return;
    lcdfb_await_(lcd, 0, 1);
    read_register(lcd, LCDFB_REG_STATUS); /* upkeep takes a few clocks to start */
    lcdfb_await_(lcd, LCDFB_REG_STATUS_IDLE, GAP_DEADLINE_MS);
}

enum lcdfb_result lcdfb_sync(struct lcdfb *lcd)
{
    TRY(need_core(lcd));
    if (holding(lcd))
        return LCDFB_INVALID;
    TRY(await_panel(lcd));
    await_gap(lcd);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_await_start_(struct lcdfb *lcd)
{
    lcdfb_await_(lcd, LCDFB_REG_STATUS_SENT, START_PATIENCE_MS);
    return lcdfb_sync(lcd);
}

unsigned lcdfb_events(const struct lcdfb *lcd)
{
    uint32_t status = lcd->controller ? read_register(lcd, LCDFB_REG_STATUS) : 0;
    return (status & LCDFB_REG_STATUS_SENT ? LCDFB_SENT : 0) |
           (status & LCDFB_REG_STATUS_LOST ? LCDFB_LOST : 0);
}

enum lcdfb_result lcdfb_set_interrupts(struct lcdfb *lcd, unsigned events)
{
    TRY(need_core(lcd));
    if (events & ~(unsigned)(LCDFB_SENT | LCDFB_LOST))
        return LCDFB_INVALID;
    change_control(lcd, LCDFB_REG_CONTROL_IRQ_SENT | LCDFB_REG_CONTROL_IRQ_LOST,
                   (events & LCDFB_SENT ? LCDFB_REG_CONTROL_IRQ_SENT : 0) |
                       (events & LCDFB_LOST ? LCDFB_REG_CONTROL_IRQ_LOST : 0));
    return LCDFB_OK;
}

#include "transfer.h"

#include "operations.h"

enum {
    POLLS_FOR_A_TICK = 1 << 20,  /* in case the tick itself stops */
    TRANSFER_DEADLINE_MS = 1000, /* far past what the core's own deadline allows */
    STATUS_DEADLINE_MS = 10,
    STEADY_READS = 4,
    MOST_CHANGES = 8, /* a chip's status changes as it gets ready, and as its address follows */
    PULLED_UP = 0xFF,
};

/* Time is told by the core's own tick, so that no timer is needed. */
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

static inline uint32_t exchange(const struct lcdfb *lcd, uint32_t raw)
{
    write_register(lcd, LCDFB_REG_RAW, raw);
    return lcdfb_await_(lcd, LCDFB_REG_STATUS_IDLE, TRANSFER_DEADLINE_MS);
}

/* After a write, STATUS.DATA is the status that let it go ahead. An empty bus can look ready. */
static bool wrote_to_nothing(const struct lcdfb *lcd, uint32_t op, uint8_t polled)
{
    uint8_t ones = lcd->driver.operations->status_ones;
    if (!ones || !lcd->readback || (op & (LCDFB_REG_RAW_READ | LCDFB_REG_RAW_TIMED)))
        return false;
    return polled == PULLED_UP || (polled & ones) != ones;
}

enum lcdfb_result lcdfb_transfer_(struct lcdfb *lcd, int chip, uint32_t op, uint8_t *byte)
{
    const struct lcdfb_operations *operations = lcd->driver.operations;
    uint32_t status =
        exchange(lcd, op | lcd->driver.raw_flags | TO_FIELD(LCDFB_REG_RAW_CHIP, chip));
    if (!(status & LCDFB_REG_STATUS_IDLE))
        return LCDFB_TIMEOUT;
    if (status & LCDFB_REG_STATUS_EXPIRED)
        return fault_of(status);

    uint8_t data = (uint8_t)FROM_FIELD(LCDFB_REG_STATUS_DATA, status);
    if ((is_command(op) || lcd->driver.raw_flags) && operations->flags_after)
        lcd->driver.raw_flags = operations->flags_after(lcd, op);
    if (byte)
        *byte = data;
    return wrote_to_nothing(lcd, op, data) ? LCDFB_NO_PANEL : LCDFB_OK;
}

enum lcdfb_result lcdfb_expect_status_(struct lcdfb *lcd, int chip, uint8_t mask, uint8_t expected)
{
    const uint32_t raw = RAW_STATUS | TO_FIELD(LCDFB_REG_RAW_CHIP, chip);
    uint32_t last = read_register(lcd, LCDFB_REG_STATUS);
    int alike = 0, changes = 0, ticks = 0;
    for (int polls = 0; polls < POLLS_FOR_A_TICK; polls++) {
        uint32_t status = exchange(lcd, raw), changed = status ^ last;
        last = status;
        if (!(status & LCDFB_REG_STATUS_IDLE))
            break;
        if (changed & LCDFB_REG_STATUS_DATA) {
            alike = 0;
            if (++changes > MOST_CHANGES)
                return LCDFB_NO_PANEL;
        }
        if (++alike == STEADY_READS) {
            int steady = FROM_FIELD(LCDFB_REG_STATUS_DATA, status);
            if (steady != PULLED_UP && (steady & mask) == expected)
                return LCDFB_OK;
        }
        if ((changed & LCDFB_REG_STATUS_TICK) && ++ticks > STATUS_DEADLINE_MS)
            return LCDFB_NO_PANEL;
    }
    return LCDFB_TIMEOUT;
}

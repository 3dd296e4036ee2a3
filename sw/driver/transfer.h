/* Waiting for the core, and single transfers to the panel while its scan-out is held. */
#ifndef LCDFB_DRIVER_TRANSFER_H
#define LCDFB_DRIVER_TRANSFER_H

#include "core.h"

/* Waits until one of the STATUS bits in `any` is set, for at most `ms`. Returns the last STATUS. */
uint32_t lcdfb_await_(const struct lcdfb *lcd, uint32_t any, int ms);

static inline enum lcdfb_result fault_of(uint32_t status)
{
    return status & LCDFB_REG_STATUS_STUCK ? LCDFB_STUCK_BUSY : LCDFB_NO_PANEL;
}

enum {
    RAW_COMMAND = 0,
    RAW_WRITE = LCDFB_REG_RAW_RS,
    RAW_STATUS = LCDFB_REG_RAW_READ,
    RAW_READ = LCDFB_REG_RAW_READ | LCDFB_REG_RAW_RS,
};

/* `op` is a value for RAW, without the chip. `byte` may be null. The scan-out must be held. */
enum lcdfb_result lcdfb_transfer_(struct lcdfb *lcd, int chip, uint32_t op, uint8_t *byte);

static inline bool is_command(uint32_t op)
{
    return (op & RAW_READ) == RAW_COMMAND;
}

static inline enum lcdfb_result send_command(struct lcdfb *lcd, int chip, int command)
{
    return lcdfb_transfer_(lcd, chip, RAW_COMMAND | (uint8_t)command, NULL);
}

/*
 * Reads a chip's status until it is `expected` in the bits of `mask`, and so steady that it cannot
 * be noise. LCDFB_NO_PANEL: it keeps changing, or is still something else after 10 ms.
 */
enum lcdfb_result lcdfb_expect_status_(struct lcdfb *lcd, int chip, uint8_t mask, uint8_t expected);

#endif

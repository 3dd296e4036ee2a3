/* What the driver's files share: the core's registers, and holding its panel. */
#ifndef LCDFB_DRIVER_CORE_H
#define LCDFB_DRIVER_CORE_H

#include <stdatomic.h>

#include <lcdfb/device.h>
#include <lcdfb/registers.h>

/* Returns from the caller unless the result is LCDFB_OK. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        enum lcdfb_result tried = (call);                                                          \
        if (tried != LCDFB_OK)                                                                     \
            return tried;                                                                          \
    } while (0)

/* The planes are not volatile, so the fences keep their accesses in order with a register's. */
static inline uint32_t read_register(const struct lcdfb *lcd, uint32_t offset)
{
    atomic_signal_fence(memory_order_seq_cst);
    return *(const volatile uint32_t *)(lcd->driver.base + offset);
}

static inline void write_register(const struct lcdfb *lcd, uint32_t offset, uint32_t value)
{
    atomic_signal_fence(memory_order_seq_cst);
    *(volatile uint32_t *)(lcd->driver.base + offset) = value;
}

static inline uint8_t *window_at(const struct lcdfb *lcd, uint32_t offset)
{
    return (uint8_t *)(lcd->driver.base + offset);
}

/* Masks are constants, so these come down to shifts. */
#define LOWEST_BIT(mask)        ((mask) & (0u - (mask)))
#define FROM_FIELD(mask, value) ((int)(((value) & (mask)) / LOWEST_BIT(mask)))
#define TO_FIELD(mask, value)   ((uint32_t)(value)*LOWEST_BIT(mask) & (mask))
#define READ_FIELD(lcd, name, field)                                                               \
    FROM_FIELD(LCDFB_REG_##name##_##field, read_register(lcd, LCDFB_REG_##name))

static inline bool within(int value, int count)
{
    return value >= 0 && value < count;
}

/* Whether `length` things from `first` on are among `count`. */
static inline bool span_within(int first, int length, int count)
{
    return first >= 0 && length >= 0 && first <= count - length;
}

static inline enum lcdfb_result need_core(const struct lcdfb *lcd)
{
    return lcd->controller ? LCDFB_OK : LCDFB_NO_CORE;
}

static inline enum lcdfb_result need(const struct lcdfb *lcd, enum lcdfb_controller controller)
{
    TRY(need_core(lcd));
    return lcd->controller == controller ? LCDFB_OK : LCDFB_UNSUPPORTED;
}

#define SETTING(lcd, field) FROM_FIELD(LCDFB_REG_SETTINGS_##field, (lcd)->driver.settings)

/* Writing SETTINGS costs bus time, so the same value is not written again. */
static inline void change_settings(struct lcdfb *lcd, uint32_t mask, uint32_t bits)
{
    if ((lcd->driver.settings & mask) == bits)
        return;
    lcd->driver.settings = (lcd->driver.settings & ~mask) | bits;
    write_register(lcd, LCDFB_REG_SETTINGS, lcd->driver.settings);
}

static inline void change_control(struct lcdfb *lcd, uint32_t mask, uint32_t bits)
{
    uint32_t control = (lcd->driver.control & ~mask) | bits;
    lcd->driver.control = control & ~(LCDFB_REG_CONTROL_RESTART | LCDFB_REG_CONTROL_RESET);
    write_register(lcd, LCDFB_REG_CONTROL, control);
}

static inline bool holding(const struct lcdfb *lcd)
{
    return lcd->driver.control & LCDFB_REG_CONTROL_HOLD;
}

/* wait.c */

/* Waits until one of the STATUS bits in `any` is set, for at most `ms`. Returns the last STATUS. */
uint32_t lcdfb_await_(const struct lcdfb *lcd, uint32_t any, int ms);

/* Waits for a panel that is starting, and so may be lost at first. */
enum lcdfb_result lcdfb_await_start_(struct lcdfb *lcd);

static inline enum lcdfb_result fault_of(uint32_t status)
{
    return status & LCDFB_REG_STATUS_STUCK ? LCDFB_STUCK_BUSY : LCDFB_NO_PANEL;
}

/* raw.c */

enum {
    RAW_COMMAND = 0,
    RAW_WRITE = LCDFB_REG_RAW_RS,
    RAW_STATUS = LCDFB_REG_RAW_READ,
    RAW_READ = LCDFB_REG_RAW_READ | LCDFB_REG_RAW_RS,
};

/* One transfer: `op` is a value for RAW, without the chip. `byte` may be null for a write. */
enum lcdfb_result lcdfb_transfer_(struct lcdfb *lcd, int chip, uint32_t op, uint8_t *byte);

/*
 * A typed call borrows the panel once it is up to date, and changes nothing in it but the address
 * pointer and what it also puts in the mirror. Giving it back thus needs no repaint, unless
 * `result`, which is passed on, is an error.
 */
enum lcdfb_result lcdfb_borrow_(struct lcdfb *lcd, bool to_read);
enum lcdfb_result lcdfb_give_back_(struct lcdfb *lcd, enum lcdfb_result result);

/* Reads the status of a chip that has had time to finish. */
enum lcdfb_result lcdfb_read_status_(struct lcdfb *lcd, int chip, uint8_t *status);

/* Each controller's part of lcdfb_open and of the shared settings. */
void lcdfb_hd44780_start_(struct lcdfb *lcd);
enum lcdfb_result lcdfb_hd44780_set_cursor_(struct lcdfb *lcd, int column, int row);
void lcdfb_hd44780_get_cursor_(const struct lcdfb *lcd, int *column, int *row);

#endif

/* What all the driver's files share: checks of arguments, and the core's registers by field. */
#ifndef LCDFB_DRIVER_CORE_H
#define LCDFB_DRIVER_CORE_H

#include <lcdfb/registers.h>

#include "port.h"

/* Returns from the caller unless the result is LCDFB_OK. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        enum lcdfb_result tried = (call);                                                          \
        if (tried != LCDFB_OK)                                                                     \
            return tried;                                                                          \
    } while (0)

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

/* One store, which leaves the other bits of CONTROL to whoever owns them. */
static inline void change_control(const struct lcdfb *lcd, uint32_t clear, uint32_t set)
{
    if (lcd->driver.first_version) /* which has no CHANGE */
        write_register(lcd, LCDFB_REG_CONTROL, lcd->driver.control | lcd->driver.interrupts | set);
    else
        write_register(lcd, LCDFB_REG_CHANGE,
                       TO_FIELD(LCDFB_REG_CHANGE_CLEAR, clear) |
                           TO_FIELD(LCDFB_REG_CHANGE_SET, set));
}

/* Sets or clears CONTROL.HOLD or CONTROL.FRAME. `command` is any of CONTROL's, or 0. */
static inline void switch_control(struct lcdfb *lcd, uint32_t bit, bool on, uint32_t command)
{
    lcd->driver.control = on ? lcd->driver.control | bit : lcd->driver.control & ~bit;
    change_control(lcd, bit, (on ? bit : 0) | command);
}

static inline bool holding(const struct lcdfb *lcd)
{
    return lcd->driver.control & LCDFB_REG_CONTROL_HOLD;
}

static inline bool in_frame(const struct lcdfb *lcd)
{
    return lcd->driver.control & LCDFB_REG_CONTROL_FRAME;
}

/* For a call that waits for the panel, which would be in vain while the stores are kept back. */
static inline enum lcdfb_result need_flow(const struct lcdfb *lcd)
{
    TRY(need_core(lcd));
    return holding(lcd) || in_frame(lcd) ? LCDFB_INVALID : LCDFB_OK;
}

#endif

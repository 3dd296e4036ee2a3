/* The second seam: a controller's instructions, as one table.
 *
 * A controller is given whole accesses, and never sees an edge on a pin. It owns the rules about
 * what may be sent and when: busy times, operands, addresses and reset. It keeps its RAM and
 * settings in model->chips, from where its `glass` draws them. */
#ifndef LCDSIM_CONTROLLER_H
#define LCDSIM_CONTROLLER_H

#include "model/common/choices.h"
#include "model/controllers/glass_mapping.h"
#include "model/transport/transport.h"

#define LONG_AGO        (-LCDSIM_NEVER)
#define BEFORE_ALL      (LONG_AGO - 1)
#define CORRUPTED_BYTES 8 /* by a `ram` fault */

enum power_up {
    UP_POWER_ON,
    UP_SUPPLY_BACK,
    UP_SLOW_RAMP, /* the internal reset has failed */
    UP_LONG_AGO,
    UP_RUNNING,
};

struct controller {
    struct interface interfaces[LCDSIM_I2C + 1]; /* by enum lcdsim_transport */
    struct glass_mapping glass;

    lcdsim_time busy[3], long_busy[3]; /* by corner; 0 if it is never busy */
    bool has_parts;                    /* config.part means something */
    bool can_lose_sync;                /* what an access means depends on those before it */
    size_t state_size;
    const void *variant; /* for controllers that share their functions */

    void (*power_up)(struct lcdsim *model, enum power_up how);
    void (*reset)(struct lcdsim *model, int chip);

    /* The reset pin has risen, after being low since `fell`. */
    void (*released)(struct lcdsim *model, lcdsim_time fell);

    /* What the chip answers to a read, going by its state at `time`. Lowers `until` to when that
     * next changes by itself. Null if it cannot be read. */
    uint8_t (*answer)(const struct lcdsim *model, const struct access *access, lcdsim_time time,
                      lcdsim_time *until);

    /* An access has ended. */
    void (*take)(struct lcdsim *model, const struct access *access);

    bool (*is_instruction)(const struct lcdsim *model, uint8_t code);

    /* For lcdsim_setting(). Null if it has none. */
    int (*setting)(const struct lcdsim *model, const char *name);

    /* Changes some bytes of RAM and one setting. */
    void (*corrupt)(struct lcdsim *model, int chip);

    /* Applies a miswiring of its own, or returns false. Null if it has none. */
    bool (*miswire)(struct lcdsim *model, const char *text);
    const char *miswirings; /* those, for a message */

    /* Whether a capture whose first writes are these begins by initialising the panel. */
    bool (*initialises)(const struct lcdsim_panel *panel, const struct access *writes,
                        size_t count);
};

/* For `initialises`: whether a command with these bits comes before any data. */
static inline bool comes_before_data(const struct access *writes, size_t count, uint8_t mask,
                                     uint8_t code)
{
    size_t i = 0;
    while (i < count && !writes[i].data && (writes[i].value & mask) != code)
        i++;
    return i == count || !writes[i].data;
}

#endif

/* A controller's model, as one table: the meaning of its pins, figures for its bus, and what it
 * does with the accesses that get through. */
#ifndef LCDSIM_CONTROLLER_H
#define LCDSIM_CONTROLLER_H

#include <lcdsim/glass.h>

#include "model/common/choices.h"

#define LONG_AGO        (-LCDSIM_NEVER)
#define BEFORE_ALL      (LONG_AGO - 1)
#define CORRUPTED_BYTES 8 /* by a `ram` fault */

/* Least times, but for `access` and `release`. 0 where the sheets give none. */
struct bus_timing {
    lcdsim_time cycle, pulse, gap;
    lcdsim_time address_setup, address_hold;
    lcdsim_time data_setup, data_hold;
    lcdsim_time access;    /* from the start of a read until its data is good */
    lcdsim_time read_hold; /* from its end until the data is no longer good */
    lcdsim_time release;   /* from its end until the chip has let go of the bus */
};

/* One strobe, as one chip sees it. */
struct access {
    int chip; /* from 0 */
    bool read, data;
    uint8_t value; /* written, or on the bus at the end of a read */
    lcdsim_time began;
    bool forced;  /* by a fault: taken even while busy */
    bool whole;   /* by a fault: a whole byte even on a 4-bit bus */
    bool garbled; /* not what the host sent: forced, or changed by a bad line */
};

/* What the control pins ask of one strobe line. */
struct request {
    bool strobe, read, data;
    bool clash;    /* a read and a write at once */
    uint8_t chips; /* a bit for each that is selected */
};

enum waking {
    WAKE_POWER_ON,
    WAKE_SUPPLY_BACK,
    WAKE_SLOW_RAMP, /* the internal reset has failed */
    WAKE_LONG_AGO,
    WAKE_RUNNING,
};

struct controller {
    bool has_parts; /* config.part means something */

    /* Its pins, as masks of ctl, which are 0 where it has no such pin. */
    uint8_t reset_pin, address_pins, read_pin;
    bool read_pin_low_reads;
    bool pull_ups; /* on its data lines */
    bool strobe_a_chip;
    uint8_t (*idle)(const struct lcdsim_panel *panel);
    struct request (*decode)(const struct lcdsim_panel *panel, int port, uint8_t ctl);

    /* Its times. */
    lcdsim_time busy[3], long_busy[3]; /* by corner */
    bool setup_to_end; /* address setup counts to the end of the strobe, not to its start */
    const char *pulse_rule, *setup_rule, *hold_rule;
    const struct bus_timing *(*timing)(const struct lcdsim_module *module);

    /* Its chips. */
    size_t state_size;
    bool can_lose_step; /* what a strobe means depends on those before it */

    /* The data lines that the chip looks at now. Null means all. */
    uint8_t (*lines)(const struct lcdsim *model, int chip);

    void (*wake)(struct lcdsim *model, enum waking waking);
    void (*reset)(struct lcdsim *model, int chip);

    /* The reset pin has risen, after being low since `fell`. */
    void (*released)(struct lcdsim *model, lcdsim_time fell);

    /* What the chip answers to a read, going by its state at `time`. Lowers `until` to when that
     * next changes by itself. */
    uint8_t (*answer)(const struct lcdsim *model, const struct access *access, lcdsim_time time,
                      lcdsim_time *until);

    /* A strobe has ended. */
    void (*take)(struct lcdsim *model, const struct access *access);

    bool (*is_instruction)(uint8_t code);

    /* Changes some bytes of RAM and one setting. */
    void (*corrupt)(struct lcdsim *model, int chip);

    /* Applies a miswiring of its own, or returns false. Null if it has none. */
    bool (*miswire)(struct lcdsim *model, const char *text);
    const char *miswirings; /* those, for a message */

    /* Whether a capture whose first writes are these begins by initialising the panel. */
    bool (*initialises)(const struct lcdsim_panel *panel, const struct access *writes,
                        size_t count);

    /* Sets dots on a blank glass. */
    void (*draw)(const struct lcdsim *model, struct lcdsim_glass *glass);

    /* Fills in the Unicode values of a row of cells, and returns how many. Null if it has none. */
    int (*read_row)(const struct lcdsim *model, int row, uint32_t *characters);
};

/* Sets the low `count` bits of `dots`, 8 at most, from (x, y) rightwards as far as the glass goes.
 */
static inline void put_dots(struct lcdsim_glass *glass, int x, int y, int count, unsigned dots)
{
    int beyond = x + count > glass->width ? x + count - glass->width : 0;
    unsigned pair = (dots & ((1u << count) - 1)) >> beyond << (16 - x % 8 - count + beyond);
    uint8_t *bytes = &glass->bits[y * glass->stride + x / 8];
    bytes[0] |= (uint8_t)(pair >> 8);
    if (pair & 0xff)
        bytes[1] |= (uint8_t)pair;
}

#endif

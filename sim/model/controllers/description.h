/* A controller's description: its name, sizes, buses, pins, options and core parameters. The
 * command, FuseSoC's list and the manual's tables all come from it. It is in the controller's
 * panel.c, and holds none of the figures by which its model judges a host. */
#ifndef LCDSIM_DESCRIPTION_H
#define LCDSIM_DESCRIPTION_H

#include <lcdsim/panel.h>

#include "model/common/choices.h"

#define CONTROL_PINS  7
#define MOST_BUSES    4
#define MOST_OPTIONS  8
#define RESET_ALIASES "rst", "nrst", "rstb", "reset", "resetn", "nreset", "res"

struct pin {
    const char *name;       /* the datasheet's */
    const char *aliases[8]; /* in captures: in lower case, without punctuation */
    enum { PIN_NEEDED, PIN_IDLE, PIN_LOW } if_missing; /* from a capture */
};

#define SCK_ALIASES  "sclk", "clk", "scl", "clock"
#define MOSI_ALIASES "sda", "si", "din", "sid", "copi"

extern const struct pin lcdsim_i2c_pins[CONTROL_PINS];

/* One way to connect the controller. */
struct bus {
    const char *name; /* for --bus: "8", "4", "spi" or "i2c" */
    enum lcdsim_transport transport;
    int width;              /* the bits that the chip takes at a time: 8 or 4 */
    const struct pin *pins; /* CONTROL_PINS of them, by bit of ctl */
    bool write_only;
    int hz, most_hz; /* a serial clock: the default, and the most that --bus-hz takes */
    int address;     /* on I2C: the default */
};

/* An option that not every controller takes. It also has a row in sim/model/panel/options.def. */
struct own_option {
    const char *name;
    const char *const *words; /* its values, the default first; null for a number or a time */
    const char *values;       /* for the help and the manual, where `words` do not say it all */
    const char *advice;       /* after a wrong word, in place of the list of `words` */
};

struct description {
    const char *name, *title; /* "ks0108", "KS0108" */
    const char *sizes;        /* for the manual */
    const char *core;         /* its folder in rtl, which several controllers may share */
    int margin_ns;            /* that its documented wiring needs */

    struct bus buses[MOST_BUSES + 1];            /* the default first */
    struct own_option options[MOST_OPTIONS + 1]; /* both lists end at a row with no name */

    /* Is given a panel with its module's size, its bus and the common options filled in. Takes the
     * controller's own options, and refuses what it cannot do. */
    bool (*describe)(struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                     struct lcdsim_error *error);

    /* The pins of its bus that this panel lacks, as a mask of ctl. Null if every panel has all. */
    uint8_t (*absent_pins)(const struct lcdsim_panel *panel);

    const struct controller *model;
};

static inline const struct description *lcdsim_description_of(const struct lcdsim_panel *panel)
{
    return panel->description;
}

const struct bus *lcdsim_bus_of(const struct lcdsim_panel *panel);

/* The control pins that a panel has, as a mask of ctl. */
uint8_t lcdsim_fitted_pins(const struct lcdsim_panel *panel);

/* These two return null if the controller has no such thing. */
const struct bus *lcdsim_find_bus(const struct description *description, const char *name);
const struct own_option *lcdsim_find_option(const struct description *description,
                                            const char *name);

/* The rest is for `describe`. */

/* As typed, or null. */
const char *lcdsim_option_text(const struct lcdsim_panel_options *options, const char *name);

/* The position of an own option's value among its words: 0 if it is not given, or -1 and an error.
 */
int lcdsim_option_word(const struct lcdsim_panel *panel, const struct lcdsim_panel_options *options,
                       const char *name, struct lcdsim_error *error);

/* Decimal, or hexadecimal after 0x. Leaves `number` alone if the option is not given. */
bool lcdsim_option_number(const struct lcdsim_panel_options *options, const char *name, int least,
                          int most, int *number, struct lcdsim_error *error);

/* Adds a parameter of the `lcdfb` Verilog module that only some controllers have. It reaches every
 * build and the panel's key with no more said, and a model can read it by
 * lcdsim_parameter_value. */
void lcdsim_add_parameter(struct lcdsim_panel *panel, const char *name, int value);

/* Returns false. */
static inline bool refuse_size(const struct lcdsim_panel *panel, const char *reason,
                               struct lcdsim_error *error)
{
    return lcdsim_fail(error, "PANEL=%s is not possible: %s", panel->module->name, reason);
}

#endif

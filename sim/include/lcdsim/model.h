/* A powered module on the end of a cable. It sees only pins and time.
 *
 * A bench calls lcdsim_step() whenever its pins change and whenever time has reached
 * lcdsim_next_event(). In between, the data bus keeps the value that the last step returned. */
#ifndef LCDSIM_MODEL_H
#define LCDSIM_MODEL_H

#include "panel.h"

#ifdef __cplusplus
extern "C" {
#endif

struct lcdsim;

/* What the host drives. */
struct lcdsim_pins {
    /* From bit 0. KS0108: rs rw e cs1 cs2 rst_n cs3. HD44780: rs rw e e2.
     * T6963C: cd rd_n wr_n ce_n fs rst_n. ST7920: rs rw e - - rst_n, or on SPI cs mosi sck - -
     * rst_n. Others on SPI: dc mosi sck cs_n - rst_n. I2C: - sda scl, where 1 releases the line. A
     * serial bus uses nothing else here but `led`. */
    uint8_t ctl;
    uint8_t db;
    bool db_oe;
    bool shifter_dir, shifter_oe_n; /* dir 1: towards the panel. Only with config.shifter */
    bool led;                       /* a marker, passed on to pin traces */
};

struct lcdsim_breach {
    const char *rule; /* "address setup" */
    lcdsim_time time;
    bool timed; /* the rule is a least time, so the next two mean something */
    lcdsim_time seen, limit;
    bool excused;   /* by an injected fault */
    char text[200]; /* "ks0108: address setup: 125 ns, needs 140 ns, at 18.2 us" */
};

/* Each may be null. What they are handed lasts only for the call. */
struct lcdsim_observer {
    void *context;
    void (*breach)(void *context, const struct lcdsim_breach *breach);
    /* An access or a fault, decoded. Chips count from 1; 0 is the whole module. */
    void (*event)(void *context, lcdsim_time time, int chip, const char *text);
    /* The signals at the connector, on each change. */
    void (*connector)(void *context, lcdsim_time time, uint8_t ctl, uint8_t db, bool led);
};

enum lcdsim_corner { LCDSIM_TYPICAL, LCDSIM_FAST, LCDSIM_SLOW };

/* What a data line reads when nothing drives it. */
enum lcdsim_float {
    LCDSIM_FLOAT_SEEDED, /* all high or all low, by the seed */
    LCDSIM_FLOAT_HIGH,
    LCDSIM_FLOAT_LOW,
    LCDSIM_FLOAT_NOISE,
};

enum lcdsim_start {
    LCDSIM_POWER_ON,    /* time 0 is power-on */
    LCDSIM_POWERED,     /* powered long ago and untouched since */
    LCDSIM_RUNNING,     /* set up in the usual way, on and blank; addresses unknown until set */
    LCDSIM_RUNNING_ODD, /* the same, and a 4-bit bus is half-way through a byte */
};

/* Makes of the HD44780 whose sheets add a rule about the busy flag. */
enum lcdsim_part {
    LCDSIM_PART_PLAIN,    /* none of these rules */
    LCDSIM_PART_HD44780U, /* after a data access, wait 1.5 clocks more for the address counter */
    LCDSIM_PART_KS0066U,  /* after any busy time, wait half a clock more */
    LCDSIM_PART_ST7066U,  /* after a write, do not read the flag for 80 us */
};

/* All zeros is a good default. */
struct lcdsim_config {
    enum lcdsim_corner corner;
    lcdsim_time busy;  /* if not 0, the usual busy time; the long one scales with it */
    lcdsim_time blink; /* if not 0, half the T6963C's blink period, which no sheet gives */
    uint64_t seed;
    enum lcdsim_float floating;
    enum lcdsim_start start;
    bool shifter;              /* the data bus passes through a transceiver: check its pins */
    bool recorded;             /* `db` is the wire itself, whoever drove it; db_oe is ignored */
    bool trust_status;         /* a recorded status read that says "ready" ends the busy time */
    lcdsim_time sample_period; /* of a recording: what it cannot resolve is no breach */
    struct lcdsim_observer observer;
    enum lcdsim_part part;
    bool strobes_missed; /* by a recording, so that no rule can be judged */
};

/* Null if memory ran out. */
struct lcdsim *lcdsim_create(const struct lcdsim_panel *panel, const struct lcdsim_config *config);
void lcdsim_destroy(struct lcdsim *model);

const struct lcdsim_panel *lcdsim_panel_of(const struct lcdsim *model);

/* No strobe, no select and no reset, with the data lines released. */
struct lcdsim_pins lcdsim_idle_pins(const struct lcdsim_panel *panel);

/* Runs the panel up to `now`, applies the pins, and returns what the host's data inputs read.
 * On I2C that is the levels of the two wires, in their bits of ctl.
 * Time never goes back. The first call gives the levels that the pins have had all along. */
uint8_t lcdsim_step(struct lcdsim *model, lcdsim_time now, struct lcdsim_pins pins);

/* Runs the panel up to `now` with the pins unchanged. */
uint8_t lcdsim_advance(struct lcdsim *model, lcdsim_time now);

/* When something next happens with no help from the host, or LCDSIM_NEVER. */
lcdsim_time lcdsim_next_event(const struct lcdsim *model);

/* Accesses are counted as strobes, so a byte on a 4-bit bus is two; on SPI or I2C, as commands
 * and data bytes. Behind a port expander they are strobes again. */
struct lcdsim_counters {
    uint64_t command_writes, data_writes, status_reads, data_reads;
    uint64_t breaches; /* those that no fault excuses */
    uint64_t excused;
    lcdsim_time last_write;    /* the end of the latest write strobe */
    lcdsim_time last_change;   /* of the latest write that changed a byte of the panel's RAM */
    uint64_t unjudged;         /* what might be breaches, in a recording too coarse to tell */
    const char *unjudged_rule; /* of the first */
};

/* Stays valid, and up to date, as long as the model. */
const struct lcdsim_counters *lcdsim_counters(const struct lcdsim *model);

/* A register of an ST7565, SSD1306 or SH1106, by its name in the log, or -1 if there is none. It is
 * for those that the dots do not show, such as "contrast" and "bias". */
int lcdsim_setting(const struct lcdsim *model, const char *name);

#ifdef __cplusplus
}
#endif

#endif

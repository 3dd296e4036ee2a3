/* A panel's pins as a capture has them: the names that they go by, and those that --map gives. */
#ifndef LCDSIM_PINS_H
#define LCDSIM_PINS_H

#include <lcdsim/model.h>

/* A pin is a bit of ctl, a data line or the marker. Levels are words with a bit for each. */
enum { PIN_DB = 8, PIN_LED = 16, PIN_COUNT };

#define LOW_LINES (0x0f << PIN_DB)
#define MAX_NAME  200

struct sample {
    lcdsim_time time;
    uint32_t levels;
};

static inline bool is_data(int pin)
{
    return pin >= PIN_DB && pin < PIN_LED;
}

static inline void set_level(uint32_t *levels, int pin, bool high)
{
    *levels = (*levels & ~(UINT32_C(1) << pin)) | (uint32_t)high << pin;
}

static inline struct lcdsim_pins pins_of(struct sample sample)
{
    return (struct lcdsim_pins){.ctl = (uint8_t)sample.levels,
                                .db = (uint8_t)(sample.levels >> PIN_DB),
                                .led = sample.levels >> PIN_LED & 1};
}

/* What the user has said of one pin. */
struct mapping {
    char channel[MAX_NAME]; /* empty if nothing */
    int bit;                /* of a vector, or -1 */
    bool of_bus;            /* given as db=CHANNEL */
    bool inverted;
};

#define IN_SAMPLES (-1.0)

/* What the user has said of a file's channels. Zeros leave everything to the file. */
struct channel_map {
    struct mapping pins[PIN_COUNT];
    const char *scope;
    int radix;        /* of a bus in a CSV file */
    double time_unit; /* in picoseconds, or IN_SAMPLES */
    bool bus_given;   /* the panel's bus width is not just the default */
};

/* Adds "PIN=CHANNEL,PIN=CHANNEL...". */
bool lcdsim_map_channels(struct channel_map *map, const struct lcdsim_panel *panel,
                         const char *text, struct lcdsim_error *error);

/* "rs", "db3", "led", or null if the panel has no such pin. */
const char *lcdsim_trace_pin_name(const struct lcdsim_panel *panel, int pin);

/* How sure it is that a channel of this name is that pin, or the whole data bus; 0 if it is not. */
int lcdsim_name_score(const struct lcdsim_panel *panel, int pin, const char *name);
int lcdsim_bus_name_score(const char *name);

/* Whether the panel's controller can do with db4 to db7 alone. */
bool lcdsim_can_be_narrow(const struct lcdsim_panel *panel);

#endif

/* Which of a capture's channels is which pin of the panel. */
#ifndef LCDSIM_CHANNELS_H
#define LCDSIM_CHANNELS_H

#include <lcdsim/panel.h>

/* A pin is a bit of ctl, a data line or the marker. Levels are words with a bit for each. */
enum { PIN_DB = 8, PIN_LED = 16, PIN_COUNT };

#define MAX_NAME  200
#define MAX_SCOPE 1000

/* What the user has said of one pin. */
struct wish {
    char channel[MAX_NAME]; /* empty if nothing */
    int bit;                /* of a vector, or -1 */
    bool of_bus;            /* given as db=CHANNEL */
    bool inverted;
};

/* Starts zeroed. */
struct channel_map {
    struct wish pins[PIN_COUNT];
    const char *scope;
};

/* Adds "PIN=CHANNEL,PIN=CHANNEL...". */
bool lcdsim_map_channels(struct channel_map *map, const struct lcdsim_panel *panel,
                         const char *text, struct lcdsim_error *error);

/* "rs", "db3", "led", or null if the panel has no such pin. */
const char *lcdsim_trace_pin_name(const struct lcdsim_panel *panel, int pin);

/* How sure it is that a channel of this name is that pin, or the whole data bus; 0 if it is not. */
int lcdsim_name_score(const struct lcdsim_panel *panel, int pin, const char *name);
int lcdsim_bus_name_score(const char *name);

/* A channel, as a file declares it. */
struct variable {
    const char *scope, *name; /* "tb.panel", "db" */
    uint64_t key;             /* what the file's values go by */
    int width;                /* 0 for a column that may hold one bit or a byte */
    int left, right;          /* the numbers of its outermost bits */
};

struct binding {
    uint64_t key;
    int pin;
    int place; /* of the bit in a value, from the right */
    bool inverted;
};

/* The caller sets the first two and zeroes the rest. */
struct channels {
    const struct lcdsim_panel *panel;
    const struct channel_map *map;

    struct candidate *candidates;
    int candidate_count;
    char some_names[200];
    bool low_line_taken; /* a channel named like one of db0-db3 is mapped to a control pin */

    /* Set by lcdsim_bind_channels(). */
    struct binding bindings[PIN_COUNT];
    int binding_count;
    uint32_t assumed; /* pins that nothing accounts for */
    uint32_t resting; /* levels of those, of tied pins, and of any whose value is unknown */
};

/* False if memory ran out. */
bool lcdsim_offer_channel(struct channels *channels, const struct variable *variable);

/* Chooses among those offered. False if a pin that is needed has none, or several. */
bool lcdsim_bind_channels(struct channels *channels, struct lcdsim_error *error);

void lcdsim_free_channels(struct channels *channels);

static inline void set_level(uint32_t *levels, int pin, bool high)
{
    *levels = (*levels & ~(UINT32_C(1) << pin)) | (uint32_t)high << pin;
}

#endif

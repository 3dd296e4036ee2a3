/* Which of a capture's channels is which pin of the panel. channels.c gathers those that could be
 * each, and binding.c chooses. */
#ifndef LCDSIM_CHANNELS_H
#define LCDSIM_CHANNELS_H

#include "trace/pins.h"

#define MAX_SCOPE 1000
#define MAX_WIDTH 100000000

/* A channel, as a file declares it. */
struct variable {
    const char *scope, *name; /* "tb.panel", "db" */
    uint64_t key;             /* what the file's values go by */
    int width;                /* 0 for a column that may hold any number of bits */
    int left, right;          /* the numbers of its outermost bits */
};

/* Takes "[7:0]" or "[3]" off the variable's name, if it is there and fits its width. */
void lcdsim_take_range(struct variable *variable, char *name);

struct binding {
    uint64_t key;
    int pin;
    int place; /* of the bit in a value, from the right */
    bool inverted;
};

#define MAX_CANDIDATES 4096
#define MAPPED         100 /* the score of a channel that the user has named */

/* A channel that could be a pin. */
struct candidate {
    char *path; /* scope.name */
    size_t scope_length;
    struct binding binding;
    int score;
    bool of_split_bus; /* one wire of a vector that is saved a bit at a time */
    int scope_score;   /* how much of a panel its scope holds */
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

/* A channel that was taken for db0 to db7 has turned out to be db4 to db7. */
void lcdsim_narrow_channel(struct channels *channels, uint64_t key);

void lcdsim_free_channels(struct channels *channels);

#endif

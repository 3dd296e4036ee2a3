/* What happened at a panel's pins from each rise of the LED to the next. Times are in seconds. */
#ifndef BENCH_PULSES_H
#define BENCH_PULSES_H

#include <lcdsim.h>

struct pulse {
    double lit;      /* until the LED fell */
    double to_glass; /* until the end of the last write that changed the panel's RAM, or 0 */
    double writes;   /* strobes, up to that one */
    double strobes;  /* reads and writes, in all */
};

struct pulses {
    struct pulse *items;
    int count;
    uint32_t picture; /* the hash of the glass at the end */
};

enum { NO_HOT_PULSE = -1 };

/* Plays a trace to a model. In the pulse numbered `hot`, changes at the hot spot do not count. */
struct pulses read_pulses(const char *path, const struct lcdsim_panel_options *options, int hot);

#endif

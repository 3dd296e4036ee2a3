/* A capture played to a panel model, under a session's options. */
#ifndef LCDSIM_REPLAY_H
#define LCDSIM_REPLAY_H

#include <lcdsim/session.h>

#include "trace/reader.h"

struct replay {
    struct lcdsim_options options;
    struct channel_map map;
    bool start_given;   /* else options.config.start is worked out from the capture */
    lcdsim_time period; /* between samples; 0 leaves it to the capture */
    lcdsim_time run_for, time_limit;
};

/* False, with the reasons on stderr, if the capture is broken or the run fails. */
bool lcdsim_replay(const struct replay *replay, FILE *file, const char *name);

#endif

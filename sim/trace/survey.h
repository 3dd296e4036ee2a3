/* What the first part of a capture tells of how it was made, and of the panel before it began. */
#ifndef LCDSIM_SURVEY_H
#define LCDSIM_SURVEY_H

#include "trace/pins.h"

struct preview {
    struct sample samples[1 << 14];
    size_t count;
};

/* The period of the slowest common analyser on whose samples every change falls, or 0. */
lcdsim_time lcdsim_survey_period(const struct preview *preview);

/* Whether the host begins by resetting or initialising the panel. */
bool lcdsim_survey_initialises(const struct preview *preview, const struct lcdsim_panel *panel);

/* Whether the panel is being written four bits at a time. */
bool lcdsim_survey_narrow(const struct preview *preview, const struct lcdsim_panel *panel);

/* LCDSIM_RUNNING or LCDSIM_RUNNING_ODD: whichever makes better sense of what follows. */
enum lcdsim_start lcdsim_survey_nibbles(const struct preview *preview,
                                        const struct lcdsim_panel *panel,
                                        struct lcdsim_config config);

/* Whether samples so far apart can miss a strobe that the panel would take. */
bool lcdsim_is_coarse(const struct lcdsim_panel *panel, lcdsim_time period);

/* Whether strobes seem to have fallen between the samples: some are only one sample long, and
 * what is left of them is out of order. */
bool lcdsim_survey_missed(const struct preview *preview, const struct lcdsim_panel *panel,
                          struct lcdsim_config config);

#endif

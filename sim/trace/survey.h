/* What the first part of a capture tells of how it was made, and of the panel before it began. */
#ifndef LCDSIM_SURVEY_H
#define LCDSIM_SURVEY_H

#include <lcdsim/model.h>

#include "trace/reader.h"

struct opening {
    struct sample samples[1 << 14];
    size_t count;
};

static inline struct lcdsim_pins pins_of(struct sample sample)
{
    return (struct lcdsim_pins){.ctl = (uint8_t)sample.levels,
                                .db = (uint8_t)(sample.levels >> PIN_DB),
                                .led = sample.levels >> PIN_LED & 1};
}

/* The period of the slowest common analyser on whose samples every change falls, or 0. */
lcdsim_time lcdsim_survey_period(const struct opening *opening);

/* Whether the host begins by resetting or initialising the panel. */
bool lcdsim_survey_initialises(const struct opening *opening, const struct lcdsim_panel *panel);

/* Whether an HD44780 is being written four bits at a time. */
bool lcdsim_survey_narrow(const struct opening *opening, const struct lcdsim_panel *panel);

/* LCDSIM_RUNNING or LCDSIM_RUNNING_ODD: whichever makes better sense of what follows. */
enum lcdsim_start lcdsim_survey_step(const struct opening *opening,
                                     const struct lcdsim_panel *panel, struct lcdsim_config config);

#endif

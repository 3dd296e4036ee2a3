/* What can be known to be wrong with a script before it runs. */
#ifndef SCRIPT_CHECK_H
#define SCRIPT_CHECK_H

#include "script.h"

struct script_setting {
    const struct lcdsim_panel *panel;
    bool update_shots, has_sensor, has_encoder;
};

/* The files' names must already lead from the current folder. */
bool script_check(const struct script *script, const struct script_setting *setting,
                  struct script_problem *problem);

/* Whether a step before this one names the same file. */
bool script_names_file_earlier(const struct script *script, const struct step *step);

#endif

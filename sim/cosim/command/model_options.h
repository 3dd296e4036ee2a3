/* The models' own options, as rows for a command's table. */
#ifndef SUPPORT_MODEL_OPTIONS_H
#define SUPPORT_MODEL_OPTIONS_H

#include <lcdsim/session.h>

#include "options.h"

/* --panel, and how it is wired. */
void options_add_panel(struct options *options, struct lcdsim_panel_options *panel);

/* Those, and the options of a run: --shot, --fault and so on. */
void options_add_session(struct options *options, struct lcdsim_options *session);

#endif

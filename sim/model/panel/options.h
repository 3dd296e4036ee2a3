/* The panel options of options.def, against the controllers that take them. */
#ifndef LCDSIM_PANEL_OPTIONS_H
#define LCDSIM_PANEL_OPTIONS_H

#include "model/controllers/description.h"

/* Refuses an option that belongs to other controllers than the panel's. */
bool lcdsim_check_owners(const struct lcdsim_panel *panel,
                         const struct lcdsim_panel_options *options, struct lcdsim_error *error);

/* A line such as "HD44780: 5x8, 5x10" for each controller that has values of its own for an option,
 * the default first. Each line starts with `separator`. */
struct phrase lcdsim_option_values(const char *name, const char *separator);

#endif

/* Finding a module by its name. */
#ifndef LCDSIM_FIND_H
#define LCDSIM_FIND_H

#include <lcdsim/panel.h>

/* A listed module, or a plain one of any size: whether its controller can drive that is not
 * checked. Null if the name is neither. */
const struct lcdsim_module *lcdsim_find_module(const char *name, struct lcdsim_error *error);

#endif

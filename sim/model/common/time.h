/* Times as the values of options. */
#ifndef LCDSIM_TIME_H
#define LCDSIM_TIME_H

#include <lcdsim/base.h>

/* An option's time in nanoseconds, rounded up. Leaves `ns` alone if there is no value. */
bool lcdsim_choose_time(const char *option, const char *value, lcdsim_time most, int *ns,
                        struct lcdsim_error *error);

#endif

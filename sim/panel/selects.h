/* The ways that module makers wire the selects of their KS0108s. */
#ifndef LCDSIM_SELECTS_H
#define LCDSIM_SELECTS_H

#include <lcdsim/panel.h>

/* `name` is high, low, swapped or coded; false for any other. */
bool lcdsim_find_selects(const char *name, int chips, struct lcdsim_selects *selects);

#endif

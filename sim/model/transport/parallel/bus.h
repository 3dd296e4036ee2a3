/* From levels at the chips' pins to accesses, with every time on the way checked. */
#ifndef LCDSIM_BUS_H
#define LCDSIM_BUS_H

#include "model/transport/parallel/parallel.h"

/* Gives the levels that the pins have had all along. */
void lcdsim_bus_start(struct lcdsim *model, uint8_t ctl, struct data_lines db);

void lcdsim_bus_apply(struct lcdsim *model, uint8_t ctl, struct data_lines db);

/* Whether a chip drives the data lines now, and with what. Lowers `until` to when that changes. */
bool lcdsim_bus_output(struct lcdsim *model, uint8_t *value, lcdsim_time *until);

/* The read whose chip has yet to let go of the data lines, or null. */
const struct port *lcdsim_bus_releasing(const struct lcdsim *model);

#endif

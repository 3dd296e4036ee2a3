/* A byte's way along miswired data lines. `floating` is what an open line reads. */
#ifndef LCDSIM_MISWIRE_H
#define LCDSIM_MISWIRE_H

#include "model/engine/state.h"

uint8_t lcdsim_miswired_to_panel(const struct miswiring *wiring, uint8_t byte, uint8_t floating);
uint8_t lcdsim_miswired_to_host(const struct miswiring *wiring, uint8_t byte, uint8_t floating);

#endif

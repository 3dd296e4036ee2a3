/* One strobe, from its start to the access that it makes, with its times checked. */
#ifndef LCDSIM_STROBE_H
#define LCDSIM_STROBE_H

#include "model/transport/parallel/parallel.h"

/* Reports a breach unless `limit` has passed since then. */
void lcdsim_strobe_check(struct lcdsim *model, const struct port *port, const char *rule,
                         lcdsim_time since, lcdsim_time limit);

/* The data takes the access time to come out, so it tells of the chip as it was that long ago.
 * Until then every bit is wrong. Two chips that fight pull each other low. */
uint8_t lcdsim_strobe_answer(const struct lcdsim *model, const struct port *port,
                             lcdsim_time *until);

void lcdsim_strobe_end(struct lcdsim *model, struct port *port);
void lcdsim_strobe_begin(struct lcdsim *model, struct port *port, struct request request);

/* The pins have changed under a strobe. The chips follow them, whether or not that is allowed. */
void lcdsim_strobe_redirect(struct lcdsim *model, struct port *port, struct request request);

#endif

/* What every transport does alike. */
#ifndef LCDSIM_TRANSPORT_COMMON_H
#define LCDSIM_TRANSPORT_COMMON_H

#include "model/controllers/list.h"
#include "model/engine/report.h"

/* What the host drives: its pins, or their pull-ups during a `reset` fault. */
static inline struct lcdsim_pins host_pins(const struct lcdsim *model)
{
    if (!model->faults.host_reset)
        return model->pins;
    return (struct lcdsim_pins){.ctl = 0x7f, .shifter_dir = true, .shifter_oe_n = true};
}

/* Passes the reset pin's edges to the controller. True if there was one. */
bool lcdsim_apply_reset_pin(struct lcdsim *model, uint8_t ctl, bool first);

/* Tells the observer, if the signals have changed. */
void lcdsim_show_connector(struct lcdsim *model, uint8_t ctl, uint8_t db, bool first);

/* Uses up one `drop` fault, if any is waiting. `what` is "strobe" or "clock". */
bool lcdsim_is_dropped(struct lcdsim *model, const char *what);

/* How many clocks the chip sees for one of the host's: 0 after a `drop`, 2 after a `clock`. */
int lcdsim_clocks_seen(struct lcdsim *model);

void lcdsim_count_access(struct lcdsim *model, bool read, bool data);
void lcdsim_deliver(struct lcdsim *model, const struct access *access);

/* Counts and delivers a byte that has just ended on a serial bus. */
void lcdsim_deliver_byte(struct lcdsim *model, struct access access);

#endif

/* The first seam. A transport turns pins and time into the accesses that a controller takes.
 *
 * It owns every rule about the shape of the signals, and the faults that happen on the wires. It
 * knows no instruction: the figures that it checks come from the controller's `struct interface`.
 * It hands each whole access to lcdsim_deliver(), marked as garbled if a fault can have changed it,
 * and tells excuses.h of any that is lost. Whether it can read is its own affair: one that can asks
 * the controller's `answer` for the byte, and the others never call that. */
#ifndef LCDSIM_TRANSPORT_H
#define LCDSIM_TRANSPORT_H

#include <lcdsim/faults.h>

/* One strobe or one serial byte, as one chip sees it. */
struct access {
    int chip; /* from 0 */
    bool read, data;
    uint8_t value;     /* written, or on the bus at the end of a read */
    lcdsim_time began; /* the strobe's start; on a serial bus, the byte's last clock */
    bool forced;       /* by a fault: taken even while busy */
    bool whole;        /* by a fault: a whole byte even on a 4-bit bus */
    bool garbled;      /* not what the host sent: forced, or changed on the way */
};

#define FAULT_BIT(kind) (1u << LCDSIM_FAULT_##kind)

struct transport {
    size_t state_size;    /* of model->wires, which starts zeroed */
    unsigned wire_faults; /* a FAULT_BIT for each kind from CLOCK on that it has a meaning for */

    /* The control pins between accesses. */
    uint8_t (*idle)(const struct lcdsim_panel *panel);

    /* The shortest strobe or clock pulse that the panel is sure to take. */
    lcdsim_time (*shortest_pulse)(const struct lcdsim_panel *panel);

    /* Catches up with the host's pins and the faults at model->now, and returns what the host
     * reads. `first` says that the pins have had these levels all along. Sets model->wire_event if
     * its outputs will change by themselves. */
    uint8_t (*settle)(struct lcdsim *model, bool first);
};

/* A controller's side of one transport. Only the figures that the transport uses are set. */
struct interface {
    const struct transport *transport;
    uint8_t reset_pin; /* a mask of ctl; 0 if the module brings none out */
    const struct parallel_rules *parallel;
    const struct spi_timing *spi;
    const struct i2c_timing *i2c;
};

#endif

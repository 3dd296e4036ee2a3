/* Things that go wrong with a panel, on a schedule or for good. */
#ifndef LCDSIM_FAULTS_H
#define LCDSIM_FAULTS_H

#include "model.h"

#ifdef __cplusplus
extern "C" {
#endif

enum lcdsim_fault_kind {
    LCDSIM_FAULT_GLITCH,     /* the panel takes one write that the host never made */
    LCDSIM_FAULT_POWER,      /* no supply; then as from power-on */
    LCDSIM_FAULT_UNPLUG,     /* the panel sees nothing, the host a floating bus */
    LCDSIM_FAULT_STUCK,      /* the panel reports busy, and takes nothing */
    LCDSIM_FAULT_RAM,        /* bytes of display RAM and one setting change */
    LCDSIM_FAULT_RESET,      /* the FPGA reconfigures: see lcdsim_host_in_reset() */
    LCDSIM_FAULT_COMMAND,    /* `value` arrives as a command; as a whole byte on any bus */
    LCDSIM_FAULT_DATA,       /* the same, as data */
    LCDSIM_FAULT_PULSE,      /* one stray command strobe, with `value` on the data lines */
    LCDSIM_FAULT_DROP,       /* the host's next strobe, or serial clock, does not arrive */
    LCDSIM_FAULT_CHIP_RESET, /* the reset pin of `chip` is pulsed */
    LCDSIM_FAULT_RAMP,       /* as POWER, but the supply rises too slowly for the internal reset */
    LCDSIM_FAULT_CLOCK,      /* serial: the host's next clock arrives twice */
    LCDSIM_FAULT_NACK,       /* I2C: the panel acknowledges nothing, and takes nothing */
    LCDSIM_FAULT_HOLD_SDA,   /* I2C: something holds the line low */
    LCDSIM_FAULT_HOLD_SCL,
};

struct lcdsim_fault {
    enum lcdsim_fault_kind kind;
    lcdsim_time start, duration;
    uint8_t value;
    int chip; /* from 1; 0 leaves the choice to the seed */
};

/* Reads KIND@TIME[+DURATION]. KIND is glitch, power, unplug, stuck, ram, reset, command=BYTE,
 * data=BYTE, pulse=BYTE, drop, chip-reset, ramp, clock, nack, hold-sda or hold-scl, and may end in
 * :CHIP. A kind that lasts takes 10 ms unless told otherwise. */
bool lcdsim_parse_fault(const char *text, struct lcdsim_fault *fault, struct lcdsim_error *error);

/* The same for KIND[+DURATION], which is to begin at `start`. */
bool lcdsim_parse_fault_at(const char *text, lcdsim_time start, struct lcdsim_fault *fault,
                           struct lcdsim_error *error);

/* Schedules a fault, which may start now but not in the past. The breaches that it can have caused
 * are excused until the panel has recovered, and for lcdsim_recovery_time() after its end at most.
 * Call lcdsim_next_event() again afterwards. */
bool lcdsim_inject(struct lcdsim *model, const struct lcdsim_fault *fault,
                   struct lcdsim_error *error);

/* 250 ms, or 1 s for a panel that is never read and is not on SPI. */
lcdsim_time lcdsim_recovery_time(const struct lcdsim_panel *panel);

/* True during a `reset` fault, whose edges are events. The model pulls the pins high itself; the
 * bench holds its design in reset, and starts it afresh when this turns false. */
bool lcdsim_host_in_reset(const struct lcdsim *model);

/* Wires the panel wrongly, from now on. May be called for several faults. `text` is one of
 *   dN=stuck-low  dN=stuck-high  dN=open  dN=bridge-dM  dN=swap-dM
 *   chipN=dead  fs=low  fs=high  ram=4k  cs=high  cs=low  cs=swapped  cs=coded
 * where ram= and cs= give the module less RAM, or other selects, than its host was built for. The
 * breaches that it can have caused are excused. */
bool lcdsim_miswire(struct lcdsim *model, const char *text, struct lcdsim_error *error);

#ifdef __cplusplus
}
#endif

#endif

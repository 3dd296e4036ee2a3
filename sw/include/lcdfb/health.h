/* Upkeep, what it has repaired, and a test of the wiring. */
#ifndef LCDFB_HEALTH_H
#define LCDFB_HEALTH_H

#include <lcdfb/device.h>

#ifdef __cplusplus
extern "C" {
#endif

/*
 * Sets how long upkeep takes to go over the whole panel: 128 to 1920 ms, rounded down to a
 * multiple of 128. 0 turns it off, which leaves the bus quiet and faults unhealed. It starts at
 * 128 ms, or 384 with READBACK=0. LCDFB_UNSUPPORTED: the core was built with UPKEEP=0.
 */
enum lcdfb_result lcdfb_set_upkeep(struct lcdfb *lcd, int lap_ms);

/* Since the core's reset. Each wraps at 256, so subtract two readings as uint8_t. */
struct lcdfb_counts {
    uint8_t faults;   /* the panel read back wrong, or stayed busy */
    uint8_t repaints; /* it was initialised and painted whole, the first time included */
};

struct lcdfb_counts lcdfb_counts(const struct lcdfb *lcd);

/*
 * Pulses the reset pin, where the controller has one, then initialises and repaints the panel as
 * at power-on. It waits as lcdfb_init does.
 */
enum lcdfb_result lcdfb_reset_panel(struct lcdfb *lcd);

/* In the masks of data lines, bit n is DBn. */
struct lcdfb_diagnosis {
    uint8_t stuck_low, stuck_high; /* an open line may float to either, and read the same */
    uint8_t open;                  /* what these read follows nothing that was written */
    uint8_t bridged;               /* these always read alike */
    uint8_t suspects;              /* T6963C: no command gets through, so one of these is bad */
    uint8_t silent_chips;          /* bit 0 is the first chip */
    char text[80];                 /* the findings in English: "DB2 and DB3: bridged" */
    bool small_ram;                /* T6963C: the module has less than the core was built for */
};

/*
 * Writes patterns to each chip and reads them back. The glass shows them until the repaint that
 * follows. It works while the panel is lost, and takes up to 2 s if anything is wrong.
 * LCDFB_MISWIRED: the diagnosis names a fault. LCDFB_NO_PANEL: no chip answers at all.
 */
enum lcdfb_result lcdfb_self_test(struct lcdfb *lcd, struct lcdfb_diagnosis *diagnosis)
    LCDFB_VERSIONED(lcdfb_self_test);

#ifdef __cplusplus
}
#endif

#endif

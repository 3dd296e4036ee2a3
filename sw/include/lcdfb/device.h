/*
 * Finding a core, and waiting for its panel.
 *
 * Stores to the planes are safe from any thread or interrupt handler. The calls on one handle must
 * not interrupt each other, except for lcdfb_events and lcdfb_set_interrupts.
 */
#ifndef LCDFB_DEVICE_H
#define LCDFB_DEVICE_H

#include <stdbool.h>
#include <stdint.h>

#include <lcdfb/canvas.h>
#include <lcdfb/cells.h>
#include <lcdfb/result.h>

enum lcdfb_controller { LCDFB_KS0108 = 1, LCDFB_HD44780, LCDFB_T6963C };

struct lcdfb {
    struct lcdfb_canvas canvas; /* `pixels` is null on a character panel */
    struct lcdfb_text text;     /* `cells` is null on a KS0108 */
    enum lcdfb_controller controller;
    int chips;     /* controller chips on the module */
    int pages;     /* of the canvas */
    bool readback; /* false for a core with READBACK=0 */
    bool has_icons;

    /* The driver's own. */
    struct {
        uintptr_t base;
        uint32_t settings, control; /* the registers, which cannot be read back */
        uint16_t raw_flags;         /* what the next raw transfer waits for */
        uint8_t entry_mode;         /* HD44780 */
        uint8_t display;            /* T6963C: the layers and the cursor, kept while it is off */
        bool off;
    } driver;
};

/*
 * Fills in the handle from the core at `base`, and returns once the panel is on and blank: about
 * 45 to 80 ms after power-on. Without a working panel it returns LCDFB_NO_PANEL or
 * LCDFB_STUCK_BUSY within 200 ms. The handle is good all the same, and the picture appears when
 * the panel does. After LCDFB_NO_CORE it has no planes.
 */
enum lcdfb_result lcdfb_init(struct lcdfb *lcd, uintptr_t base);

/* lcdfb_init without the wait, so it fails only with LCDFB_NO_CORE. */
enum lcdfb_result lcdfb_open(struct lcdfb *lcd, uintptr_t base);

/*
 * Waits until every store and setting so far is in the panel. Nothing needs this call in order to
 * be shown. LCDFB_NO_PANEL, LCDFB_STUCK_BUSY: at once if the core knows already, else as soon as
 * it finds out. LCDFB_TIMEOUT: 5 s have passed, as they may if an interrupt handler keeps drawing.
 * With an HD44780's cursor or shift in use, it takes about 1 ms more, to return while upkeep rests.
 */
enum lcdfb_result lcdfb_sync(struct lcdfb *lcd);

enum lcdfb_event {
    LCDFB_SENT = 1, /* every store and setting so far is in the panel */
    LCDFB_LOST = 2, /* the panel does not come up; the core keeps trying */
};

/* Those of the events that hold now. It never waits. */
unsigned lcdfb_events(const struct lcdfb *lcd);

/*
 * The core's `irq` is high while one of `events` holds. They are levels, so a handler either ends
 * the event, by drawing, or calls this without it.
 */
enum lcdfb_result lcdfb_set_interrupts(struct lcdfb *lcd, unsigned events);

#endif

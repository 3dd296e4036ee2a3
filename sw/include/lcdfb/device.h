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

#include <lcdfb/abi.h>
#include <lcdfb/canvas.h>
#include <lcdfb/cells.h>
#include <lcdfb/result.h>

#ifdef __cplusplus
extern "C" {
#endif

enum lcdfb_controller {
    LCDFB_KS0108 = 1,
    LCDFB_HD44780,
    LCDFB_T6963C,
    LCDFB_ST7920,
    LCDFB_ST7565,
    LCDFB_SSD1306,
    LCDFB_SH1106
};

struct lcdfb_operations;

struct lcdfb {
    struct lcdfb_canvas canvas; /* `pixels` is null on a character panel */
    struct lcdfb_text text;     /* `cells` is null without a text layer */
    enum lcdfb_controller controller;
    int chips;     /* controller chips on the module */
    int pages;     /* of the canvas */
    bool readback; /* false with READBACK=0, and on a serial bus */
    bool has_icons;

    /* The driver's own. */
    struct {
        uintptr_t base;
        const struct lcdfb_operations *operations;
        bool first_version;         /* of the core */
        uint32_t settings, control; /* the registers, which cannot be read back */
        uint8_t interrupts;         /* the part of CONTROL that a handler may change */
        uint16_t raw_flags;         /* what the next raw transfer waits for */
        uint8_t entry_mode;         /* HD44780 */
        uint8_t display;            /* T6963C: the layers and the cursor, kept while it is off */
        bool off;
    } driver;
};

/*
 * Fills in the handle from the core at `base`, and returns once the panel is on and blank: about
 * 45 to 80 ms after power-on. On the way, every chip and data line and the size of the RAM are
 * tested. If any is at fault it returns LCDFB_NO_PANEL or LCDFB_STUCK_BUSY within 200 ms, and
 * lcdfb_self_test can tell more. The handle is good all the same, and the picture appears when the
 * panel does. With READBACK=0 nothing can be tested. After LCDFB_NO_CORE it has no planes; a
 * program that was linked for another controller gets that too.
 */
enum lcdfb_result lcdfb_init(struct lcdfb *lcd, uintptr_t base) LCDFB_VERSIONED(lcdfb_init);

/* lcdfb_init without the wait, so it fails only with LCDFB_NO_CORE. */
enum lcdfb_result lcdfb_open(struct lcdfb *lcd, uintptr_t base) LCDFB_VERSIONED(lcdfb_open);

/*
 * Waits until the panel has taken every store and setting so far, and then has each chip show that
 * it is there. Nothing needs this call in order to be shown. docs/healing.md lists the faults that
 * it can miss; with READBACK=0, LCDFB_OK says only that all was sent, and on I2C acknowledged. With
 * an HD44780's cursor or shift in use, or a write-only 4-bit bus, it takes about 1 ms more, to
 * return while upkeep rests.
 *
 * LCDFB_NO_PANEL, LCDFB_STUCK_BUSY: at once if the core knows already, else as soon as it finds
 * out. LCDFB_TIMEOUT: 5 s have passed, as they may if an interrupt handler keeps drawing.
 * LCDFB_INVALID, at once: a frame or the raw path keeps the stores back.
 */
enum lcdfb_result lcdfb_sync(struct lcdfb *lcd);

/*
 * lcdfb_sync, but it also reads all of the panel's RAM back and sends the settings again. So it
 * finds a stray write or a flipped bit too, and has it mended before it returns LCDFB_OK.
 * LCDFB_WRITE_ONLY: the core has READBACK=0.
 */
enum lcdfb_result lcdfb_verify(struct lcdfb *lcd);

/*
 * Between these two, stores to the planes and the glyphs do not reach the panel. Afterwards it gets
 * those that changed, so a program can clear and redraw without a blink. Frames do not nest.
 *
 * lcdfb_begin_frame first waits until the last frame has gone out. If that fails as lcdfb_sync
 * does, the frame has begun all the same; after LCDFB_INVALID nothing has changed. Inside a frame,
 * every call that waits for the panel returns LCDFB_INVALID. lcdfb_end_frame never waits.
 */
enum lcdfb_result lcdfb_begin_frame(struct lcdfb *lcd);
enum lcdfb_result lcdfb_end_frame(struct lcdfb *lcd);

enum lcdfb_event {
    LCDFB_SENT = 1, /* every store and setting so far has been sent */
    LCDFB_LOST = 2, /* a chip does not come up, or keeps failing; the core keeps trying */
};

/* Those of the events that hold now. It never waits. */
unsigned lcdfb_events(const struct lcdfb *lcd);

/*
 * The core's `irq` is high while one of `events` holds. They are levels, so a handler either ends
 * the event, by drawing, or calls this without it.
 */
enum lcdfb_result lcdfb_set_interrupts(struct lcdfb *lcd, unsigned events);

#ifdef __cplusplus
}
#endif

#endif

/* The GPIO port of lcdfb.v, and the drivers that bang on it.
 *
 * Each driver polls the busy flag, keeps a copy of the panel's RAM and of its address, and sends
 * only what differs. None recovers from a fault, and the simulator's time limit is its deadline. */
#ifndef BASELINE_PORT_H
#define BASELINE_PORT_H

#include <soc.h>

#include "../programs/screen.h"

/* A store sets the data lines from the low byte, and lcd_ctl and the direction from the next. A
 * load gives the data lines, and above them the kind of controller. */
#define PORT   (*(volatile uint32_t *)SOC_LCD0)
#define CTL(n) (0x100u << (n))
#define DRIVE  0x8000u

/* Puts at least `ns` between the accesses before and after, which n NOPs set 2n + 1 clocks apart.
 * The panel model checks the result. */
#define CLOCKS_IN(ns) ((24 * (ns) + 999) / 1000)
#define SPACE_NS(ns)  __asm__ volatile(".rept %0\n nop\n .endr" : : "i"(CLOCKS_IN(ns) / 2))

#define INLINE static inline __attribute__((always_inline))

struct driver {
    /* Fills in `lcd`, with `frame` as its plane, and sets the panel up. */
    void (*open)(void);

    /* Right and bottom are the last that may have changed. */
    void (*update)(int left, int top, int right, int bottom);

    /* The driver's copy of the panel's RAM. */
    void *shown;
    size_t size;
};

extern const struct driver ks0108_driver, hd44780_driver, t6963c_driver;

#endif

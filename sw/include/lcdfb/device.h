/* Finding a core, and waiting for its panel. */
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
    bool has_icons;
    uintptr_t base;
};

enum lcdfb_result lcdfb_init(struct lcdfb *lcd, uintptr_t base);
enum lcdfb_result lcdfb_sync(struct lcdfb *lcd);

#endif

/* Waiting until the panel has everything, and making sure that it is there. */
#ifndef LCDFB_DRIVER_SYNC_H
#define LCDFB_DRIVER_SYNC_H

#include "core.h"

/* Takes the core's word for it.  */
enum lcdfb_result lcdfb_await_sent_(const struct lcdfb *lcd);

/* Waits for a panel that is starting, and so may be lost at first. */
enum lcdfb_result lcdfb_await_start_(struct lcdfb *lcd);

/* These operations, on each chip in turn. */
enum lcdfb_result lcdfb_probe_(struct lcdfb *lcd, bool *differs);
enum lcdfb_result lcdfb_confirm_presence_(struct lcdfb *lcd);

#endif

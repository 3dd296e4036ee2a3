/* Holding the scan-out, waiting until the panel has everything, and making sure it is there. */
#ifndef LCDFB_DRIVER_SYNC_H
#define LCDFB_DRIVER_SYNC_H

#include "transfer.h"

enum lcdfb_result lcdfb_hold_(struct lcdfb *lcd);

/* Ends the hold. `then` is any of CONTROL's commands, or 0. */
void lcdfb_resume_(struct lcdfb *lcd, uint32_t then);

/* Takes the core's word for it. */
enum lcdfb_result lcdfb_await_sent_(const struct lcdfb *lcd);

/* Waits for a panel that is starting, and so may be lost at first. */
enum lcdfb_result lcdfb_await_start_(struct lcdfb *lcd);

/* That operation, on each chip in turn. */
enum lcdfb_result lcdfb_probe_(struct lcdfb *lcd, bool *differs);

#endif

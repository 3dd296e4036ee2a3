/* The pins and the buttons as a VCD file, with the wires pin0... and button1... */
#ifndef BOARD_PIN_RECORDING_H
#define BOARD_PIN_RECORDING_H

#include "model/common/output.h"

struct pin_recording {
    struct lcdsim_output output;
    int wires;
    uint64_t levels; /* the pins, with the buttons above them */
    int64_t tick;
};

bool pin_recording_open(struct pin_recording *recording, const char *path, int pins, int buttons,
                        struct lcdsim_error *error);

/* These do nothing to a recording that is zeroed. */
void pin_recording_note(struct pin_recording *recording, lcdsim_time now, uint64_t levels);
bool pin_recording_close(struct pin_recording *recording, lcdsim_time now,
                         struct lcdsim_error *error);

#endif

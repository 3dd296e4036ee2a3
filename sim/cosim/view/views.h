/* All that lets a person watch a run and type at it: the UART's two ends, progress, the live
   views and the recording. */
#ifndef VIEW_VIEWS_H
#define VIEW_VIEWS_H

#include <lcdsim.h>

#include "cosim/board/surroundings.h"
#include "window/window.h"

struct view_options {
    bool live;
    const struct window_module *window; /* null for none */
    bool progress;                      /* also when stderr is not a terminal */
    const char *record;
    bool keeps_pace; /* the run is no faster than life */
    bool ignores_stdin, has_encoder;
};

struct views;

/* Dies if a view cannot be had. */
struct views *views_open(const struct view_options *options, const struct lcdsim *model,
                         struct surroundings *around);

/* To be called often. False once the user has closed the window. */
bool views_update(struct views *views, lcdsim_time now);

/* `linger` keeps the last picture in the window for a moment. False if the recording failed. */
bool views_close(struct views *views, lcdsim_time now, bool linger);

/* A byte from the window or stdin, or -1. */
int views_next_key(struct views *views);
void views_print(struct views *views, uint8_t byte);

#endif

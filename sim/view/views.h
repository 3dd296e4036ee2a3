/* All that lets a person watch a run and type at it: the UART's two ends, progress, the live
   views and the recording. */
#ifndef VIEW_VIEWS_H
#define VIEW_VIEWS_H

#include <lcdsim.h>

struct view_options {
    bool live, window;
    bool progress; /* also when stderr is not a terminal */
    const char *record;
};

struct views;

/* Dies if a view cannot be had. */
struct views *views_open(const struct view_options *options, const struct lcdsim *model);

/* To be called often. False once the user has closed the window. */
bool views_update(struct views *views, lcdsim_time now);

/* `linger` keeps the last picture in the window for a moment. False if the recording failed. */
bool views_close(struct views *views, lcdsim_time now, bool linger);

/* These two fit `struct console`. */
int views_next_key(void *views);
void views_print(void *views, uint8_t byte);

#endif

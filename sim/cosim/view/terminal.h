/* The glass at the top of the terminal on stderr, with the program's output scrolling below it.
   Meanwhile keys reach stdin one by one, without an echo. */
#ifndef VIEW_TERMINAL_H
#define VIEW_TERMINAL_H

#include <lcdsim.h>

struct terminal;

struct terminal *terminal_open(const struct lcdsim_panel *panel);
void terminal_draw(struct terminal *terminal, const struct lcdsim_glass *glass);

/* Leaves the last picture on the screen. Exiting does this too. */
void terminal_close(struct terminal *terminal);

#endif

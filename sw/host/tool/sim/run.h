/* One run of a program, from power-on to the shots. */
#ifndef SIM_RUN_H
#define SIM_RUN_H

#include <lcdsim.h>

#include "cosim/debug/gdb.h"
#include "cosim/harness/machine.h"
#include "cosim/script/player.h"
#include "cosim/view/views.h"

struct run_options {
    lcdsim_time run_for, time_limit; /* LCDSIM_NEVER for none */
    const char *pty, *profile;
    bool fast;
    bool looks_at_glass; /* the glass at the end is written or compared */
    struct view_options views;
};

struct run {
    /* Set by the caller. The last two may be null. */
    const struct run_options *options;
    struct lcdsim_session *session;
    struct player *player;
    struct gdb *gdb;

    struct machine *machine;
    struct views *views;
    struct pty *pty;
    bool window_closed;
};

/* For the machine's parts. */
struct console run_console(struct run *run);

/* Closes the machine, its parts and the session, and returns the exit status. */
int run_machine(struct run *run, struct machine *machine);

#endif

/* Carries a script out, between stretches of a run. */
#ifndef SCRIPT_PLAYER_H
#define SCRIPT_PLAYER_H

#include <lcdsim.h>

#include "cosim/harness/machine.h"

struct player;

struct player_options {
    const char *path;
    bool update_shots; /* an `expect` that would fail writes its shot instead */
    bool has_sensor, has_encoder;
};

/* Reads the script, and checks all that can be checked before a run. Dies, with FILE:LINE. */
struct player *player_open(const struct player_options *options, const struct lcdsim_panel *panel);

enum player_state { PLAYER_PLAYING, PLAYER_FINISHED, PLAYER_FAILED };

/* Does all the steps that it can now, and reports a failure. While it is playing, call it
   again every millisecond or so, and at `*due`. */
enum player_state player_advance(struct player *player, const struct machine *machine,
                                 lcdsim_time *due);

/* The next byte that the script types, or -1. */
int player_next_key(struct player *player);

/* A byte that the program has sent. */
void player_hear(struct player *player, uint8_t byte);

/* For a run that ended before the script did: says which step was left. */
void player_report_cut(const struct player *player);

#endif

/* One run of a program, from power-on to the shots. */
#ifndef HARNESS_RUN_H
#define HARNESS_RUN_H

#include <lcdsim.h>

#include "image.h"
#include "view/views.h"

struct run_options {
    uint32_t clk_hz;
    lcdsim_time run_for, time_limit; /* LCDSIM_NEVER for none */
    uint64_t seed;
    const char *wave;
    bool overhead;
    struct view_options views;
};

/* Closes the session, and returns the exit status. */
int run_program(const struct run_options *options, const struct shim *shim,
                const struct image *image, struct lcdsim_session *session);

#endif

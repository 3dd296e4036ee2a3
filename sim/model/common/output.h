/* An output file that takes its place only once it is whole. */
#ifndef LCDSIM_OUTPUT_H
#define LCDSIM_OUTPUT_H

#include <lcdsim/base.h>
#include <stdio.h>

struct lcdsim_output {
    FILE *stream;
    char *path, *temporary; /* no temporary for a device or a pipe, which is written directly */
};

bool lcdsim_output_open(struct lcdsim_output *output, const char *path, struct lcdsim_error *error);
bool lcdsim_output_commit(struct lcdsim_output *output, struct lcdsim_error *error);

/* Does nothing to an output that is zeroed, or already committed. */
void lcdsim_output_discard(struct lcdsim_output *output);

#endif

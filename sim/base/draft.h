/* An output file that takes its place only once it is whole. */
#ifndef LCDSIM_DRAFT_H
#define LCDSIM_DRAFT_H

#include <lcdsim/base.h>
#include <stdio.h>

struct draft {
    FILE *stream;
    char *path, *temporary; /* no temporary for a device or a pipe, which is written directly */
};

bool lcdsim_draft_open(struct draft *draft, const char *path, struct lcdsim_error *error);
bool lcdsim_draft_commit(struct draft *draft, struct lcdsim_error *error);

/* Does nothing to a draft that is zeroed, or already committed. */
void lcdsim_draft_discard(struct draft *draft);

#endif

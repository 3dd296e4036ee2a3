/* Where a program's clocks went, by function. */
#ifndef DEBUG_PROFILE_H
#define DEBUG_PROFILE_H

#include "cosim/harness/image.h"

/* `clocks` is as in struct machine_parts, and `path` may be - for stderr. False, with a report, if
   the file cannot be written. */
bool profile_write(const char *path, const struct image *image, const uint64_t *clocks,
                   bool estimated);

#endif

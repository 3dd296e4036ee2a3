/* Compiles one source, or takes its object from the cache if nothing that went into it changed. */
#ifndef SIM_OBJECTS_H
#define SIM_OBJECTS_H

#include "dependencies.h"

/* The compiler for one language. Starts zeroed, but for the first two. */
struct object_compiler {
    struct words command; /* with all flags, and no file */
    const char *language; /* as for -x */

    bool has_answered, uses_cache;
    struct digest identity;
    struct header_search search;
    struct timespec began;
};

/* Writes `object`, and prints what the compiler said of the source, now or when it compiled it. */
bool object_make(struct object_compiler *compiler, const char *source, const char *object);

/* Runs a compiler, and gives what it printed. Dies if it cannot be run. */
bool compiler_succeeds(struct words argv, char **messages);

#endif

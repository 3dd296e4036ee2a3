/* The files that went into an object, and whether the compiler would find the same again. */
#ifndef SIM_DEPENDENCIES_H
#define SIM_DEPENDENCIES_H

#include <time.h>

#include "cache.h"
#include "cosim/command/words.h"

/* How one compiler command finds headers. Starts zeroed, but for the folders. */
struct header_search {
    struct words folders;
    void *files_read; /* a tree of <search.h>, so that each is read once */
};

/* The files after the colon of a rule that GCC wrote for -MD. */
struct words dependencies_in(const char *rule);

/* Adds what the files hold, and where there is a file by each name that they include: a new header
   can hide an old one. False if one is missing, or the object could change though they do not. */
bool dependencies_digest(struct digest *digest, struct words files, struct header_search *search);

bool dependencies_changed_since(struct words files, struct timespec time);

#endif

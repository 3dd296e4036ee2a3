#include "cache.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/spawn.h"
#include "cosim/command/words.h"

enum { LOCK_SECONDS = 1800 };

/* FNV-1a. The cache is the user's own, so only accidents have to be told apart. */
void digest_text(struct digest *digest, const char *text)
{
    uint64_t state = digest->state ^ UINT64_C(0xCBF29CE484222325);
    do
        state = (state ^ (uint8_t)*text) * UINT64_C(0x100000001B3);
    while (*text++);
    digest->state = state;
}

void digest_words(struct digest *digest, const char *const words[])
{
    while (*words)
        digest_text(digest, *words++);
}

const char *cache_folder(void)
{
    static const char *folder;
    if (folder)
        return folder;
    const char *named = getenv("LCDFB_CACHE"), *xdg = getenv("XDG_CACHE_HOME");
    const char *home = getenv("HOME"), *path;
    if (named && *named)
        path = named;
    else if (xdg && *xdg)
        path = formatted("%s/lcdfb", xdg);
    else if (home && *home)
        path = formatted("%s/.cache/lcdfb", home);
    else
        die("there is nowhere to build: set LCDFB_CACHE or HOME");
    if (!folder_make(path) || !(folder = realpath(path, NULL)))
        die("cannot use %s as the cache; LCDFB_CACHE names another folder", path);
    return folder;
}

/* The lock goes with the process, so a build that is killed holds nobody up. */
static int lock(const char *path)
{
    int file = open(path, O_WRONLY | O_CREAT | O_CLOEXEC, 0666);
    if (file < 0)
        die("cannot write %s: %s", path, strerror(errno));
    double deadline = wall_seconds() + LOCK_SECONDS;
    while (lockf(file, F_TLOCK, 0) != 0) {
        if (errno != EACCES && errno != EAGAIN)
            die("cannot lock %s: %s", path, strerror(errno));
        if (wall_seconds() > deadline)
            die("another run has locked %s for %d s", path, LOCK_SECONDS);
        nanosleep(&(struct timespec){.tv_nsec = 50000000}, NULL);
    }
    return file;
}

char *cache_entry(const char *kind, struct digest digest, cache_builder *build, const void *recipe)
{
    char *entry = formatted("%s/%s-%016" PRIx64, cache_folder(), kind, digest.state);
    if (access(entry, F_OK) == 0)
        return entry;

    const char *partial = formatted("%s.part", entry), *lock_path = formatted("%s.lock", entry);
    int locked = lock(lock_path);
    if (access(entry, F_OK) != 0) {
        folder_remove(partial);
        if (!folder_make(partial) || !build(partial, recipe)) {
            folder_remove(partial);
            exit(EXIT_FAILURE);
        }
        if (rename(partial, entry) != 0)
            die("cannot write %s: %s", entry, strerror(errno));
    }
    /* Whoever locks a new file of this name now finds the entry, and builds nothing. */
    unlink(lock_path);
    close(locked);
    return entry;
}

static char *scratch;

static void remove_scratch(void)
{
    folder_remove(scratch);
}

const char *cache_scratch(void)
{
    if (!scratch) {
        scratch = formatted("%s/run-XXXXXX", cache_folder());
        if (!mkdtemp(scratch))
            die("cannot write in %s: %s", cache_folder(), strerror(errno));
        atexit(remove_scratch);
    }
    return scratch;
}

#include "base/draft.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/words.h"

static bool give_up(struct draft *draft, const char *path, struct lcdsim_error *error)
{
    lcdsim_fail(error, "cannot write %s: %s", path, strerror(errno ? errno : EIO));
    lcdsim_draft_discard(draft);
    return false;
}

bool lcdsim_draft_open(struct draft *draft, const char *path, struct lcdsim_error *error)
{
    struct stat status;
    bool exists = stat(path, &status) == 0;
    bool direct = exists && (!S_ISREG(status.st_mode) || strncmp(path, "/dev/", 5) == 0);
    *draft = (struct draft){.path = exists && !direct ? realpath(path, NULL) : strdup(path)};
    if (draft->path && direct) {
        draft->stream = fopen(path, "ab");
    } else if (draft->path) {
        size_t size = strlen(draft->path) + 48;
        draft->temporary = malloc(size);
        if (draft->temporary) {
            snprintf(draft->temporary, size, "%s.%ld-%p", draft->path, (long)getpid(),
                     (void *)draft);
            draft->stream = fopen(draft->temporary, "wb");
        }
    }
    return draft->stream || give_up(draft, path, error);
}

bool lcdsim_draft_commit(struct draft *draft, struct lcdsim_error *error)
{
    bool failed = ferror(draft->stream);
    errno = 0;
    failed |= fclose(draft->stream) != 0;
    draft->stream = NULL;
    if (failed || (draft->temporary && rename(draft->temporary, draft->path) != 0))
        return give_up(draft, draft->path, error);
    free(draft->temporary);
    free(draft->path);
    *draft = (struct draft){0};
    return true;
}

void lcdsim_draft_discard(struct draft *draft)
{
    if (draft->stream)
        fclose(draft->stream);
    if (draft->temporary)
        remove(draft->temporary);
    free(draft->temporary);
    free(draft->path);
    *draft = (struct draft){0};
}

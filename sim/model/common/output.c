#include "model/common/output.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "model/common/choices.h"

static bool give_up(struct lcdsim_output *output, const char *path, struct lcdsim_error *error)
{
    lcdsim_fail(error, "cannot write %s: %s", path, strerror(errno ? errno : EIO));
    lcdsim_output_discard(output);
    return false;
}

bool lcdsim_output_open(struct lcdsim_output *output, const char *path, struct lcdsim_error *error)
{
    struct stat status;
    bool exists = stat(path, &status) == 0;
    bool direct = exists && (!S_ISREG(status.st_mode) || strncmp(path, "/dev/", 5) == 0);
    *output =
        (struct lcdsim_output){.path = exists && !direct ? realpath(path, NULL) : strdup(path)};
    if (output->path && direct) {
        output->stream = fopen(path, "ab");
    } else if (output->path) {
        size_t size = strlen(output->path) + 48;
        output->temporary = malloc(size);
        if (output->temporary) {
            snprintf(output->temporary, size, "%s.%ld-%p", output->path, (long)getpid(),
                     (void *)output);
            output->stream = fopen(output->temporary, "wb");
        }
    }
    return output->stream || give_up(output, path, error);
}

bool lcdsim_output_commit(struct lcdsim_output *output, struct lcdsim_error *error)
{
    bool failed = ferror(output->stream);
    errno = 0;
    failed |= fclose(output->stream) != 0;
    output->stream = NULL;
    if (failed || (output->temporary && rename(output->temporary, output->path) != 0))
        return give_up(output, output->path, error);
    free(output->temporary);
    free(output->path);
    *output = (struct lcdsim_output){0};
    return true;
}

void lcdsim_output_discard(struct lcdsim_output *output)
{
    if (output->stream)
        fclose(output->stream);
    if (output->temporary)
        remove(output->temporary);
    free(output->temporary);
    free(output->path);
    *output = (struct lcdsim_output){0};
}

#include "file.h"

#include <errno.h>
#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "error.h"
#include "words.h"

static bool cannot(const char *action, const char *path)
{
    report("cannot %s %s: %s", action, path, strerror(errno));
    return false;
}

void *file_read(const char *path, size_t limit, size_t *size)
{
    FILE *file = fopen(path, "rb");
    if (!file) {
        cannot("read", path);
        return NULL;
    }
    char *data = NULL;
    size_t length = 0, room = 0;
    while (length == room && length <= limit) {
        room = 2 * room + 65536;
        data = allocated(realloc(data, room + 1));
        length += fread(data + length, 1, room - length, file);
    }
    bool ok = !ferror(file) || cannot("read", path);
    fclose(file);
    if (ok && length > limit)
        report("%s is larger than the limit of %zu bytes", path, limit);
    if (!ok || length > limit) {
        free(data);
        return NULL;
    }
    data[length] = '\0';
    if (size)
        *size = length;
    return data;
}

bool file_write(const char *path, const void *data, size_t size)
{
    struct output output;
    if (!output_open(&output, path))
        return false;
    fwrite(data, 1, size, output.stream);
    return output_commit(&output);
}

static void release(struct output *output)
{
    free(output->path);
    free(output->temporary);
    *output = (struct output){0};
}

bool output_open(struct output *output, const char *path)
{
    /* A rename would replace a device, a pipe or a link, so write to what the name leads to. */
    struct stat about;
    bool exists = stat(path, &about) == 0, in_place = exists && !S_ISREG(about.st_mode);
    char *target = exists && !in_place ? realpath(path, NULL) : NULL;
    *output = (struct output){.path = target ? target : allocated(strdup(path))};
    if (!in_place)
        output->temporary = formatted("%s.%ld.part", output->path, (long)getpid());
    output->stream = fopen(in_place ? path : output->temporary, "wb");
    if (output->stream)
        return true;
    cannot("write", path);
    release(output);
    return false;
}

bool output_commit(struct output *output)
{
    bool ok = !ferror(output->stream);
    ok = fclose(output->stream) == 0 && ok;
    ok = ok && (!output->temporary || rename(output->temporary, output->path) == 0);
    if (!ok) {
        cannot("write", output->path);
        if (output->temporary)
            unlink(output->temporary);
    }
    release(output);
    return ok;
}

void output_discard(struct output *output)
{
    fclose(output->stream);
    if (output->temporary)
        unlink(output->temporary);
    release(output);
}

void file_protect(const char *input, const char *output)
{
    struct stat source, target;
    if (input && output && stat(input, &source) == 0 && stat(output, &target) == 0 &&
        S_ISREG(source.st_mode) && source.st_dev == target.st_dev && source.st_ino == target.st_ino)
        die("%s is the input, and will not be overwritten", output);
}

bool folder_make(const char *path)
{
    char *part = formatted("%s/", path);
    bool ok = true;
    for (char *slash = part; ok && (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        ok = mkdir(part, 0777) == 0 || errno == EEXIST || cannot("make the folder", part);
        *slash = '/';
    }
    free(part);
    return ok;
}

static int remove_entry(const char *path, const struct stat *about, int kind, struct FTW *place)
{
    (void)about, (void)kind, (void)place;
    remove(path);
    return 0;
}

void folder_remove(const char *path)
{
    nftw(path, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

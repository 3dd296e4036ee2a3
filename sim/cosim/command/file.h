/* Whole files. Each call reports its own failure, with the path and the cause. */
#ifndef SUPPORT_FILE_H
#define SUPPORT_FILE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

/* Returns the contents in a new block with a NUL after them, or null if the file cannot be read
   or has more than `limit` bytes. `size` may be null. */
void *file_read(const char *path, size_t limit, size_t *size);

/* Replaces `path` in one step: after a failure, the old file is as it was. */
bool file_write(const char *path, const void *data, size_t size);

/* The same for output that is written piece by piece, to `stream`. */
struct output {
    FILE *stream;
    char *path, *temporary;
};
bool output_open(struct output *output, const char *path);
bool output_commit(struct output *output);
void output_discard(struct output *output);

/* Dies if the two are one file, by whatever names. Either may be null. */
void file_protect(const char *input, const char *output);

/* Makes a folder and its missing parents. */
bool folder_make(const char *path);

/* Removes a folder with all that is in it, silently. Links are not followed. */
void folder_remove(const char *path);

#endif

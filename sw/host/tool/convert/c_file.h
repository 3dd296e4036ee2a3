/* What the two converters share: their common options, and the C file that they write. */
#ifndef CONVERT_C_FILE_H
#define CONVERT_C_FILE_H

#include <stdint.h>
#include <stdio.h>

#include "cosim/command/file.h"
#include "cosim/command/options.h"

/* A file states the oldest LCDFB_ASSET_FORMAT that can hold it, so that older libraries read it. */
enum { FIRST_FORMAT = 1, ANIMATION_FORMAT = 2 };

struct c_file {
    const char *kind;                 /* "picture" or "font" */
    const char *source, *path, *name; /* as the user gave them; no path means standard output */
    struct output output;
    FILE *stream;
};

/* Lets a command line name the source, -o and --name. */
void options_add_c_file(struct options *options, struct c_file *file);

/* Settles the name. Dies if the words taken cannot work. */
void c_file_check(struct c_file *file);

/* Writes up to the definitions. `remark` may be null, and may be any text. */
void c_file_open(struct c_file *file, const char *type, int format, const char *remark);

/* Writes the items of an array alone. */
void c_file_list_bytes(FILE *stream, const uint8_t *bytes, size_t count);

/* Writes `static const uint8_t NAME_part[]`. */
void c_file_bytes(struct c_file *file, const char *part, const uint8_t *bytes, size_t count);

/* Writes `const struct TYPE NAME = {`, as static in a header. */
void c_file_define(struct c_file *file, const char *type);

/* Ends that definition and puts the file in place. Returns the exit status. */
int c_file_close(struct c_file *file);

#endif

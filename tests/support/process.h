/* Running commands and handling files from a test. Trouble fails the current test. */
#ifndef TESTS_PROCESS_H
#define TESTS_PROCESS_H

#include <stddef.h>

struct outcome {
    int status; /* the exit status, or 128 + the signal */
    const char *out, *err;
};

/* Runs a command, without a shell, and kills it after `seconds`. */
struct outcome run_argv(int seconds, const char *const argv[]);
#define RUN(seconds, ...) run_argv(seconds, (const char *const[]){__VA_ARGS__, NULL})

/* Runs a line of shell, in which the arguments after it are "$1", "$2" and so on. */
#define SHELL(seconds, line, ...) RUN(seconds, "sh", "-ec", line, "sh", __VA_ARGS__)

/* Fails, showing the command's output, unless it exited with 0. */
void assert_succeeded(struct outcome outcome);
void assert_contains(const char *text, const char *part);

/* Fails unless the command failed, with one line on stderr that holds `part`. */
void assert_refused(struct outcome outcome, const char *part);

/* What these return stays valid until the suite ends. */
const char *format(const char *pattern, ...) __attribute__((format(printf, 1, 2)));
const char *scratch_path(const char *name); /* in the suite's own, initially empty folder */
const char *build_path(const char *name);
const char *read_file(const char *path, size_t *size); /* NUL-terminated; `size` may be null */

void write_file(const char *path, const void *data, size_t size);
const char *scratch_file(const char *name, const char *text); /* writes it and returns its path */

#endif

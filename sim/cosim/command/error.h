/* Messages for the user: one line on stderr, as `lcdfb: ...`, with no full stop. */
#ifndef SUPPORT_ERROR_H
#define SUPPORT_ERROR_H

void report(const char *pattern, ...) __attribute__((format(printf, 1, 2)));

/* Reports, and exits with failure. */
_Noreturn void die(const char *pattern, ...) __attribute__((format(printf, 1, 2)));

/* Passes on what an allocator returned, or dies if that is null. */
void *allocated(void *block);

/* Returns `status` for main(), or dies if any of the standard output was lost. */
int with_output_flushed(int status);

#endif

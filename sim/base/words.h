/* Taking words from the user, and giving some back. */
#ifndef LCDSIM_WORDS_H
#define LCDSIM_WORDS_H

#include <lcdsim/base.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))

/* Fills in the error and returns false. */
bool lcdsim_fail(struct lcdsim_error *error, const char *pattern, ...)
    __attribute__((format(printf, 2, 3)));

/* The position of `word`, in any letter case, among null-ended `choices`, or -1. */
int lcdsim_find_word(const char *word, const char *const choices[]);

#endif

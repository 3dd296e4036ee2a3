/* Finding the user's word among the choices, and saying what is wrong with it. */
#ifndef LCDSIM_CHOICES_H
#define LCDSIM_CHOICES_H

#include <lcdsim/base.h>

#define COUNT(array) (sizeof(array) / sizeof((array)[0]))
#define WORDS(...)   ((const char *const[]){__VA_ARGS__, NULL})

/* Fills in the error and returns false. */
bool lcdsim_fail(struct lcdsim_error *error, const char *pattern, ...)
    __attribute__((format(printf, 2, 3)));

/* The position of `word`, in any letter case, among null-ended `choices`, or -1. */
int lcdsim_find_word(const char *word, const char *const choices[]);

static inline bool is_given(const char *value)
{
    return value && *value;
}

/* The position of an option's value among `choices`, the first being the default. If it is none of
 * them, -1 and an error that ends in `advice`. */
int lcdsim_choose(const char *option, const char *value, const char *const choices[],
                  const char *advice, struct lcdsim_error *error);

/* Text that is put together piece by piece. What does not fit is left off. */
struct phrase {
    char text[400];
};

void lcdsim_append(struct phrase *phrase, const char *pattern, ...)
    __attribute__((format(printf, 2, 3)));

/* "a, b or c", where `before_last` is " or ". */
void lcdsim_append_words(struct phrase *phrase, const char *const words[], const char *before_last);

/* An option as Make spells it: "POLL_AFTER" for "poll-after". */
struct phrase lcdsim_capitals(const char *option);

#endif

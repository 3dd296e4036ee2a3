/* Strings and lists of strings. The command is short-lived, so callers need not free them. */
#ifndef SUPPORT_WORDS_H
#define SUPPORT_WORDS_H

#include <stdbool.h>
#include <stddef.h>

char *formatted(const char *pattern, ...) __attribute__((format(printf, 1, 2)));
bool ends_with(const char *text, const char *ending); /* in either letter case */

/* Starts as {0}. Once anything is added, `items` ends with a null, as an argv does. */
struct words {
    const char **items;
    size_t count;
};

void words_add(struct words *words, const char *word);
void words_add_all(struct words *words, const char *const more[]); /* null-terminated, or null */
#define WORDS_ADD(words, ...) words_add_all(words, (const char *const[]){__VA_ARGS__, NULL})

/* Adds each piece of `text` that white space sets apart. */
void words_split(struct words *words, const char *text);

#endif

/* Takes one line of a script apart. The line is cut up in place. */
#ifndef SCRIPT_TOKENS_H
#define SCRIPT_TOKENS_H

#include <lcdsim.h>

/* Each takes from the front of `*rest`, and moves it on. */

/* True if only spaces and a comment are left. */
bool script_line_is_over(char **rest);

/* The next word, or "" at the end of the line. */
char *script_take_word(char **rest);

/* A time, whose unit may stand apart from its number. */
bool script_take_time(char **rest, lcdsim_time *time, struct lcdsim_error *error);

/* A word, or anything in double quotes. Null on failure. */
char *script_take_file(char **rest, struct lcdsim_error *error);

/* Text in double quotes, with C's escapes. Null on failure. */
char *script_take_bytes(char **rest, size_t *length, struct lcdsim_error *error);

#endif

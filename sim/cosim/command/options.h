/* A command line, read from a table of options that also gives the help.
 *
 * Options are `--name value` or `--name=value`. getopt_long and argp do not fit: they would take
 * a compiler's flags for ours, and they accept abbreviations, which a new option would break. */
#ifndef SUPPORT_OPTIONS_H
#define SUPPORT_OPTIONS_H

#include <stdbool.h>
#include <stddef.h>

#include <lcdsim/base.h>

#include "words.h"

struct option {
    const char *name;  /* without the dashes */
    const char *value; /* its name in the help. Null for none; "[=NAME]" if it can be left out */
    const char *help;  /* may have several lines; null hides the option */
    char letter;       /* for a short form, as in -o */

    /* Where the value goes. Set one of these. */
    bool *flag;
    const char **text;
    struct words *list; /* repeatable */
    lcdsim_time *time;
    int *number, least, most; /* a whole number, and its range */
    void (*take)(const struct option *option, const char *value); /* dies on a bad value */
    void *target;                                                 /* for `take` */

    bool given; /* set by the parser */
};

struct options {
    const char *usage, *notes; /* the help before the options, and after them */
    struct option *table;
    size_t count;

    /* Where the words go that are no option, and all that follows `--`. Set one, or neither.
     * `take_operands` returns how many of the null-ended words it took: 0 refuses the first. */
    const char **operand;
    size_t (*take_operands)(void *target, char **words);
    void *target;
    bool dash_is_operand; /* a lone - stands for stdin */
};

/* Copies rows, up to one with no name. */
void options_add(struct options *options, const struct option rows[]);

/* argv[0] is the subcommand. Exits after --help, and dies on a word that has no meaning. */
void options_parse(struct options *options, char **argv);

/* Whether the command line had that option. */
bool options_given(const struct options *options, const char *name);

#endif

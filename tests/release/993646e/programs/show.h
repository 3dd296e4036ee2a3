/* Prints what a call gives, so that a whole run can be compared with the release's. */
#ifndef SHOW_H
#define SHOW_H

#include <stdio.h>
#include <string.h>

static inline void show(const char *what, long value)
{
    printf("%.*s: %ld\n", (int)strcspn(what, "("), what, value);
}

#define SHOW(expression) show(#expression, (long)(expression))

#endif

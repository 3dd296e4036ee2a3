/* Just enough reading of a VCD to check its times. */
#ifndef TESTS_SIMULATOR_VCD_H
#define TESTS_SIMULATOR_VCD_H

#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "process.h"

/* The time of a one-bit signal's nth rise in a VCD, from 0, or -1 if there are not so many. */
static inline int64_t rise(const char *vcd, const char *signal, int n)
{
    const char *name = strstr(vcd, format(" %s $end", signal)), *code = name;
    assert_non_null(name);
    while (code[-1] != ' ')
        code--;
    const char *change = format("\n1%.*s\n", (int)(name - code), code), *at = vcd;
    do
        at = strstr(at + 1, change);
    while (at && n--);
    if (!at)
        return -1;
    while (strncmp(at, "\n#", 2) != 0)
        at--;
    return strtoll(at + 2, NULL, 10);
}

#endif

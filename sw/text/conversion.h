/* Reading a printf pattern's conversions, and their arguments. */
#ifndef LCDFB_CONVERSION_H
#define LCDFB_CONVERSION_H

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>

enum { NO_PRECISION = -1, WIDE = 'W' /* the letter of %lc and %ls */ };

enum conversion_kind { UNKNOWN, REFUSED, SIGNED, UNSIGNED, POINTER, REAL, CHARACTER, STRING };

struct conversion {
    enum conversion_kind kind;
    char letter;
    char sign; /* what a positive number starts with, or 0 */
    bool left, zeros, alternate;
    int width, precision;
    union {
        uint64_t bits; /* an integer, with its sign extended if it has one; or those of `real` */
        double real;
        const void *string;
    };
};

struct arguments {
    const char *pattern; /* the whole of it, which gives the types of numbered arguments */
    va_list first, next;
};

/* Reads the conversion that follows a '%', takes its arguments, and returns where it ends. */
const char *lcdfb_read_conversion(struct conversion *conversion, const char *pattern,
                                  struct arguments *arguments);

#endif

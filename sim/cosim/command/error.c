#include "error.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

static void print_line(const char *pattern, va_list arguments)
{
    fflush(stdout);
    fputs("lcdfb: ", stderr);
    vfprintf(stderr, pattern, arguments);
    fputc('\n', stderr);
}

void report(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    print_line(pattern, arguments);
    va_end(arguments);
}

void die(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    print_line(pattern, arguments);
    va_end(arguments);
    exit(EXIT_FAILURE);
}

void *allocated(void *block)
{
    if (!block)
        die("out of memory");
    return block;
}

int with_output_flushed(int status)
{
    if (fflush(stdout) != 0 || ferror(stdout))
        die("cannot write to standard output");
    return status;
}

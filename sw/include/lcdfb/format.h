/* Formatted text in memory, with no need of the C library's printf. */
#ifndef LCDFB_FORMAT_H
#define LCDFB_FORMAT_H

#include <stdarg.h>
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#ifdef __GNUC__
#define LCDFB_PRINTF(pattern, first) __attribute__((format(printf, pattern, first)))
#else
#define LCDFB_PRINTF(pattern, first)
#endif

/*
 * As snprintf and vsnprintf, with POSIX's numbered arguments too. A double's first 310 significant
 * digits are exact, and wide characters become UTF-8. `%n` is copied as it stands, like any
 * conversion that is not known. The result is -1 for a long double, and for a width or precision
 * above 999,999.
 */
int lcdfb_format(char *to, size_t size, const char *pattern, ...) LCDFB_PRINTF(3, 4);
int lcdfb_vformat(char *to, size_t size, const char *pattern, va_list arguments) LCDFB_PRINTF(3, 0);

#ifdef __cplusplus
}
#endif

#endif

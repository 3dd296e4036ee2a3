/* Simulated time, and errors in words. */
#ifndef LCDSIM_BASE_H
#define LCDSIM_BASE_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Picoseconds since power-on. */
typedef int64_t lcdsim_time;

#define LCDSIM_NS    INT64_C(1000)
#define LCDSIM_US    INT64_C(1000000)
#define LCDSIM_MS    INT64_C(1000000000)
#define LCDSIM_S     INT64_C(1000000000000)
#define LCDSIM_NEVER (1000000 * LCDSIM_S) /* later than any run, with room to add to it */

/* Filled in by a call that returns false or null. */
struct lcdsim_error {
    char text[640];
};

/* Reads "450ns", "8.5us", "80ms" or "2s". */
bool lcdsim_parse_time(const char *text, lcdsim_time *time, struct lcdsim_error *error);

/* Returned by value, so that lcdsim_format_time(t).text can be an argument of printf. */
struct lcdsim_time_text {
    char text[32];
};

/* "450 ns", "12.408 ms" */
struct lcdsim_time_text lcdsim_format_time(lcdsim_time time);

#ifdef __cplusplus
}
#endif

#endif

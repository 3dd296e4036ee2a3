/* The fields of a CSV line, for csv_header.c and csv_rows.c. */
#ifndef LCDSIM_CSV_H
#define LCDSIM_CSV_H

#include "trace/reader.h"

#define MAX_COLUMNS 256

/* Cuts `line` into fields with no quotes or spaces round them, and returns how many there are, not
 * counting empty ones at the end beyond the first `expected`. */
int lcdsim_csv_split(char *line, char separator, int expected, char *fields[MAX_COLUMNS]);

/* Whether a line is a comment, or holds nothing but separators. */
bool lcdsim_csv_is_remark(const char *line);

#endif

/* The fields of GDB's packets. A `take` returns false unless the request goes on that way. */
#ifndef DEBUG_HEX_H
#define DEBUG_HEX_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

bool take_text(const char **rest, const char *text);

/* A hexadecimal number, and then `end`, which is NUL for the request's own. */
bool take_number(const char **rest, uint32_t *number, char end);

/* All that is left of the request. */
bool take_bytes(const char *rest, void *bytes, size_t size);

/* False if there are none. */
bool give_bytes(char *answer, const void *bytes, size_t size);

#endif

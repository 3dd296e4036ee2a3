/* A text file as any editor saves it, made plain. */
#ifndef SCRIPT_TEXT_H
#define SCRIPT_TEXT_H

#include <lcdsim.h>

/* Returns a new string with no byte-order mark and \n for each line's end, or null. UTF-16 becomes
   UTF-8, and other bytes stay as they are. */
char *script_plain_text(const void *bytes, size_t size, struct lcdsim_error *error);

bool script_is_utf8(const char *text, size_t length);

#endif

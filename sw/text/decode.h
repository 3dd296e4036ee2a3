/*
 * The first step of all text: from UTF-8 to characters that a font or a panel has. Accents are
 * composed, and a character that is missing is transliterated.
 */
#ifndef LCDFB_DECODE_H
#define LCDFB_DECODE_H

#include <stdbool.h>

#include <lcdfb/font.h>

#include "unicode.h"

enum { MAX_DECODED = 4 };

/* What one character comes to. If nothing serves, that is itself, for the caller to substitute. */
struct decoded {
    uint32_t characters[MAX_DECODED];
    int count;
    bool replaced; /* something was lost */
};

/* What can be shown. */
struct repertoire {
    bool (*has)(const void *owner, uint32_t character);
    const void *owner;
    const struct lcdfb_font
        *overlays; /* may be null: a font whose accents lie over their letters */
};

/* Tries the character, an equivalent, an approximation and its base letter, in that order. */
void lcdfb_transliterate(struct decoded *out, const struct repertoire *repertoire,
                         uint32_t character);

/*
 * Takes a character and its accents off *text, but leaves an accent that is to be overlaid. `end`
 * may be null for text that has a NUL. A character that can be shown comes to itself unless
 * may_start_mark holds for the byte after it, so a caller may skip the call then.
 */
void lcdfb_decode(struct decoded *out, const struct repertoire *repertoire, const char **text,
                  const char *end);

#endif

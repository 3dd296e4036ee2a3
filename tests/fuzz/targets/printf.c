/* The library's own conversions, against the C library's. A value's eight bytes come first, and
 * then what stands between % and the conversion's letter. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include <lcdfb/format.h>

#include "../target.h"

static void compare(const char *pattern, ...)
{
    char ours[80], theirs[80];
    va_list arguments;
    va_start(arguments, pattern);
    int size = lcdfb_vformat(ours, sizeof ours, pattern, arguments);
    if (size >= 0 &&
        (vsnprintf(theirs, sizeof theirs, pattern, arguments) != size ||
         memcmp(ours, theirs, size < (int)sizeof ours ? (size_t)size : sizeof ours) != 0))
        abort();
    va_end(arguments);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    double value;
    int whole;
    char pattern[24] = "%";
    if (size < sizeof value || size - sizeof value > sizeof pattern - 3)
        return 0;
    memcpy(&value, data, sizeof value);
    memcpy(&whole, data, sizeof whole);
    memcpy(pattern + 1, data + sizeof value, size - sizeof value);

    /* Flags, a width and a precision, in that order: C does not say what any other comes to. */
    size_t letter = 1 + strspn(pattern + 1, "-+ #0");
    letter += strspn(pattern + letter, "0123456789");
    if (pattern[letter] == '.')
        letter += 1 + strspn(pattern + letter + 1, "0123456789");
    pattern[letter + 1] = '\0';
    for (const char *kind = strchr(pattern, '#') ? "fea" : "feag"; *kind; kind++) {
        pattern[letter] = *kind;
        compare(pattern, value);
    }
    for (const char *kind = "duoxXc"; *kind; kind++) {
        pattern[letter] = *kind;
        compare(pattern, whole);
    }
    pattern[letter] = 's';
    compare(pattern, "text");
    return 0;
}

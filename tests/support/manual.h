/* Taking an example from a page of the manual. */
#ifndef TESTS_MANUAL_H
#define TESTS_MANUAL_H

#include <string.h>

#include "process.h"

/* The page's nth block in that language, from 0; or null. */
static inline const char *example(const char *page, const char *language, int n)
{
    const char *fence = format("```%s\n", language), *text = read_file(page, NULL);
    for (; n >= 0; n--, text += strlen(fence))
        if (!(text = strstr(text, fence)))
            return NULL;
    return format("%.*s", (int)(strstr(text, "```") - text), text);
}

#endif

#include "words.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "error.h"

char *formatted(const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    size_t size = (size_t)vsnprintf(NULL, 0, pattern, arguments) + 1;
    va_end(arguments);
    char *text = allocated(malloc(size));
    va_start(arguments, pattern);
    vsnprintf(text, size, pattern, arguments);
    va_end(arguments);
    return text;
}

bool ends_with(const char *text, const char *ending)
{
    size_t length = strlen(text), tail = strlen(ending);
    return length >= tail && strcasecmp(text + length - tail, ending) == 0;
}

void words_add(struct words *words, const char *word)
{
    words->items = allocated(realloc(words->items, (words->count + 2) * sizeof *words->items));
    words->items[words->count++] = word;
    words->items[words->count] = NULL;
}

void words_add_all(struct words *words, const char *const more[])
{
    while (more && *more)
        words_add(words, *more++);
}

void words_split(struct words *words, const char *text)
{
    static const char space[] = " \t\r\n";
    while (*(text += strspn(text, space))) {
        size_t length = strcspn(text, space);
        words_add(words, allocated(strndup(text, length)));
        text += length;
    }
}

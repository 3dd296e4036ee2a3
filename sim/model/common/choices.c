#include "model/common/choices.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

bool lcdsim_fail(struct lcdsim_error *error, const char *pattern, ...)
{
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(error->text, sizeof error->text, pattern, arguments);
    va_end(arguments);
    return false;
}

int lcdsim_find_word(const char *word, const char *const choices[])
{
    for (int i = 0; choices[i]; i++)
        if (strcasecmp(word, choices[i]) == 0)
            return i;
    return -1;
}

int lcdsim_choose(const char *option, const char *value, const char *const choices[],
                  const char *advice, struct lcdsim_error *error)
{
    int index = is_given(value) ? lcdsim_find_word(value, choices) : 0;
    if (index < 0)
        lcdsim_fail(error, "%s=%s is not possible: %s", option, value, advice);
    return index;
}

void lcdsim_append(struct phrase *phrase, const char *pattern, ...)
{
    size_t used = strlen(phrase->text);
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(phrase->text + used, sizeof phrase->text - used, pattern, arguments);
    va_end(arguments);
}

void lcdsim_append_words(struct phrase *phrase, const char *const words[], const char *before_last)
{
    for (int i = 0; words[i]; i++)
        lcdsim_append(phrase, "%s%s", i == 0 ? "" : words[i + 1] ? ", " : before_last, words[i]);
}

struct phrase lcdsim_capitals(const char *option)
{
    struct phrase name = {""};
    for (; *option; option++)
        lcdsim_append(&name, "%c", *option == '-' ? '_' : toupper((unsigned char)*option));
    return name;
}

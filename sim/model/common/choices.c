#include "model/common/choices.h"

#include <stdarg.h>
#include <stdio.h>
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

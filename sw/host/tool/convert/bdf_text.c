#include "bdf_text.h"

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "cosim/command/error.h"

enum { LARGEST_NUMBER = 1 << 24 };

bool bdf_is(const char *line, const char *keyword)
{
    size_t length = strlen(keyword);
    return strncasecmp(line, keyword, length) == 0 &&
           (line[length] == '\0' || isspace((unsigned char)line[length]));
}

static const char *line_from(const char *text)
{
    for (;; text += strcspn(text, "\r\n")) {
        text += strspn(text, " \t\r\n\f\032"); /* the last is how DOS ends a file */
        if (!bdf_is(text, "COMMENT") && *text != '#')
            return text;
    }
}

const char *bdf_first_line(const struct input *input)
{
    return line_from((const char *)input->data);
}

const char *bdf_next_line(const char *line)
{
    return line_from(line + strcspn(line, "\r\n"));
}

size_t bdf_line_length(const char *line)
{
    size_t length = strcspn(line, "\r\n");
    while (length > 0 && isspace((unsigned char)line[length - 1]))
        length--;
    return length;
}

static const char *next_word(const char *word)
{
    word += strcspn(word, " \t\r\n");
    return word + strspn(word, " \t");
}

int bdf_numbers(const struct input *input, const char *line, int *numbers, int least, int most)
{
    int count = 0;
    for (const char *word = next_word(line); count < most && !strchr("\r\n", *word);
         word = next_word(word)) {
        char *end;
        const char *digits = word + (*word == '"');
        double number = isspace((unsigned char)*digits) ? NAN : strtod(digits, &end);
        if (!(number > -LARGEST_NUMBER && number < LARGEST_NUMBER) || end == digits ||
            !strchr("\" \t\r\n", *end))
            input_refuse(input, word, "expected a number, not '%.*s'",
                         (int)strcspn(word, " \t\r\n"), word);
        numbers[count++] = (int)(number < 0 ? number - 0.5 : number + 0.5);
    }
    if (count < least)
        input_refuse(input, line, "%.*s needs %d number%s", (int)strcspn(line, " \t\r\n"), line,
                     least, least > 1 ? "s" : "");
    return count;
}

char *bdf_string(const char *line)
{
    const char *from = next_word(line), *end = from + bdf_line_length(from);
    char *text = allocated(malloc((size_t)(end - from) + 1)), *to = text;
    from += *from == '"';
    end -= end > from && end[-1] == '"';
    for (; from < end; from += from[0] == '"' && from[1] == '"' ? 2 : 1) /* "" is one quote */
        *to++ = *from;
    *to = '\0';
    return text;
}

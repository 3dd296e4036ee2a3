#include "tokens.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "model/common/choices.h"
#include "text.h"

/* The bytes of the space at `text`, or 0. A web page gives no-break spaces to what is copied. */
static int space_at(const char *text)
{
    if (*text == ' ' || *text == '\t' || *text == '\f')
        return 1;
    return strncmp(text, "\xC2\xA0", 2) == 0 ? 2 : 0;
}

bool script_line_is_over(char **rest)
{
    while (space_at(*rest))
        *rest += space_at(*rest);
    return **rest == '\0' || **rest == '#';
}

char *script_take_word(char **rest)
{
    script_line_is_over(rest);
    char *word = *rest, *end = word;
    while (*end && *end != '#' && !space_at(end))
        end++;
    *rest = end + space_at(end);
    *end = '\0';
    return word;
}

bool script_take_time(char **rest, lcdsim_time *time, struct lcdsim_error *error)
{
    const char *number = script_take_word(rest), *unit = "";
    if (!*number)
        return lcdsim_fail(error, "a time is missing: write it like 80ms or 2s");
    if (!number[strspn(number, "0123456789.")])
        unit = script_take_word(rest);
    char text[64];
    if (snprintf(text, sizeof text, "%s%s", number, unit) >= (int)sizeof text)
        return lcdsim_fail(error, "'%.40s...' is not a time", text);
    return lcdsim_parse_time(text, time, error);
}

static bool has_curly_quote(const char *text)
{
    return strncmp(text, "“", 3) == 0 || strncmp(text, "”", 3) == 0 || strncmp(text, "„", 3) == 0;
}

static char *refuse(struct lcdsim_error *error, const char *reason)
{
    lcdsim_fail(error, "%s", reason);
    return NULL;
}

static const char curly[] = "these quotes are curly: use plain ones, \"like this\"";
static const char unclosed[] = "the closing quote is missing";

char *script_take_file(char **rest, struct lcdsim_error *error)
{
    char *name;
    if (!script_line_is_over(rest) && **rest == '"') {
        name = *rest + 1;
        char *end = strchr(name, '"');
        if (!end)
            return refuse(error, unclosed);
        *end = '\0';
        *rest = end + 1;
    } else {
        name = script_take_word(rest);
    }
    if (has_curly_quote(name))
        return refuse(error, curly);
    for (char *slash = name; (slash = strchr(slash, '\\'));)
        *slash = '/';
    return *name ? name : refuse(error, "the file's name is missing");
}

/* Takes at most `most` digits. Returns how many there were. */
static int take_digits(char **from, int base, int most, uint32_t *value)
{
    char digits[9] = "";
    int count = 0;
    while (count < most &&
           (base == 16 ? isxdigit((uint8_t) * *from) : **from >= '0' && **from < '8'))
        digits[count++] = *(*from)++;
    *value = (uint32_t)strtoul(digits, NULL, base);
    return count;
}

static char *put_utf8(char *to, uint32_t code)
{
    static const uint8_t leads[] = {0x00, 0xC0, 0xE0, 0xF0};
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *to++ = (char)(leads[more] | code >> 6 * more);
    while (more--)
        *to++ = (char)(0x80 | (code >> 6 * more & 0x3F));
    return to;
}

/* `*from` is just past the backslash. Unlike C's, \x takes two digits at most, so that text can
   follow it. */
static bool take_escape(char **from, char **to, struct lcdsim_error *error)
{
    static const char letters[] = "abefnrtv\\'\"?", bytes[] = "\a\b\033\f\n\r\t\v\\'\"?";
    uint32_t value;
    if (take_digits(from, 8, 3, &value)) {
        *(*to)++ = (char)value;
        return value <= 0xFF || lcdsim_fail(error, "\\%o is more than a byte", value);
    }
    char letter = *(*from)++;
    if (!letter)
        return lcdsim_fail(error, unclosed);
    if (letter == 'x') {
        if (!take_digits(from, 16, 2, &value))
            return lcdsim_fail(error, "\\x needs hexadecimal digits, as in \\xFE");
        *(*to)++ = (char)value;
    } else if (letter == 'u' || letter == 'U') {
        int digits = letter == 'u' ? 4 : 8;
        if (take_digits(from, 16, digits, &value) < digits || value > 0x10FFFF ||
            (value >= 0xD800 && value <= 0xDFFF))
            return lcdsim_fail(error, "\\%c needs a character's code in %d digits", letter, digits);
        *to = put_utf8(*to, value);
    } else if (strchr(letters, letter)) {
        *(*to)++ = bytes[strchr(letters, letter) - letters];
    } else {
        return lcdsim_fail(error, "\\%c is not one of C's escapes; a backslash is \\\\",
                           isprint((uint8_t)letter) ? letter : '?');
    }
    return true;
}

char *script_take_bytes(char **rest, size_t *length, struct lcdsim_error *error)
{
    if (script_line_is_over(rest) || **rest != '"')
        return refuse(error, has_curly_quote(*rest) ? curly : "the text goes in double quotes");
    char *start = *rest + 1, *from = start, *to = start;
    while (*from != '"') {
        size_t plain = strcspn(from, "\\\"");
        if (!script_is_utf8(from, plain))
            return refuse(error, "the text is not UTF-8: save the script as that, or write a "
                                 "byte as \\xE9");
        memmove(to, from, plain);
        from += plain;
        to += plain;
        if (!*from)
            return refuse(error, unclosed);
        if (*from == '\\' && (from++, !take_escape(&from, &to, error)))
            return NULL;
    }
    *rest = from + 1;
    *length = (size_t)(to - start);
    return start;
}

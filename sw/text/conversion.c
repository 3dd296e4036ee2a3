#include "conversion.h"

#include <stddef.h>

#include "../graphics/hints.h"

enum { WIDEST = 999999 };

/* Which argument gives a value: one by its number, from 1, or else one of these. */
enum { NO_ARGUMENT = -1, NEXT_ARGUMENT = 0 };

struct sources {
    int width, precision, value;
    unsigned size; /* of the value, in bytes */
};

ALWAYS_INLINE const char *read_number(const char *pattern, int *number)
{
    int value = 0;
    for (; *pattern >= '0' && *pattern <= '9'; pattern++)
        if (value <= WIDEST)
            value = value * 10 + (*pattern - '0');
    *number = value;
    return pattern;
}

/* Reads "2$", if that is there. */
NOINLINE const char *read_source(const char *pattern, int *source)
{
    const char *after = read_number(pattern, source);
    if (*after == '$' && *source > 0)
        return after + 1;
    *source = NEXT_ARGUMENT;
    return pattern;
}

ALWAYS_INLINE const char *read_amount(const char *pattern, int *amount, int *source)
{
    return *pattern == '*' ? read_source(pattern + 1, source) : read_number(pattern, amount);
}

static const char *read_flags(const char *pattern, struct conversion *conversion)
{
    for (;; pattern++) {
        if (*pattern == '0')
            conversion->zeros = true;
        else if (*pattern == '-')
            conversion->left = true;
        else if (*pattern == '+' || *pattern == ' ')
            conversion->sign = conversion->sign == '+' ? '+' : *pattern;
        else if (*pattern == '#')
            conversion->alternate = true;
        else if (*pattern != '\'') /* digits are not grouped in C's own locale */
            return pattern;
    }
}

static inline enum conversion_kind kind_of(char letter)
{
    static const uint8_t kinds[] = {
#define KIND(letter, kind) [letter - 'A'] = kind
        KIND('d', SIGNED),   KIND('i', SIGNED),   KIND('o', UNSIGNED), KIND('u', UNSIGNED),
        KIND('x', UNSIGNED), KIND('X', UNSIGNED), KIND('p', POINTER),  KIND('c', CHARACTER),
        KIND('s', STRING),   KIND('a', REAL),     KIND('A', REAL),     KIND('e', REAL),
        KIND('E', REAL),     KIND('f', REAL),     KIND('F', REAL),     KIND('g', REAL),
        KIND('G', REAL)};
    return (unsigned)(letter - 'A') < sizeof kinds ? kinds[letter - 'A'] : UNKNOWN;
}

/* Reads a length, such as `ll`, if one is there, and then the letter. */
RARE const char *read_length(const char *pattern, struct conversion *conversion, unsigned *size)
{
    char length = *pattern;
    if (length == 'l' || length == 'h') {
        bool twice = *++pattern == length;
        pattern += twice;
        *size = length == 'l' ? (twice ? sizeof(long long) : sizeof(long))
                              : (twice ? sizeof(char) : sizeof(short));
    } else if (length == 'z' || length == 't' || length == 'j' || length == 'L') {
        pattern++;
        *size = length == 'j' ? sizeof(intmax_t) : sizeof(size_t);
    }
    conversion->letter = *pattern;
    conversion->kind = kind_of(*pattern);
    if (length == 'L')
        conversion->kind = REFUSED;
    if (length == 'l' && conversion->kind >= CHARACTER) {
        conversion->letter = WIDE;
        *size = sizeof(int);
    }
    return pattern + (*pattern != '\0');
}

static const char *parse(const char *pattern, struct conversion *conversion,
                         struct sources *sources)
{
    conversion->sign = 0;
    conversion->left = conversion->zeros = conversion->alternate = false;
    conversion->width = 0;
    conversion->precision = NO_PRECISION;
    *sources = (struct sources){NO_ARGUMENT, NO_ARGUMENT, NEXT_ARGUMENT, sizeof(int)};
    if (*pattern <= '9' && *pattern != '.') {
        if (pattern[0] && pattern[1] <= '9')
            pattern = read_source(pattern, &sources->value);
        pattern = read_flags(pattern, conversion);
        pattern = read_amount(pattern, &conversion->width, &sources->width);
    }
    if (*pattern == '.')
        pattern = read_amount(pattern + 1, &conversion->precision, &sources->precision);

    conversion->letter = *pattern;
    conversion->kind = kind_of(*pattern);
    return conversion->kind != UNKNOWN ? pattern + 1
                                       : read_length(pattern, conversion, &sources->size);
}

static void take_value(struct conversion *conversion, unsigned size, va_list *next)
{
    if (conversion->kind == REAL) {
        conversion->real = va_arg(*next, double);
    } else if (conversion->kind == STRING) {
        conversion->bits = 0;
        conversion->string = va_arg(*next, const void *);
    } else if (conversion->kind == POINTER) {
        conversion->bits = (uintptr_t)va_arg(*next, const void *);
    } else if (size > sizeof(int)) {
        conversion->bits = va_arg(*next, unsigned long long);
    } else {
        int value = va_arg(*next, int);
        if (conversion->kind == SIGNED)
            conversion->bits = (uint64_t)(size == 1   ? (int8_t)value
                                          : size == 2 ? (int16_t)value
                                                      : value);
        else
            conversion->bits = size == 1   ? (uint8_t)value
                               : size == 2 ? (uint16_t)value
                                           : (unsigned)value;
    }
}

/* Passes over the argument with this number. False if no conversion gives its type. */
static bool skip(struct arguments *arguments, int number)
{
    for (const char *at = arguments->pattern; *at;) {
        if (*at++ != '%')
            continue;
        struct conversion conversion;
        struct sources sources;
        at = parse(at, &conversion, &sources);
        if (sources.width == number || sources.precision == number)
            conversion.kind = SIGNED, sources.size = sizeof(int);
        else if (sources.value != number || conversion.kind <= REFUSED)
            continue;
        take_value(&conversion, sources.size, &arguments->next);
        return true;
    }
    return false;
}

/* Makes an argument the next. */
RARE bool seek(struct arguments *arguments, int source)
{
    va_end(arguments->next);
    va_copy(arguments->next, arguments->first);
    int number = 1;
    while (number < source && skip(arguments, number))
        number++;
    return number == source;
}

/* For a `*`. It gives more than WIDEST if the argument cannot be found. */
static int take_amount(struct arguments *arguments, int source)
{
    return source == NEXT_ARGUMENT || seek(arguments, source) ? va_arg(arguments->next, int)
                                                              : WIDEST + 1;
}

const char *lcdfb_read_conversion(struct conversion *conversion, const char *pattern,
                                  struct arguments *arguments)
{
    struct sources sources;
    pattern = parse(pattern, conversion, &sources);
    if (conversion->kind <= REFUSED)
        return pattern;
    if (sources.width != NO_ARGUMENT) {
        int width = take_amount(arguments, sources.width);
        conversion->left |= width < 0;
        conversion->width = width >= 0 ? width : width < -WIDEST ? WIDEST + 1 : -width;
    }
    if (sources.precision != NO_ARGUMENT)
        conversion->precision = take_amount(arguments, sources.precision);
    if (conversion->width > WIDEST || conversion->precision > WIDEST ||
        (sources.value != NEXT_ARGUMENT && !seek(arguments, sources.value))) {
        conversion->kind = REFUSED;
        return pattern;
    }
    take_value(conversion, sources.size, &arguments->next);
    return pattern;
}

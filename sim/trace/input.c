#include "trace/input.h"

#include <ctype.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "model/common/choices.h"

/* The formats are ASCII, so beyond that UTF-16 need only be passed over. */
static int next_unit(struct input *input)
{
    int first = source_take(&input->source);
    if (input->encoding == INPUT_BYTES || first == EOF)
        return first;
    int second = source_take(&input->source);
    int unit = input->encoding == INPUT_UTF16_LE ? first + 256 * second : second + 256 * first;
    return second == EOF ? EOF : unit == 0xb5 || unit == 0x3bc ? 'u' : unit < 128 ? unit : '?';
}

int lcdsim_input_take(struct input *input)
{
    int taken = input->next;
    if (taken == EOF)
        return EOF;
    input->line += taken == '\n';
    int c = next_unit(input);
    if (c == '\n' && input->after_return)
        c = next_unit(input);
    input->after_return = c == '\r';
    input->next = c == '\r' ? '\n' : c;
    if (c <= 0) {
        input->blamed = c == 0 || input->source.problem ? input->line : input->blamed;
        if (c == 0)
            lcdsim_input_fail(input,
                              "this is neither text, as VCD and CSV are, nor a sigrok session");
        else if (input->source.problem)
            lcdsim_input_fail(input, "%s", input->source.problem);
    }
    return taken;
}

void lcdsim_input_open(struct input *input, FILE *file, const char *name,
                       struct lcdsim_error *error)
{
    *input = (struct input){.name = name, .error = error};
    lcdsim_source_open(&input->source, file);
}

static bool skip_mark(struct source *source, const char *mark)
{
    bool found = lcdsim_source_begins(source, mark, strlen(mark));
    source->at += found ? strlen(mark) : 0;
    return found;
}

void lcdsim_input_start_text(struct input *input)
{
    struct source *source = &input->source;
    const uint8_t *bytes = source->at;
    bool is_long = source->end - bytes >= 4; /* enough to know UTF-16 that has no mark */
    if (skip_mark(source, "\xff\xfe") || (is_long && bytes[0] && !bytes[1] && !bytes[3]))
        input->encoding = INPUT_UTF16_LE;
    else if (skip_mark(source, "\xfe\xff") || (is_long && bytes[1] && !bytes[0] && !bytes[2]))
        input->encoding = INPUT_UTF16_BE;
    else
        skip_mark(source, "\xef\xbb\xbf");
    input->line = input->blamed = 1;
    input->next = ' ';
    lcdsim_input_take(input);
}

void lcdsim_input_skip_blanks(struct input *input)
{
    while (isspace(input->next))
        lcdsim_input_take(input);
}

bool lcdsim_input_fail(struct input *input, const char *pattern, ...)
{
    if (input->failed)
        return false;
    char text[sizeof input->error->text];
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(text, sizeof text, pattern, arguments);
    va_end(arguments);
    for (char *c = text; *c; c++) /* a file's control codes are not for the terminal */
        *c = iscntrl((unsigned char)*c) ? '?' : *c;
    input->failed = true;
    input->next = EOF;
    if (!input->blamed)
        return lcdsim_fail(input->error, "%s: %s", input->name, text);
    return lcdsim_fail(input->error, "%s:%ld: %s", input->name, input->blamed, text);
}

const char *lcdsim_scaled_number(const char *text, double scale, lcdsim_time *value)
{
    char *end;
    long double number = strtold(text, &end) * scale;
    bool decimal = (size_t)(end - text) <= strspn(text, " 0123456789+-.eE");
    if (end == text || !decimal || !(fabsl(number) < LCDSIM_NEVER / 4))
        return NULL;
    *value = llroundl(number);
    return end;
}

double lcdsim_unit_named(const char *name)
{
    static const char *const names[][5] = {
        {"fs", "femtoseconds"},         {"ps", "picoseconds"},
        {"ns", "nanoseconds", "nsec"},  {"us", "microseconds", "usec", "µs"},
        {"ms", "milliseconds", "msec"}, {"s", "seconds", "sec"}};
    static const double units[] = {1e-3, 1, 1e3, 1e6, 1e9, 1e12};
    for (size_t i = 0; i < COUNT(names); i++)
        if (lcdsim_find_word(name, names[i]) >= 0)
            return units[i];
    return 0;
}

double lcdsim_parse_rate(const char *text)
{
    char *end;
    double rate = strtod(text, &end);
    int prefix = tolower((unsigned char)end[strspn(end, " ")]);
    rate *= prefix == 'k' ? 1e3 : prefix == 'm' ? 1e6 : prefix == 'g' ? 1e9 : 1;
    return rate >= 1 && rate <= 1e12 ? rate : 0;
}

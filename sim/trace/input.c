#include "trace/input.h"

#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "base/words.h"

/* The formats are ASCII, so beyond that UTF-16 need only be passed over. */
static int next_unit(struct input *input)
{
    int first = getc_unlocked(input->file);
    if (input->encoding == INPUT_BYTES || first == EOF)
        return first;
    int second = getc_unlocked(input->file);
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
        input->blamed = c == 0 ? input->line : input->blamed;
        if (c == 0)
            lcdsim_input_fail(input, "this is not a text file; a sigrok session must first be "
                                     "converted, with `sigrok-cli -i FILE.sr -O vcd`");
        else if (ferror(input->file))
            lcdsim_input_fail(input, "%s", strerror(errno));
    }
    return taken;
}

void lcdsim_input_start(struct input *input, FILE *file, const char *name,
                        struct lcdsim_error *error)
{
    *input = (struct input){
        .file = file, .name = name, .error = error, .line = 1, .blamed = 1, .next = ' '};
    lcdsim_input_take(input);
    if (input->next == 0xff || input->next == 0xfe) {
        input->encoding = input->next == 0xff ? INPUT_UTF16_LE : INPUT_UTF16_BE;
        getc_unlocked(file);
        lcdsim_input_take(input);
    }
    for (const char *mark = "\xef\xbb\xbf"; *mark && input->next == (uint8_t)*mark; mark++)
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

double lcdsim_parse_rate(const char *text)
{
    char *end;
    double rate = strtod(text, &end);
    int prefix = tolower((unsigned char)end[strspn(end, " ")]);
    rate *= prefix == 'k' ? 1e3 : prefix == 'm' ? 1e6 : prefix == 'g' ? 1e9 : 1;
    return rate >= 1 && rate <= 1e12 ? rate : 0;
}

/* What comes before the first row of samples: comments, titles and the channels' names. */
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/words.h"
#include "trace/csv.h"

#define MAX_TITLES    100
#define LEAST_COLUMNS 3

struct header {
    char names[MAX_LINE];  /* the last line that was not a comment */
    char listed[MAX_LINE]; /* sigrok's "; Channels (3/3): a, b, c" */
    long line;
    bool from_sigrok;
};

static char separator_of(const char *line)
{
    char best = ',';
    int most = 0;
    for (const char *separator = "\t;|,"; *separator; separator++) {
        int count = 0;
        for (const char *c = line; *c; c++)
            count += *c == *separator;
        if (count > most) {
            most = count;
            best = *separator;
        }
    }
    return best;
}

enum { NOT_TIME = -1, UNNAMED_UNIT = -2, COUNTS_SAMPLES = -3 };

/* The unit in a heading such as "Time [s]", "t_us" or "nanoseconds", or one of the above. */
static double unit_in(const char *heading)
{
    static const char *const short_names[] = {"s", "ms", "us", "ns", "ps", "sec", NULL};
    static const char *const long_names[] = {"seconds",     "milliseconds", "microseconds",
                                             "nanoseconds", "picoseconds",  NULL};
    static const char *const counts[] = {"sample", "samples", "samplenumber", NULL};
    static const char *const leads[] = {"timestamp", "time", "t"};
    static const double units[] = {1e12, 1e9, 1e6, 1e3, 1, 1e12};
    char letters[MAX_NAME];
    size_t length = 0;
    for (const char *c = heading; *c && length < sizeof letters - 1; c++)
        if (isalnum((unsigned char)*c) || *c == '\xb5' || *c == '\xbc') /* micro, however coded */
            letters[length++] = *c & 0x80 ? 'u' : *c;
    letters[length] = '\0';

    if (lcdsim_find_word(letters, counts) >= 0)
        return COUNTS_SAMPLES;
    int index = lcdsim_find_word(letters, long_names);
    for (size_t i = 0; i < COUNT(leads) && index < 0; i++) {
        if (strncasecmp(letters, leads[i], strlen(leads[i])) != 0)
            continue;
        const char *rest = letters + strlen(leads[i]);
        if (!*rest)
            return UNNAMED_UNIT;
        index = lcdsim_find_word(rest, short_names);
        index = index < 0 ? lcdsim_find_word(rest, long_names) : index;
    }
    return index < 0 ? NOT_TIME : units[index];
}

enum line_kind { WORDS, TIMED_HEADING, NUMBERS };

static enum line_kind kind_of(const char *line)
{
    char copy[MAX_LINE], *fields[MAX_COLUMNS];
    int count = lcdsim_csv_split(strcpy(copy, line), separator_of(line), 0, fields), numbers = 0;
    if (count < LEAST_COLUMNS)
        return WORDS;
    for (int i = 0; i < count; i++) {
        if (unit_in(fields[i]) != NOT_TIME)
            return TIMED_HEADING;
        numbers += isdigit((unsigned char)fields[i][strspn(fields[i], "+-.")]) != 0;
    }
    return numbers > count / 2 ? NUMBERS : WORDS;
}

static void note_remark(struct reader *reader, struct header *header)
{
    const char *channels = strstr(reader->text, "; Channels (");
    const char *list = channels ? strstr(channels, "): ") : NULL;
    if (list)
        strcpy(header->listed, list + 3);
    header->from_sigrok |= strstr(reader->text, "libsigrok") != NULL;
    lcdsim_reader_remark(reader, reader->text);
}

static bool find_first_row(struct reader *reader, struct header *header)
{
    bool has_heading = false;
    for (int titles = 0; titles < MAX_TITLES && lcdsim_reader_line(reader);) {
        note_remark(reader, header);
        if (lcdsim_csv_is_remark(reader->text))
            continue;
        enum line_kind kind = kind_of(reader->text);
        if (has_heading || (kind == NUMBERS && (*header->names || *header->listed)))
            return reader->has_line = true;
        has_heading = kind == TIMED_HEADING;
        strcpy(header->names, reader->text);
        header->line = reader->input.blamed;
        titles++;
    }
    if (has_heading)
        return lcdsim_input_fail(&reader->input, "no rows of samples follow the heading");
    return lcdsim_input_fail(&reader->input,
                             "this is neither a VCD file nor a CSV file with a line "
                             "of channel names and then rows of samples");
}

/* sigrok counts in the largest of s, ms, us, ns that is no longer than a sample, and rounds the
 * sample period down to a whole number of those. */
static double sigrok_unit(double period)
{
    double unit = 1e12;
    while (unit > period * (1 + 1e-9))
        unit /= 1000;
    return period / floor(period / unit * (1 + 1e-9));
}

static bool find_time(struct reader *reader, const struct header *header, char *const names[])
{
    struct csv *csv = &reader->csv;
    csv->unit = NOT_TIME;
    csv->time_column = -1;
    for (int i = 0; i < csv->column_count; i++) {
        double unit = unit_in(names[i]);
        if (unit != NOT_TIME && (csv->unit == NOT_TIME || csv->unit == COUNTS_SAMPLES)) {
            csv->unit = unit;
            csv->time_column = i;
        }
    }
    if (csv->unit == NOT_TIME || csv->unit == COUNTS_SAMPLES) {
        csv->unit = reader->period;
    } else if (header->from_sigrok && reader->period) {
        csv->unit = sigrok_unit(reader->period);
    } else if (csv->unit == UNNAMED_UNIT) {
        csv->unit = (double)LCDSIM_S;
        csv->unit_guessed = true;
    }
    return csv->unit ||
           lcdsim_input_fail(&reader->input, "this is not a VCD file, and as CSV it has no column "
                                             "such as 'Time [s]', and no sample "
                                             "rate; give it with --sample-rate");
}

bool lcdsim_csv_header(struct reader *reader)
{
    struct csv *csv = &reader->csv;
    struct header header = {0};
    if (!find_first_row(reader, &header))
        return false;
    long first_row = reader->input.blamed;
    reader->input.blamed = header.line ? header.line : first_row;

    char *names[MAX_COLUMNS], *listed[MAX_COLUMNS];
    csv->separator = separator_of(*header.names ? header.names : reader->text);
    csv->column_count = lcdsim_csv_split(header.names, csv->separator, 0, names);
    int listed_count = lcdsim_csv_split(header.listed, ',', 0, listed);
    if (!csv->column_count)
        memcpy(names, listed, (size_t)(csv->column_count = listed_count) * sizeof *names);
    if (!find_time(reader, &header, names))
        return false;

    for (int i = 0; i < csv->column_count; i++) {
        int channel = i - (csv->time_column == 0);
        if (i == csv->time_column)
            continue;
        bool unnamed = strcmp(names[i], "logic") == 0 && channel < listed_count;
        struct variable variable = {"", unnamed ? listed[channel] : names[i], (uint64_t)i,
                                    .left = 7};
        if (!lcdsim_offer_channel(&reader->channels, &variable))
            return lcdsim_input_fail(&reader->input, "out of memory");
    }
    bool ok = lcdsim_reader_bind(reader);
    reader->input.blamed = first_row;
    return ok;
}

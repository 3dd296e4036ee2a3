/* The time of a row: which column has it, in what unit, and how finely it is written. */
#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "model/common/choices.h"
#include "trace/csv.h"

enum { NOT_TIME = 0, UNNAMED_UNIT = -2, IN_WINDOW = -3 };

/* The unit in a heading such as "Time [s]", "t_us" or "nanoseconds"; or IN_SAMPLES, or one of the
 * above. */
static double unit_in(const char *heading)
{
    static const char *const leads[] = {"timestamp", "time", "t"};
    char letters[MAX_NAME];
    size_t length = 0;
    for (const char *c = heading; *c && length < sizeof letters - 1; c++)
        if (isalnum((unsigned char)*c) || *c == '\xb5' ||
            (*c == '\xce' && c[1] == '\xbc')) /* micro */
            letters[length++] = *c & 0x80 ? 'u' : *c;
    letters[length] = '\0';

    if (lcdsim_find_word(letters, WORDS("sample", "samples", "samplenumber", "sampleinbuffer")) >=
        0)
        return IN_SAMPLES;
    if (strcasecmp(letters, "sampleinwindow") == 0)
        return IN_WINDOW;
    for (size_t i = 0; i < COUNT(leads); i++)
        if (strncasecmp(letters, leads[i], strlen(leads[i])) == 0)
            return letters[strlen(leads[i])] ? lcdsim_unit_named(letters + strlen(leads[i]))
                                             : UNNAMED_UNIT;
    return length >= strlen("seconds") ? lcdsim_unit_named(letters) : NOT_TIME; /* FS is a pin */
}

bool lcdsim_csv_names_time(const char *name)
{
    return unit_in(name) != NOT_TIME;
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

static bool choose_column(struct reader *reader, char *const names[])
{
    struct csv *csv = reader->state;
    csv->time_column = csv->window_column = -1;
    for (int i = 0; i < csv->column_count; i++) {
        double unit = unit_in(names[i]);
        if (unit == IN_WINDOW) {
            csv->window_column = i;
        } else if (csv->time_column >= 0 && strcmp(names[i], names[csv->time_column]) == 0) {
            return lcdsim_input_fail(&reader->input, "each channel has a time column of its own; "
                                                     "export them with one that they share");
        } else if (unit != NOT_TIME && (csv->unit == NOT_TIME || csv->unit == IN_SAMPLES)) {
            csv->unit = unit;
            csv->time_column = i;
        }
    }
    return true;
}

bool lcdsim_csv_find_time(struct reader *reader, char *const names[], bool from_sigrok)
{
    struct csv *csv = reader->state;
    double told = reader->channels.map->time_unit;
    if (!choose_column(reader, names))
        return false;
    if (told && told != IN_SAMPLES && csv->time_column < 0)
        csv->time_column = 0;
    if (told && csv->time_column >= 0)
        csv->unit = told;
    csv->counts_samples = csv->unit == NOT_TIME || csv->unit == IN_SAMPLES;
    if (csv->counts_samples) {
        csv->unit = reader->period;
    } else if (from_sigrok && reader->period && !told) {
        csv->unit = sigrok_unit(reader->period);
        csv->counts_samples = true;
    } else if (csv->unit == UNNAMED_UNIT) {
        csv->unit = (double)LCDSIM_S;
        csv->needs_fraction = reader->unit_guessed = true;
    }
    if (csv->unit)
        return true;
    return lcdsim_input_fail(&reader->input,
                             csv->time_column >= 0
                                 ? "its times count samples; give their rate with --sample-rate"
                                 : "this is not a VCD file, and as CSV it has no column such as "
                                   "'Time [s]', and no sample rate; give it with --sample-rate, or "
                                   "the first column's --time-unit");
}

/* Programs drop zeros at the end, so it is the times with the most digits that tell. */
static void note_grain(struct reader *reader, const char *number, double unit)
{
    struct csv *csv = reader->state;
    int digits = 0, decimals = 0;
    for (bool after_point = false; *number && strchr("0123456789+-.", *number); number++) {
        digits += isdigit((unsigned char)*number) && (digits || *number != '0');
        decimals += after_point;
        after_point |= *number == '.';
    }
    if (!digits || digits < csv->most_digits)
        return;
    double exponent = tolower((unsigned char)*number) == 'e' ? strtod(number + 1, NULL) : 0;
    lcdsim_time grain = llround(fmin(unit * pow(10, exponent - decimals), (double)LCDSIM_S));
    if (digits > csv->most_digits || grain > reader->grain)
        reader->grain = grain;
    csv->most_digits = digits;
}

/* 2024-01-31T12:00:00.000000250+00:00, which Saleae Logic 2 offers. Counts from the first row's
 * day. Returns the seconds and what follows them, or null. */
static const char *read_date(struct csv *csv, const char *field, lcdsim_time *time)
{
    int year, month, day, hour, minute, length = 0;
    if (sscanf(field, "%4d-%2d-%2dT%2d:%2d:%n", &year, &month, &day, &hour, &minute, &length) < 5 ||
        !length)
        return NULL;
    year -= month < 3;
    int64_t days =
        365 * year + year / 4 - year / 100 + year / 400 + (153 * ((month + 9) % 12) + 2) / 5 + day;
    if (!csv->rows)
        csv->first_day = days;
    int64_t minutes = ((days - csv->first_day) * 24 + hour) * 60 + minute;
    if (llabs(minutes) > 3 * 24 * 60 ||
        !lcdsim_scaled_number(field + length, (double)LCDSIM_S, time))
        return NULL;
    *time += minutes * 60 * LCDSIM_S;
    return field + length;
}

static const char *with_point(char *field)
{
    char *comma = strchr(field, ',');
    if (comma)
        *comma = '.';
    return field;
}

static bool read_field(struct reader *reader, const char *field, lcdsim_time *time)
{
    struct csv *csv = reader->state;
    double unit = csv->unit;
    const char *number = field, *rest = lcdsim_scaled_number(field, unit, time);
    if (rest && *rest) {
        const char *seconds = read_date(csv, field, time);
        unit = seconds ? (double)LCDSIM_S : lcdsim_unit_named(rest + strspn(rest, " "));
        number = seconds ? seconds : field;
        rest = seconds || (unit && lcdsim_scaled_number(field, unit, time)) ? "" : NULL;
        csv->needs_fraction = reader->unit_guessed = false;
    }
    if (!rest)
        return lcdsim_input_fail(&reader->input, "'%.40s' is not a time, or too late a one", field);
    if (csv->needs_fraction && *time && !strpbrk(field, ".eE"))
        return lcdsim_input_fail(&reader->input,
                                 "the time '%.40s' does not look like seconds; give its unit with "
                                 "--time-unit",
                                 field);
    csv->needs_fraction &= !*time;
    if (!csv->counts_samples)
        note_grain(reader, number, unit);
    return true;
}

/* With a heading that is not understood, rows that are far apart would pass for samples. */
static bool count_row(struct reader *reader, char *first_field, lcdsim_time *time)
{
    enum { TELLING_ROWS = 4 };
    struct csv *csv = reader->state;
    if (csv->rows < TELLING_ROWS && csv->columns[0].index != 0) {
        double value = strtod(with_point(first_field), NULL), step = value - csv->first_value;
        csv->first_value = value;
        csv->rises += csv->rows && step > 0 && step != 1;
    }
    if (csv->rises == TELLING_ROWS - 1)
        return lcdsim_input_fail(&reader->input,
                                 "the first column looks like a time, but its heading "
                                 "is not known as one; give its --time-unit");
    if ((double)csv->rows * csv->unit >= LCDSIM_NEVER / 2)
        return lcdsim_input_fail(&reader->input, "the capture is too long");
    *time = llroundl((long double)csv->rows * csv->unit);
    return true;
}

bool lcdsim_csv_read_time(struct reader *reader, char *const fields[])
{
    struct csv *csv = reader->state;
    lcdsim_time time = 0;
    if (csv->window_column >= 0 && csv->rows && strcmp(fields[csv->window_column], "0") == 0)
        return lcdsim_input_fail(&reader->input,
                                 "a second window begins, after a gap that the file "
                                 "does not give; capture one window");
    if (csv->time_column < 0 ? !count_row(reader, fields[0], &time)
                             : !read_field(reader, with_point(fields[csv->time_column]), &time))
        return false;

    /* Analysers count from their trigger, so what came before it has negative times. */
    if (csv->rows++ == 0 && (time < 0 || csv->first_day))
        csv->origin = time;
    time -= csv->origin;
    if (time < csv->time)
        return lcdsim_input_fail(&reader->input, "time goes back, by %s",
                                 lcdsim_format_time(csv->time - time).text);
    csv->time = time;
    return true;
}

#include <ctype.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "trace/csv.h"

int lcdsim_csv_split(char *line, char separator, int expected, char *fields[MAX_COLUMNS])
{
    int count = 0, filled = 0;
    for (bool more = true; more && count < MAX_COLUMNS;) {
        char *out = fields[count++] = line, *start = line;
        for (bool quoted = false; *line && (quoted || *line != separator); line++) {
            if (*line == '"')
                quoted = !quoted;
            else if (out > start || !isspace((unsigned char)*line))
                *out++ = *line;
        }
        more = *line++ != '\0';
        while (out > start && isspace((unsigned char)out[-1]))
            out--;
        *out = '\0';
        filled = *start || count <= expected ? count : filled;
    }
    return filled;
}

bool lcdsim_csv_is_remark(const char *line)
{
    return *line == ';' || *line == '#' || strncmp(line, "META ", 5) == 0 ||
           !line[strspn(line, ",;|\t \"")];
}

static bool read_time(struct reader *reader, char *field, lcdsim_time *time)
{
    struct csv *csv = &reader->csv;
    char *comma = strchr(field, ',');
    if (comma)
        *comma = '.';
    const char *rest = lcdsim_scaled_number(field, csv->unit, time);
    if (!rest || *rest)
        return lcdsim_input_fail(&reader->input, "'%.40s' is not a time, or too late a one", field);
    if (csv->unit_guessed && *time && !strpbrk(field, ".eE"))
        return lcdsim_input_fail(&reader->input,
                                 "the time '%.40s' does not look like seconds; put "
                                 "the unit in the heading, as in 'Time [ns]'",
                                 field);
    csv->unit_guessed &= !*time;
    return true;
}

/* Decimal, 0x..., 0b... or eight binary digits; -1 if it is none, or not a byte. */
static int byte_in(const char *field)
{
    if (isdigit((unsigned char)field[0]) && !field[1])
        return field[0] - '0';
    int prefix = field[0] == '0' ? tolower((unsigned char)field[1]) : 0;
    int base = prefix == 'x' ? 16 : prefix == 'b' || strspn(field, "01") == 8 ? 2 : 10;
    const char *digits = field + (prefix == 'x' || prefix == 'b' ? 2 : 0);
    char *end;
    long value = strtol(digits, &end, base);
    if (*end == '.' || *end == ',') /* as a spreadsheet may show it */
        end += 1 + strspn(end + 1, "0");
    return isxdigit((unsigned char)*digits) && end > digits && !*end && value <= 255 ? (int)value
                                                                                     : -1;
}

static bool is_single_line(const struct channels *channels, const struct binding *binding)
{
    for (int i = 0; i < channels->binding_count; i++)
        if (channels->bindings[i].key == binding->key && channels->bindings[i].place)
            return false;
    return channels->map->pins[binding->pin].bit <= 0 && !channels->map->pins[binding->pin].of_bus;
}

static bool read_levels(struct reader *reader, char *const fields[], uint32_t *levels)
{
    const struct channels *channels = &reader->channels;
    for (int i = 0; i < channels->binding_count; i++) {
        const struct binding *binding = &channels->bindings[i];
        int value = byte_in(fields[binding->key]);
        if (value < 0 || (value > 1 && is_single_line(channels, binding)))
            return lcdsim_input_fail(&reader->input, "'%.40s' in column %d is not %s",
                                     fields[binding->key], (int)binding->key + 1,
                                     is_single_line(channels, binding) ? "0 or 1" : "a byte");
        set_level(levels, binding->pin, (value >> binding->place & 1) != binding->inverted);
    }
    return true;
}

bool lcdsim_csv_next(struct reader *reader, struct sample *sample)
{
    struct csv *csv = &reader->csv;
    do {
        if (!lcdsim_reader_line(reader))
            return false;
    } while (lcdsim_csv_is_remark(reader->text));

    char *fields[MAX_COLUMNS];
    int count = lcdsim_csv_split(reader->text, csv->separator, csv->column_count, fields);
    if (count != csv->column_count)
        return lcdsim_input_fail(&reader->input, "the row has %d fields, and the heading %d", count,
                                 csv->column_count);
    *sample = reader->now;
    if (csv->time_column < 0) {
        if ((double)csv->rows * csv->unit >= LCDSIM_NEVER / 2)
            return lcdsim_input_fail(&reader->input, "the capture is too long");
        sample->time = llroundl((long double)csv->rows * csv->unit);
    } else if (!read_time(reader, fields[csv->time_column], &sample->time)) {
        return false;
    }

    /* Analysers count from their trigger, so what came before it has negative times. */
    if (csv->rows++ == 0 && sample->time < 0)
        csv->origin = sample->time;
    sample->time -= csv->origin;
    if (sample->time < reader->now.time)
        return lcdsim_input_fail(&reader->input, "time goes back, by %s",
                                 lcdsim_format_time(reader->now.time - sample->time).text);
    if (!read_levels(reader, fields, &sample->levels))
        return false;
    reader->now = *sample;
    return true;
}

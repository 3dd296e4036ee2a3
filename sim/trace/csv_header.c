/* What comes before the first row of samples: comments, titles, and the channels' names and
 * radixes. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "model/common/choices.h"
#include "trace/csv.h"

#define MAX_TITLES    100
#define LEAST_COLUMNS 3 /* but for a time and one word that holds every pin */

struct header {
    char names[MAX_LINE];   /* the last line that was not a comment */
    char listed[MAX_LINE];  /* sigrok's "; Channels (3/3): a, b, c" */
    char radixes[MAX_LINE]; /* Vivado's "Radix - UNSIGNED,HEX,..." */
    long line;
    bool from_sigrok, from_waveforms;
    struct column columns[MAX_COLUMNS];
};

static int radix_named(const char *name)
{
    static const char *const names[] = {"hex", "hexadecimal", "bin",      "binary", "octal",
                                        "dec", "decimal",     "unsigned", "signed", NULL};
    static const int radixes[] = {16, 16, 2, 2, 8, 10, 10, 10, 10};
    int index = lcdsim_find_word(name, names);
    return index < 0 ? 0 : radixes[index];
}

enum line_kind { TITLE, TIMED_HEADING, RADIXES, NUMBERS };

static enum line_kind kind_of(const char *line)
{
    char copy[MAX_LINE], *fields[MAX_COLUMNS];
    int count = lcdsim_csv_split(strcpy(copy, line), lcdsim_csv_separator(line), 0, fields);
    int numbers = 0;
    bool timed = false;
    for (int i = 0; i < count; i++) {
        timed |= lcdsim_csv_names_time(fields[i]);
        numbers += isdigit((unsigned char)fields[i][strspn(fields[i], "+-.")]) != 0;
    }
    if (timed && (count >= LEAST_COLUMNS || (count == 2 && !numbers)))
        return TIMED_HEADING;
    if (count < LEAST_COLUMNS)
        return TITLE;
    return radix_named(fields[1]) ? RADIXES : numbers > count / 2 ? NUMBERS : TITLE;
}

static void note_remark(struct reader *reader, struct header *header)
{
    const char *channels = strstr(reader->text, "; Channels (");
    const char *list = channels ? strstr(channels, "): ") : NULL;
    if (list)
        strcpy(header->listed, list + 3);
    header->from_sigrok |=
        strstr(reader->text, "libsigrok ") != NULL; /* not DSView's libsigrok4DSL */
    header->from_waveforms |= strstr(reader->text, "Digilent WaveForms") != NULL;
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
        titles++;
        if (kind == RADIXES) {
            strcpy(header->radixes, reader->text);
            continue;
        }
        if (has_heading || (kind == NUMBERS && (*header->names || *header->listed)))
            return reader->has_line = true;
        has_heading = kind == TIMED_HEADING;
        strcpy(header->names, reader->text);
        header->line = reader->input.blamed;
    }
    if (has_heading)
        return lcdsim_input_fail(&reader->input, "no rows of samples follow the heading");
    return lcdsim_input_fail(&reader->input,
                             "this is neither a VCD file nor a CSV file with a line "
                             "of channel names and then rows of samples");
}

/* Cuts "[Hex]" or "(bin)" off a name, and returns that radix, or 0. */
static int take_radix(char *name)
{
    char word[16], *bracket = strrchr(name, '[') ? strrchr(name, '[') : strrchr(name, '(');
    int radix = bracket && sscanf(bracket + 1, "%15[A-Za-z]", word) == 1 ? radix_named(word) : 0;
    while (radix && bracket > name && bracket[-1] == ' ')
        bracket--;
    if (radix)
        *bracket = '\0';
    return radix;
}

static bool offer_column(struct reader *reader, struct header *header, int index, char *name,
                         const char *radix_name)
{
    int told = reader->channels.map->radix, named = take_radix(name);
    named = named ? named : radix_named(radix_name);
    struct variable variable = {"", name, (uint64_t)index, .left = 63};
    lcdsim_take_range(&variable, name);
    header->columns[index] = (struct column){.index = index,
                                             .width = variable.width,
                                             /* WaveForms gives every other radix a prefix. */
                                             .radix = told                     ? told
                                                      : named                  ? named
                                                      : header->from_waveforms ? 10
                                                                               : 0};
    return lcdsim_reader_offer(reader, &variable);
}

static void list_bound_columns(struct reader *reader, const struct header *header)
{
    struct csv *csv = reader->state;
    const struct channels *channels = &reader->channels;
    for (int index = 0; index < csv->column_count; index++) {
        struct column column = header->columns[index];
        uint32_t pins = 0;
        column.is_line = column.width <= 1;
        column.is_bus = true;
        for (int i = 0; i < channels->binding_count; i++) {
            const struct binding *binding = &channels->bindings[i];
            const struct mapping *mapping = &channels->map->pins[binding->pin];
            if (binding->key != (uint64_t)index)
                continue;
            bool is_bit = *mapping->channel && mapping->bit >= 0;
            pins |= UINT32_C(1) << binding->pin;
            column.is_line &= column.width == 1 || (!binding->place && !is_bit);
            column.is_bus &= !is_bit;
        }
        column.is_bus &= pins == 0xff << PIN_DB;
        if (pins)
            csv->columns[csv->bound_count++] = column;
    }
}

bool lcdsim_csv_header(struct reader *reader)
{
    struct csv *csv = reader->state;
    struct header header = {0};
    if (!find_first_row(reader, &header))
        return false;
    long first_row = reader->input.blamed;
    reader->input.blamed = header.line ? header.line : first_row;

    char *names[MAX_COLUMNS], *listed[MAX_COLUMNS], *radixes[MAX_COLUMNS];
    csv->separator = lcdsim_csv_separator(*header.names ? header.names : reader->text);
    csv->column_count = lcdsim_csv_split(header.names, csv->separator, 0, names);
    int listed_count = lcdsim_csv_split(header.listed, ',', 0, listed);
    int radix_count = lcdsim_csv_split(header.radixes, csv->separator, 0, radixes);
    if (!csv->column_count)
        memcpy(names, listed, (size_t)(csv->column_count = listed_count) * sizeof *names);
    if (!lcdsim_csv_find_time(reader, names, header.from_sigrok))
        return false;

    for (int i = 0; i < csv->column_count; i++) {
        int channel = i - (csv->time_column == 0);
        if (i == csv->time_column)
            continue;
        bool unnamed = strcmp(names[i], "logic") == 0 && channel < listed_count;
        if (!offer_column(reader, &header, i, unnamed ? listed[channel] : names[i],
                          i < radix_count ? radixes[i] : ""))
            return false;
    }
    if (!lcdsim_reader_bind(reader))
        return false;
    list_bound_columns(reader, &header);
    reader->input.blamed = first_row;
    return true;
}

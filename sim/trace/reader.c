#include "trace/reader.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

static void skip_blanks(struct input *input)
{
    while (isspace(input->next))
        lcdsim_input_take(input);
}

bool lcdsim_reader_line(struct reader *reader)
{
    struct input *input = &reader->input;
    if (reader->has_line) {
        reader->has_line = false;
        return true;
    }
    skip_blanks(input);
    if (input->next == EOF)
        return false;
    input->blamed = input->line;
    size_t length = 0;
    while (input->next != EOF && input->next != '\n') {
        if (length == sizeof reader->text - 1)
            return lcdsim_input_fail(input, "the line is longer than %d characters", MAX_LINE - 1);
        reader->text[length++] = (char)lcdsim_input_take(input);
    }
    reader->text[length] = '\0';
    return !input->failed;
}

void lcdsim_reader_remark(struct reader *reader, const char *text)
{
    static const char *const leads[] = {"samplerate", "sample rate", "channels at"};
    for (; *text && !reader->period; text++) {
        for (size_t i = 0; i < sizeof leads / sizeof leads[0]; i++) {
            size_t length = strlen(leads[i]);
            if (strncasecmp(text, leads[i], length) != 0)
                continue;
            double rate = lcdsim_parse_rate(text + length + strspn(text + length, ":= "));
            reader->period = rate ? (double)LCDSIM_S / rate : 0;
        }
    }
}

bool lcdsim_reader_bind(struct reader *reader)
{
    struct lcdsim_error problem;
    if (!lcdsim_bind_channels(&reader->channels, &problem))
        return lcdsim_input_fail(&reader->input, "%s", problem.text);
    reader->now.levels = reader->channels.resting;
    return true;
}

bool lcdsim_reader_open(struct reader *reader, FILE *file, const char *name,
                        const struct lcdsim_panel *panel, const struct channel_map *map,
                        lcdsim_time period, struct lcdsim_error *error)
{
    *reader = (struct reader){.channels = {.panel = panel, .map = map},
                              .period = (double)period,
                              .last_levels = UINT32_MAX};
    struct input *input = &reader->input;
    lcdsim_input_start(input, file, name, error);

    /* sigrok-cli starts either format with META lines when it converts a file. */
    for (skip_blanks(input); input->next != '$'; skip_blanks(input)) {
        if (!lcdsim_reader_line(reader))
            return lcdsim_input_fail(input, "the file is empty");
        if (strncmp(reader->text, "META ", 5) != 0) {
            reader->is_csv = reader->has_line = true;
            return lcdsim_csv_header(reader);
        }
        lcdsim_reader_remark(reader, reader->text);
    }
    return lcdsim_vcd_header(reader);
}

bool lcdsim_reader_next(struct reader *reader, struct sample *sample)
{
    while (reader->is_csv ? lcdsim_csv_next(reader, sample) : lcdsim_vcd_next(reader, sample)) {
        if (sample->levels != reader->last_levels) {
            reader->last_levels = sample->levels;
            return true;
        }
    }
    return false;
}

void lcdsim_reader_close(struct reader *reader)
{
    lcdsim_free_channels(&reader->channels);
    free(reader->vcd.keys);
    reader->vcd.keys = NULL;
}

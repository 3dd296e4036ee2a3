#include "trace/reader.h"

#include <stdlib.h>
#include <string.h>

#include "model/common/choices.h"
#include "trace/csv.h"
#include "trace/sigrok.h"
#include "trace/vcd.h"

#define MARK(bytes) bytes, sizeof bytes - 1

/* Files that are likely to be tried, by their first bytes. */
static const struct {
    const char *mark;
    size_t length;
    const char *advice;
} unreadable[] = {
    {MARK("\0\0\0\0\0\0\0\x01\x49"), "an FST file; pipe it in through GTKWave's fst2vcd"},
    {MARK("\xfe\0\0\0"), "an FST file; pipe it in through GTKWave's fst2vcd"},
    {MARK("GHDLwave"), "a GHW file; run GHDL with --vcd=FILE"},
    {MARK("<SALEAE>"), "a binary export of Saleae Logic; export CSV"},
    {MARK("BZh"), "a bzip2 file; pipe it in through bzcat"},
    {MARK("\xfd\x37zXZ"), "an xz file; pipe it in through xzcat"},
    {MARK("\x28\xb5\x2f\xfd"), "a Zstandard file; pipe it in through zstdcat"},
    {MARK("\x1f\x8b"), "gzipped twice; pipe it in through zcat"},
};

static const struct format *format_of_text(struct reader *reader)
{
    struct input *input = &reader->input;
    lcdsim_input_start_text(input);
    /* sigrok-cli starts either format with META lines when it converts a file. */
    for (lcdsim_input_skip_blanks(input); input->next != '$'; lcdsim_input_skip_blanks(input)) {
        if (!lcdsim_reader_line(reader)) {
            lcdsim_input_fail(input, "the file is empty");
            return NULL;
        }
        if (strncmp(reader->text, "META ", 5) != 0) {
            reader->has_line = true;
            return &lcdsim_csv_format;
        }
        lcdsim_reader_remark(reader, reader->text);
    }
    return &lcdsim_vcd_format;
}

static const struct format *format_of(struct reader *reader)
{
    const struct source *source = &reader->input.source;
    for (size_t i = 0; i < COUNT(unreadable); i++) {
        if (lcdsim_source_begins(source, unreadable[i].mark, unreadable[i].length)) {
            lcdsim_input_fail(&reader->input, "this is %s", unreadable[i].advice);
            return NULL;
        }
    }
    return lcdsim_source_begins(source, MARK("PK\3\4")) ? &lcdsim_sigrok_format
                                                        : format_of_text(reader);
}

bool lcdsim_reader_open(struct reader *reader, FILE *file, const char *name,
                        const struct lcdsim_panel *panel, const struct channel_map *map,
                        lcdsim_time period, struct lcdsim_error *error)
{
    *reader = (struct reader){.channels = {.panel = panel, .map = map},
                              .period = (double)period,
                              .last_levels = UINT32_MAX};
    lcdsim_input_open(&reader->input, file, name, error);
    reader->format = format_of(reader);
    if (!reader->format)
        return false;
    reader->state = calloc(1, reader->format->state_size);
    return reader->state ? reader->format->open(reader)
                         : lcdsim_input_fail(&reader->input, "out of memory");
}

bool lcdsim_reader_next(struct reader *reader, struct sample *sample)
{
    while (reader->format->next(reader, sample)) {
        if (sample->levels != reader->last_levels) {
            reader->last_levels = sample->levels;
            return true;
        }
    }
    return false;
}

void lcdsim_reader_close(struct reader *reader)
{
    if (reader->state)
        reader->format->close(reader);
    free(reader->state);
    reader->state = NULL;
    lcdsim_free_channels(&reader->channels);
    lcdsim_source_close(&reader->input.source);
}

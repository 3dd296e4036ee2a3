/* A capture, VCD or CSV, as a stream of the levels of a panel's pins. Its length costs no memory.
 */
#ifndef LCDSIM_READER_H
#define LCDSIM_READER_H

#include "trace/channels.h"
#include "trace/input.h"

#define MAX_LINE 8192 /* of a CSV file, and the most of a VCD word that is kept */

struct sample {
    lcdsim_time time;
    uint32_t levels;
};

struct vcd {
    double unit;    /* in picoseconds */
    uint64_t *keys; /* of every variable, sorted */
    size_t key_count, key_room;
    uint64_t ticks;
    bool has_values, ended;
};

struct csv {
    char separator;
    int column_count, time_column; /* -1 if there is none */
    double unit;                   /* of the time column, or else of a row, in picoseconds */
    bool unit_guessed;
    uint64_t rows;
    lcdsim_time origin;
};

struct reader {
    struct input input;
    struct channels channels;
    double period;     /* between samples, in picoseconds; 0 if the file does not say */
    lcdsim_time grain; /* of the times as they are written */
    bool is_csv;
    struct sample now;
    uint32_t last_levels;
    bool has_line; /* `text` holds a line that has not been used */
    char text[MAX_LINE];
    struct vcd vcd;
    struct csv csv;
};

/* Reads the header. `period` overrides the file's, if it is not 0. Close it even after a failure.
 */
bool lcdsim_reader_open(struct reader *reader, FILE *file, const char *name,
                        const struct lcdsim_panel *panel, const struct channel_map *map,
                        lcdsim_time period, struct lcdsim_error *error);

/* The next change. False at the end, with reader->now.time the last time in the file; or on an
 * error, with reader->input.failed set. */
bool lcdsim_reader_next(struct reader *reader, struct sample *sample);

void lcdsim_reader_close(struct reader *reader);

/* The rest is for the two formats. */

/* Puts the next line that is not blank in `text`. */
bool lcdsim_reader_line(struct reader *reader);
bool lcdsim_reader_bind(struct reader *reader);

/* Takes the sample rate from a comment, if it gives one. */
void lcdsim_reader_remark(struct reader *reader, const char *text);

/* Each `next` gives the levels at the file's next time, changed or not. */
bool lcdsim_vcd_header(struct reader *reader);
bool lcdsim_vcd_next(struct reader *reader, struct sample *sample);
bool lcdsim_csv_header(struct reader *reader);
bool lcdsim_csv_next(struct reader *reader, struct sample *sample);

#endif

#include "model/session/writer.h"

#include <inttypes.h>

enum { FIRST_PIN_CODE = 'a', DB_CODE = 'p', LED_CODE = 'q' };

/* Nanoseconds suit every viewer, and sigrok makes a sample of each unit. Both ends of an interval
 * are rounded down, so one that meets a limit in whole nanoseconds still does in the file. */
#define UNIT LCDSIM_NS

void lcdsim_writer_start(struct trace_writer *writer, FILE *stream,
                         const struct lcdsim_panel *panel)
{
    *writer =
        (struct trace_writer){.stream = stream, .has_db = panel->transport == LCDSIM_PARALLEL};
    fputs("$timescale 1 ns $end\n$scope module panel $end\n", stream);
    for (int bit = 0; bit < 8; bit++) {
        const char *name = lcdsim_pin_name(panel, bit);
        if (name) {
            writer->pins |= 1 << bit;
            fprintf(stream, "$var wire 1 %c %s $end\n", FIRST_PIN_CODE + bit, name);
        }
    }
    if (writer->has_db)
        fprintf(stream, "$var wire 8 %c db [7:0] $end\n", DB_CODE);
    fprintf(stream, "$var wire 1 %c led $end\n", LED_CODE);
    fputs("$upscope $end\n$enddefinitions $end\n", stream);
}

static char *put_bit(char *out, bool level, int code)
{
    *out++ = (char)('0' + level);
    *out++ = (char)code;
    *out++ = '\n';
    return out;
}

static void flush(struct trace_writer *writer)
{
    struct connector now = writer->pending, was = writer->written;
    bool all = !writer->has_written;
    char changes[64], *out = changes;
    for (int bit = 0; bit < 8; bit++)
        if ((all ? 0xff : now.ctl ^ was.ctl) & writer->pins & 1 << bit)
            out = put_bit(out, now.ctl >> bit & 1, FIRST_PIN_CODE + bit);
    if (writer->has_db && (all || now.db != was.db)) {
        *out++ = 'b';
        for (int bit = 7; bit >= 0; bit--)
            *out++ = (char)('0' + (now.db >> bit & 1));
        out += sprintf(out, " %c\n", DB_CODE);
    }
    if (all || now.led != was.led)
        out = put_bit(out, now.led, LED_CODE);
    if (out == changes)
        return;
    *out = '\0';
    fprintf(writer->stream, all ? "#%" PRId64 "\n$dumpvars\n%s$end\n" : "#%" PRId64 "\n%s",
            writer->time, changes);
    writer->written = now;
    writer->written_time = writer->time;
    writer->has_written = true;
}

void lcdsim_writer_change(struct trace_writer *writer, lcdsim_time time, struct connector signals)
{
    if (writer->has_pending && time / UNIT != writer->time)
        flush(writer);
    writer->time = time / UNIT;
    writer->pending = signals;
    writer->has_pending = true;
}

void lcdsim_writer_finish(struct trace_writer *writer, lcdsim_time time)
{
    if (writer->has_pending)
        flush(writer);
    if (time / UNIT > writer->written_time)
        fprintf(writer->stream, "#%" PRId64 "\n", time / UNIT);
}

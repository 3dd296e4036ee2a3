#include "pin_recording.h"

#include <inttypes.h>

/* sigrok takes a sample for each unit of time, so a finer one would only slow it. */
#define TICK (10 * LCDSIM_NS)

static char code_of(int wire)
{
    return (char)('A' + wire);
}

bool pin_recording_open(struct pin_recording *recording, const char *path, int pins, int buttons,
                        struct lcdsim_error *error)
{
    *recording = (struct pin_recording){.wires = pins + buttons, .tick = -1};
    if (!lcdsim_output_open(&recording->output, path, error))
        return false;
    FILE *stream = recording->output.stream;
    fputs("$timescale 10 ns $end\n$scope module board $end\n", stream);
    for (int wire = 0; wire < recording->wires; wire++)
        fprintf(stream, "$var wire 1 %c %s%d $end\n", code_of(wire), wire < pins ? "pin" : "button",
                wire < pins ? wire : wire - pins + 1);
    fputs("$upscope $end\n$enddefinitions $end\n", stream);
    return true;
}

static void stamp(struct pin_recording *recording, lcdsim_time now)
{
    if (now / TICK > recording->tick)
        fprintf(recording->output.stream, "#%" PRId64 "\n", recording->tick = now / TICK);
}

void pin_recording_note(struct pin_recording *recording, lcdsim_time now, uint64_t levels)
{
    uint64_t changed = recording->tick < 0 ? UINT64_MAX : levels ^ recording->levels;

    if (!recording->output.stream || !changed)
        return;
    stamp(recording, now);
    for (int wire = 0; wire < recording->wires; wire++)
        if (changed >> wire & 1)
            fprintf(recording->output.stream, "%d%c\n", (int)(levels >> wire & 1), code_of(wire));
    recording->levels = levels;
}

bool pin_recording_close(struct pin_recording *recording, lcdsim_time now,
                         struct lcdsim_error *error)
{
    if (!recording->output.stream)
        return true;
    stamp(recording, now + TICK);
    return lcdsim_output_commit(&recording->output, error);
}

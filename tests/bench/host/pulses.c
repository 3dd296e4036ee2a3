#include "pulses.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "../programs/protocol.h"
#include "cosim/command/error.h"
#include "trace/reader.h"

struct watch {
    struct lcdsim *model;
    struct pulses pulses;
    int hot;
    bool lit;
    lcdsim_time rose, last_change;
    struct lcdsim_counters at_rise;
    struct lcdsim_glass cold;
};

static uint64_t writes_of(const struct lcdsim_counters *counters)
{
    return counters->command_writes + counters->data_writes;
}

static uint64_t strobes_of(const struct lcdsim_counters *counters)
{
    return writes_of(counters) + counters->status_reads + counters->data_reads;
}

static bool changed_beside_hot_spot(struct watch *watch)
{
    struct lcdsim_glass glass;
    lcdsim_glass(watch->model, &glass);
    for (int y = HOT_Y; y < HOT_Y + 8; y++)
        glass.bits[y * glass.stride + HOT_X / 8] = 0;
    bool same = lcdsim_same_glass(&glass, &watch->cold);
    watch->cold = glass;
    return !same;
}

static void observe(struct watch *watch, lcdsim_time now, bool lit)
{
    const struct lcdsim_counters *counters = lcdsim_counters(watch->model);
    struct pulses *pulses = &watch->pulses;
    if (lit && !watch->lit) {
        size_t size = (size_t)++pulses->count * sizeof *pulses->items;
        pulses->items = allocated(realloc(pulses->items, size));
        pulses->items[pulses->count - 1] = (struct pulse){0};
        watch->rose = now;
        watch->at_rise = *counters;
    }
    if (pulses->count) {
        struct pulse *pulse = &pulses->items[pulses->count - 1];
        double elapsed = (double)(now - watch->rose) / LCDSIM_S;
        if (watch->lit && !lit)
            pulse->lit = elapsed;
        if (counters->last_change != watch->last_change &&
            (pulses->count - 1 != watch->hot || changed_beside_hot_spot(watch))) {
            pulse->to_glass = elapsed;
            pulse->writes = (double)(writes_of(counters) - writes_of(&watch->at_rise));
        }
        pulse->strobes = (double)(strobes_of(counters) - strobes_of(&watch->at_rise));
    }
    watch->last_change = counters->last_change;
    watch->lit = lit;
}

static uint32_t hash_picture(const struct lcdsim *model)
{
    if (lcdsim_panel_of(model)->controller != LCDSIM_HD44780) {
        struct lcdsim_glass glass;
        lcdsim_glass(model, &glass);
        return hash_bytes(0, glass.bits, glass.stride * glass.height);
    }
    struct lcdsim_text text;
    lcdsim_text(model, &text);
    uint32_t hash = 0;
    for (const char *next = text.utf8; *next; next++)
        if (*next != '\n')
            hash = hash_bytes(hash, (const uint8_t *)next, 1);
    return hash;
}

struct pulses read_pulses(const char *path, const struct lcdsim_panel_options *options, int hot)
{
    static struct reader reader;
    static const struct channel_map by_name;
    struct lcdsim_error error;
    struct lcdsim_panel panel;
    FILE *file = fopen(path, "r");
    if (!file)
        die("cannot read %s: %s", path, strerror(errno));
    if (!lcdsim_describe(&panel, options, &error) ||
        !lcdsim_reader_open(&reader, file, path, &panel, &by_name, 0, &error))
        die("%s", error.text);

    /* This model only decodes, so it is never busy. The one in the run has judged the timing. */
    struct lcdsim_config config = {.busy = LCDSIM_NS, .start = LCDSIM_POWERED, .recorded = true};
    struct watch watch = {.model = allocated(lcdsim_create(&panel, &config)), .hot = hot};
    struct sample sample;
    while (lcdsim_reader_next(&reader, &sample)) {
        struct lcdsim_pins pins = {.ctl = (uint8_t)sample.levels,
                                   .db = (uint8_t)(sample.levels >> PIN_DB)};
        lcdsim_step(watch.model, sample.time, pins);
        observe(&watch, sample.time, sample.levels >> PIN_LED & 1);
    }
    if (reader.input.failed)
        die("%s", error.text);

    watch.pulses.picture = hash_picture(watch.model);
    lcdsim_destroy(watch.model);
    lcdsim_reader_close(&reader);
    fclose(file);
    return watch.pulses;
}

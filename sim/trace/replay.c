#include "trace/replay.h"

#include <math.h>
#include <stdlib.h>

#include "model/common/choices.h"
#include "trace/survey.h"

struct player {
    const struct replay *replay;
    struct lcdsim_panel panel;
    struct lcdsim_options options;
    struct reader reader;
    struct channel_map map;
    struct preview preview;
    bool has_rate; /* given or found */
    struct lcdsim_error error;
};

static void note_guesses(const struct player *player)
{
    const struct channels *channels = &player->reader.channels;
    for (int pin = 0; pin < PIN_DB; pin++)
        if (channels->assumed >> pin & 1)
            fprintf(stderr, "lcdfb: note: no channel for %s, so it is taken as %s\n",
                    lcdsim_pin_name(&player->panel, pin),
                    channels->resting >> pin & 1 ? "high" : "low");
    if (player->reader.unit_guessed && !player->reader.input.failed)
        fputs("lcdfb: note: the times have no unit, so they are taken as seconds; --time-unit says "
              "otherwise\n",
              stderr);
    if (player->reader.nibble_guessed && player->panel.bus == 8)
        fputs("lcdfb: note: the data bus stays under 16, so it is taken as db4 to db7; --bus 8 "
              "says otherwise\n",
              stderr);
}

/* How far out a time between two changes can be. */
static lcdsim_time resolution(struct player *player)
{
    const struct reader *reader = &player->reader;
    lcdsim_time period = (lcdsim_time)ceil(reader->period);
    if (!period && reader->from_analyser) {
        period = lcdsim_survey_period(&player->preview);
        if (period)
            fprintf(stderr,
                    "lcdfb: note: the samples seem to be %s apart; --sample-rate says otherwise\n",
                    lcdsim_format_time(period).text);
    }
    lcdsim_time grain = reader->grain;
    player->has_rate = period;
    if (period <= grain)
        return grain;
    return grain && period % grain ? period + grain : period;
}

static void survey(struct player *player)
{
    struct lcdsim_config *config = &player->options.config;
    const struct preview *preview = &player->preview;
    config->recorded = true;
    config->sample_period = resolution(player);
    if (!player->replay->start_given)
        config->start =
            lcdsim_survey_initialises(preview, &player->panel) ? LCDSIM_POWERED : LCDSIM_RUNNING;

    bool running = config->start == LCDSIM_RUNNING;
    if (player->reader.channels.assumed & LOW_LINES ||
        (running && !player->options.panel.bus && lcdsim_survey_narrow(preview, &player->panel))) {
        player->options.panel.bus = "4";
        player->panel.bus = 4;
    }
    if (running)
        config->start = lcdsim_survey_nibbles(preview, &player->panel, *config);
    config->strobes_missed =
        player->has_rate && lcdsim_survey_missed(preview, &player->panel, *config);
    if (running && !player->replay->start_given)
        fputs("lcdfb: note: the capture does not begin by initialising the panel, so that is taken "
              "as on and blank\n",
              stderr);
}

static void note_what_was_not_judged(const struct player *player,
                                     const struct lcdsim_counters *counters)
{
    const struct lcdsim_config *config = &player->options.config;
    struct lcdsim_time_text period = lcdsim_format_time(config->sample_period);
    lcdsim_time grid =
        player->has_rate || !counters->breaches ? 0 : lcdsim_survey_period(&player->preview);
    if (config->strobes_missed)
        fprintf(stderr,
                "lcdfb: note: the sample rate is too low: strobes seem to have fallen between "
                "samples %s apart, so nothing is judged, and the glass may be wrong\n",
                period.text);
    else if (player->has_rate && lcdsim_is_coarse(&player->panel, config->sample_period))
        fprintf(stderr,
                "lcdfb: note: the sample rate is too low to judge the bus timing: samples "
                "%s apart can miss a whole strobe\n",
                period.text);
    else if (counters->unjudged)
        fprintf(stderr,
                "lcdfb: note: the sample rate is too low to judge %s: times may be out by %s\n",
                counters->unjudged_rule, period.text);
    if (grid > config->sample_period)
        fprintf(stderr,
                "lcdfb: note: the changes are multiples of %s apart; if an analyser sampled "
                "them, give its --sample-rate\n",
                lcdsim_format_time(grid).text);
}

static bool next_sample(struct player *player, size_t *played, struct sample *sample)
{
    if (*played == player->preview.count)
        return lcdsim_reader_next(&player->reader, sample);
    *sample = player->preview.samples[(*played)++];
    return true;
}

static bool play(struct player *player, struct lcdsim_session *session)
{
    const struct replay *replay = player->replay;
    struct lcdsim *model = lcdsim_session_model(session);
    lcdsim_time stop = replay->run_for < replay->time_limit ? replay->run_for : replay->time_limit;
    struct sample sample;
    for (size_t played = 0; next_sample(player, &played, &sample) && sample.time <= stop;)
        lcdsim_step(model, sample.time, pins_of(sample));

    const struct lcdsim_counters *counters = lcdsim_counters(model);
    bool cut_short = player->reader.now.time > stop;
    bool broken = player->reader.input.failed && !cut_short;
    bool late = cut_short && stop < replay->run_for;
    if (broken)
        fprintf(stderr, "lcdfb: %s\n", player->error.text);
    else if (late)
        fprintf(stderr, "lcdfb: the capture goes on past the time limit of %s\n",
                lcdsim_format_time(stop).text);
    else if (!counters->command_writes && !counters->data_writes)
        fputs("lcdfb: note: nothing was written to the panel\n", stderr);
    if (!broken)
        note_what_was_not_judged(player, counters);
    return lcdsim_session_close(session, cut_short ? stop : player->reader.now.time) && !broken &&
           !late;
}

static struct lcdsim_session *prepare(struct player *player, FILE *file, const char *name)
{
    const struct replay *replay = player->replay;
    struct preview *preview = &player->preview;
    if (!lcdsim_describe(&player->panel, &player->options.panel, &player->error) ||
        !lcdsim_reader_open(&player->reader, file, name, &player->panel, &player->map,
                            replay->period, &player->error))
        return NULL;
    while (preview->count < sizeof preview->samples / sizeof preview->samples[0] &&
           lcdsim_reader_next(&player->reader, &preview->samples[preview->count]))
        preview->count++;
    note_guesses(player);
    survey(player);
    return lcdsim_session_open(&player->options, &player->error);
}

bool lcdsim_replay(const struct replay *replay, FILE *file, const char *name)
{
    struct player *player = calloc(1, sizeof *player);
    if (!player) {
        fputs("lcdfb: out of memory\n", stderr);
        return false;
    }
    player->replay = replay;
    player->options = replay->options;
    player->map = replay->map;
    player->map.bus_given = is_given(replay->options.panel.bus);
    struct lcdsim_session *session = prepare(player, file, name);
    if (!session)
        fprintf(stderr, "lcdfb: %s\n", player->error.text);
    bool ok = session && play(player, session);
    lcdsim_reader_close(&player->reader);
    free(player);
    return ok;
}

#include "trace/survey.h"

#include <math.h>
#include <string.h>

#include "model/common/choices.h"
#include "model/controllers/list.h"
#include "model/engine/state.h"

/* With fewer, changes could fall on a grid by chance. */
#define LEAST_CHANGES 32

#define MOST_WRITES 1024

/* Analysers write times to the nanosecond, so a gap may be out by one. */
static bool is_on_grid(const struct preview *preview, double period)
{
    for (size_t i = 2; i < preview->count; i++) {
        double gap = (double)(preview->samples[i].time - preview->samples[i - 1].time);
        if (fabs(remainder(gap, period)) > (double)LCDSIM_NS)
            return false;
    }
    return true;
}

lcdsim_time lcdsim_survey_period(const struct preview *preview)
{
    static const double megahertz[] = {0.01, 0.02, 0.025, 0.05, 0.1,  0.125, 0.2,   0.25, 0.4, 0.5,
                                       0.8,  1,    1.25,  2,    2.5,  3,     3.125, 4,    5,   6,
                                       6.25, 8,    10,    12,   12.5, 16,    20,    24,   25,  32,
                                       40,   48,   50,    80,   100,  125,   200,   250};
    for (size_t i = 0; preview->count >= LEAST_CHANGES && i < COUNT(megahertz); i++)
        if (is_on_grid(preview, LCDSIM_US / megahertz[i]))
            return (lcdsim_time)ceil(LCDSIM_US / megahertz[i]);
    return 0;
}

/* Plays the preview to a model of its own, and returns the number of breaches. */
static uint64_t rehearse(const struct preview *preview, const struct lcdsim_panel *panel,
                         const struct lcdsim_config *config,
                         void (*monitor)(const struct lcdsim *, const struct access *))
{
    struct lcdsim *model = lcdsim_create(panel, config);
    if (!model)
        return 0;
    model->monitor = monitor;
    for (size_t i = 0; i < preview->count; i++)
        lcdsim_step(model, preview->samples[i].time, pins_of(preview->samples[i]));
    uint64_t breaches = lcdsim_counters(model)->breaches;
    lcdsim_destroy(model);
    return breaches;
}

/* The first whole writes. One to several chips counts once. */
struct writes {
    struct access list[MOST_WRITES];
    size_t count;
    lcdsim_time latest, shortest;
    lcdsim_time first_data;
};

static void add_write(const struct lcdsim *model, const struct access *access)
{
    struct writes *writes = model->config.observer.context;
    if (access->read || writes->count == MOST_WRITES || model->now == writes->latest)
        return;
    writes->list[writes->count++] = *access;
    writes->latest = model->now;
    lower_to(&writes->shortest, model->now - access->began);
    if (access->data)
        lower_to(&writes->first_data, model->now);
}

static void find_writes(const struct preview *preview, const struct lcdsim_panel *panel,
                        struct writes *writes)
{
    *writes =
        (struct writes){.latest = LONG_AGO, .shortest = LCDSIM_NEVER, .first_data = LCDSIM_NEVER};
    struct lcdsim_config config = {
        .start = LCDSIM_POWERED, .recorded = true, .observer.context = writes};
    rehearse(preview, panel, &config, add_write);
}

static bool is_reset_before(const struct preview *preview, const struct lcdsim_panel *panel,
                            lcdsim_time time)
{
    for (size_t i = 0; i + 1 < preview->count && preview->samples[i].time < time; i++)
        if (lcdsim_interface_of(panel)->reset_pin & ~preview->samples[i].levels)
            return true;
    return false;
}

bool lcdsim_survey_narrow(const struct preview *preview, const struct lcdsim_panel *panel)
{
    struct writes writes;
    find_writes(preview, panel, &writes);
    for (size_t i = 1; i < writes.count; i++)
        if ((writes.list[i].value ^ writes.list[0].value) & 0x0f)
            return false;
    return lcdsim_can_be_narrow(panel) && writes.count > 4;
}

bool lcdsim_survey_initialises(const struct preview *preview, const struct lcdsim_panel *panel)
{
    struct lcdsim_panel wired = *panel;
    if (lcdsim_survey_narrow(preview, panel))
        wired.bus = 4;
    struct writes writes;
    find_writes(preview, panel, &writes);
    return is_reset_before(preview, panel, writes.first_data) ||
           lcdsim_controller_of(panel)->initialises(&wired, writes.list, writes.count);
}

static uint64_t breaches_from(const struct preview *preview, const struct lcdsim_panel *panel,
                              struct lcdsim_config config, enum lcdsim_start start)
{
    config.start = start;
    return rehearse(preview, panel, &config, NULL);
}

enum lcdsim_start lcdsim_survey_nibbles(const struct preview *preview,
                                        const struct lcdsim_panel *panel,
                                        struct lcdsim_config config)
{
    if (panel->bus == 4 && breaches_from(preview, panel, config, LCDSIM_RUNNING_ODD) <
                               breaches_from(preview, panel, config, LCDSIM_RUNNING))
        return LCDSIM_RUNNING_ODD;
    return LCDSIM_RUNNING;
}

struct symptoms {
    lcdsim_time nibble_gap; /* a wait this short is between the halves of a byte; 0 on 8 bits */
    bool found;
};

static void look_for_symptom(void *context, const struct lcdsim_breach *breach)
{
    struct symptoms *symptoms = context;
    bool is_bad_code = strncmp(breach->rule, "undefined", strlen("undefined")) == 0;
    symptoms->found |= breach->timed ? breach->seen < symptoms->nibble_gap : !is_bad_code;
}

bool lcdsim_survey_missed(const struct preview *preview, const struct lcdsim_panel *panel,
                          struct lcdsim_config config)
{
    struct writes writes;
    find_writes(preview, panel, &writes);
    if (!lcdsim_is_coarse(panel, config.sample_period) ||
        writes.shortest > config.sample_period * 3 / 2)
        return false;

    struct symptoms symptoms = {.nibble_gap = panel->bus == 4 ? 4 * config.sample_period : 0};
    config.observer = (struct lcdsim_observer){.context = &symptoms, .breach = look_for_symptom};
    breaches_from(preview, panel, config, config.start);
    return symptoms.found;
}

bool lcdsim_is_coarse(const struct lcdsim_panel *panel, lcdsim_time period)
{
    return period > lcdsim_interface_of(panel)->transport->shortest_pulse(panel);
}

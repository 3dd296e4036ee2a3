#include "trace/survey.h"

#include <math.h>
#include <string.h>

#include "model/common/choices.h"
#include "model/controllers/list.h"

/* With fewer, changes could fall on a grid by chance. */
#define LEAST_CHANGES 32

#define MOST_WRITES 1024

/* Analysers write times to the nanosecond, so a gap may be out by one. */
static bool is_on_grid(const struct opening *opening, double period)
{
    for (size_t i = 2; i < opening->count; i++) {
        double gap = (double)(opening->samples[i].time - opening->samples[i - 1].time);
        if (fabs(remainder(gap, period)) > (double)LCDSIM_NS)
            return false;
    }
    return true;
}

lcdsim_time lcdsim_survey_period(const struct opening *opening)
{
    static const double megahertz[] = {0.01, 0.02, 0.025, 0.05, 0.1,  0.125, 0.2,   0.25, 0.4, 0.5,
                                       0.8,  1,    1.25,  2,    2.5,  3,     3.125, 4,    5,   6,
                                       6.25, 8,    10,    12,   12.5, 16,    20,    24,   25,  32,
                                       40,   48,   50,    80,   100,  125,   200,   250};
    for (size_t i = 0; opening->count >= LEAST_CHANGES && i < COUNT(megahertz); i++)
        if (is_on_grid(opening, LCDSIM_US / megahertz[i]))
            return (lcdsim_time)ceil(LCDSIM_US / megahertz[i]);
    return 0;
}

/* The first whole write strobes, to any chip. */
struct writes {
    struct access list[MOST_WRITES];
    size_t count;
    lcdsim_time shortest;
    bool has_data;
    bool after_reset; /* the reset pin was low before the first of them that is data */
};

static void add_write(struct writes *writes, const struct sample *began, const struct sample *last,
                      struct request request)
{
    if (!writes->count || last[1].time - began->time < writes->shortest)
        writes->shortest = last[1].time - began->time;
    writes->list[writes->count++] =
        (struct access){.data = request.data, .value = pins_of(*last).db};
    writes->has_data |= request.data;
}

/* As in the model, a strobe that is under way at the start does not count. */
static void find_writes(const struct opening *opening, const struct lcdsim_panel *panel,
                        struct writes *writes)
{
    const struct controller *controller = lcdsim_controller_of(panel);
    const struct sample *began[LCDSIM_MAX_CHIPS] = {0};
    int ports = controller->strobe_a_chip ? panel->chips : 1;
    *writes = (struct writes){0};
    for (size_t i = 1; i < opening->count && writes->count < MOST_WRITES; i++) {
        const struct sample *was = &opening->samples[i - 1], *is = was + 1;
        size_t count = writes->count;
        writes->after_reset |= !writes->has_data && controller->reset_pin & ~was->levels;
        for (int port = 0; port < ports; port++) {
            struct request before = controller->decode(panel, port, pins_of(*was).ctl);
            if (before.strobe == controller->decode(panel, port, pins_of(*is).ctl).strobe)
                continue;
            if (!before.strobe)
                began[port] = is;
            else if (began[port] && !before.read && writes->count == count)
                add_write(writes, began[port], was, before);
        }
    }
}

bool lcdsim_survey_narrow(const struct opening *opening, const struct lcdsim_panel *panel)
{
    struct writes writes;
    find_writes(opening, panel, &writes);
    for (size_t i = 1; i < writes.count; i++)
        if ((writes.list[i].value ^ writes.list[0].value) & 0x0f)
            return false;
    return lcdsim_can_be_narrow(panel) && writes.count > 4;
}

bool lcdsim_survey_initialises(const struct opening *opening, const struct lcdsim_panel *panel)
{
    struct lcdsim_panel wired = *panel;
    if (lcdsim_survey_narrow(opening, panel))
        wired.bus = 4;
    struct writes writes;
    find_writes(opening, panel, &writes);
    return writes.after_reset ||
           lcdsim_controller_of(panel)->initialises(&wired, writes.list, writes.count);
}

static uint64_t breaches_from(const struct opening *opening, const struct lcdsim_panel *panel,
                              struct lcdsim_config config, enum lcdsim_start start)
{
    config.start = start;
    struct lcdsim *model = lcdsim_create(panel, &config);
    if (!model)
        return 0;
    for (size_t i = 0; i < opening->count; i++)
        lcdsim_step(model, opening->samples[i].time, pins_of(opening->samples[i]));
    uint64_t breaches = lcdsim_counters(model)->breaches;
    lcdsim_destroy(model);
    return breaches;
}

enum lcdsim_start lcdsim_survey_step(const struct opening *opening,
                                     const struct lcdsim_panel *panel, struct lcdsim_config config)
{
    if (panel->bus == 4 && breaches_from(opening, panel, config, LCDSIM_RUNNING_ODD) <
                               breaches_from(opening, panel, config, LCDSIM_RUNNING))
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

bool lcdsim_survey_missed(const struct opening *opening, const struct lcdsim_panel *panel,
                          struct lcdsim_config config)
{
    struct writes writes;
    find_writes(opening, panel, &writes);
    if (!lcdsim_is_coarse(panel, config.sample_period) ||
        writes.shortest > config.sample_period * 3 / 2)
        return false;

    struct symptoms symptoms = {.nibble_gap = panel->bus == 4 ? 4 * config.sample_period : 0};
    config.observer = (struct lcdsim_observer){.context = &symptoms, .breach = look_for_symptom};
    breaches_from(opening, panel, config, config.start);
    return symptoms.found;
}

bool lcdsim_is_coarse(const struct lcdsim_panel *panel, lcdsim_time period)
{
    return period > lcdsim_controller_of(panel)->timing(panel->module)->pulse;
}

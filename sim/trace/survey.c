#include "trace/survey.h"

#include <math.h>
#include <string.h>

#include "base/words.h"

/* With fewer, changes could fall on a grid by chance. */
#define LEAST_CHANGES 32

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
    static const double megahertz[] = {0.1, 0.2, 0.25, 0.5, 1,  2,  2.5, 3,  4,  5,  6,  6.25, 8,
                                       10,  12,  12.5, 16,  20, 24, 25,  32, 40, 48, 50, 80,   100};
    for (size_t i = 0; opening->count >= LEAST_CHANGES && i < COUNT(megahertz); i++)
        if (is_on_grid(opening, LCDSIM_US / megahertz[i]))
            return (lcdsim_time)ceil(LCDSIM_US / megahertz[i]);
    return 0;
}

/* The mask of ctl for a pin, or 0 if the panel lacks it. */
static uint8_t pin_named(const struct lcdsim_panel *panel, const char *name)
{
    for (int bit = 0; bit < PIN_DB; bit++)
        if (lcdsim_pin_name(panel, bit) && strcmp(lcdsim_pin_name(panel, bit), name) == 0)
            return (uint8_t)(1 << bit);
    return 0;
}

struct write {
    bool command;
    uint8_t value;
};

/* Finds the next write from sample *at on, and moves *at past it. */
static bool next_write(const struct opening *opening, const struct lcdsim_panel *panel, size_t *at,
                       struct write *write)
{
    uint8_t high_strobes = pin_named(panel, "e") | pin_named(panel, "e2");
    uint8_t low_strobes = pin_named(panel, "wr_n") | pin_named(panel, "ce_n");
    uint8_t rs = pin_named(panel, "rs"), rw = pin_named(panel, "rw"), cd = pin_named(panel, "cd");
    for (; *at + 1 < opening->count; ++*at) {
        struct lcdsim_pins was = pins_of(opening->samples[*at]);
        uint8_t ctl = pins_of(opening->samples[*at + 1]).ctl;
        if ((was.ctl & ~ctl & high_strobes && !(was.ctl & rw)) ||
            (ctl & low_strobes && !(was.ctl & low_strobes))) {
            *write = (struct write){cd ? was.ctl & cd : !(was.ctl & rs), was.db};
            ++*at;
            return true;
        }
    }
    return false;
}

bool lcdsim_survey_narrow(const struct opening *opening, const struct lcdsim_panel *panel)
{
    struct write first, write;
    size_t at = 0, count = 0;
    if (panel->controller != LCDSIM_HD44780 || !next_write(opening, panel, &at, &first))
        return false;
    for (; next_write(opening, panel, &at, &write); count++)
        if ((write.value ^ first.value) & 0x0f)
            return false;
    return count >= 4;
}

static bool is_function_set(struct write write)
{
    return write.command && (write.value & 0xe0) == 0x20;
}

/* On a 4-bit bus one such strobe could be the second half of any instruction. */
static bool starts_with_function_set(const struct opening *opening,
                                     const struct lcdsim_panel *panel)
{
    struct write first, second;
    size_t at = 0;
    if (!next_write(opening, panel, &at, &first))
        return true;
    return is_function_set(first) &&
           (!(panel->bus == 4 || lcdsim_survey_narrow(opening, panel)) ||
            (next_write(opening, panel, &at, &second) && is_function_set(second)));
}

bool lcdsim_survey_initialises(const struct opening *opening, const struct lcdsim_panel *panel)
{
    if (panel->controller == LCDSIM_HD44780)
        return starts_with_function_set(opening, panel);

    struct write write;
    size_t at = 0;
    bool has_data = false;
    while (!has_data && next_write(opening, panel, &at, &write)) {
        has_data = !write.command;
        if (panel->controller == LCDSIM_KS0108 && write.command && (write.value | 1) == 0x3f)
            return true;
    }
    uint8_t reset = pin_named(panel, "rst_n");
    for (size_t i = 0; i < at; i++)
        if (!(pins_of(opening->samples[i]).ctl & reset))
            return true;
    return !has_data;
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

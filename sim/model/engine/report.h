/* Telling the observer about breaches and accesses. */
#ifndef LCDSIM_REPORT_H
#define LCDSIM_REPORT_H

#include "model/engine/excuses.h"

/* `chip` counts from 0; it is WHOLE_MODULE where no one chip is meant. `excused` says
 * that a fault can have caused the breach: see excuses.h. */
#define WHOLE_MODULE (-1)

void lcdsim_breach(struct lcdsim *model, bool excused, int chip, const char *rule,
                   const char *pattern, ...) __attribute__((format(printf, 5, 6)));

void lcdsim_too_short(struct lcdsim *model, bool excused, int chip, const char *rule,
                      lcdsim_time seen, lcdsim_time limit);

/* A recording cannot tell whether the rule was kept. Returns true, for the benefit of the doubt. */
static inline bool leave_unjudged(struct lcdsim *model, const char *rule)
{
    if (!model->counters.unjudged++)
        model->counters.unjudged_rule = rule;
    return true;
}

/* True unless `seen` is short of `limit` by more than a recording could be out. */
static inline bool check_least(struct lcdsim *model, bool excused, int chip, const char *rule,
                               lcdsim_time seen, lcdsim_time limit)
{
    if (seen >= limit)
        return true;
    if (seen + model->config.sample_period > limit)
        return leave_unjudged(model, rule);
    lcdsim_too_short(model, excused, chip, rule, seen, limit);
    return false;
}

/* A chip's internal operation. */
struct work {
    lcdsim_time began, ends;
};

static inline void start_work(const struct lcdsim *model, struct work *work, lcdsim_time length)
{
    *work = (struct work){model->now, model->now + length};
}

static inline bool is_busy(const struct lcdsim *model, int chip, const struct work *work,
                           lcdsim_time time, lcdsim_time *until)
{
    return still_before(time, work->ends, until) || model->faults.stuck[chip];
}

/* False, with a breach, if the access found its chip busy. */
bool lcdsim_check_ready(struct lcdsim *model, const struct access *access, const struct work *work);

/* A recording has shown the chip ready: it was faster than the corner says. */
void lcdsim_seen_ready(const struct lcdsim *model, lcdsim_time *ends);

void lcdsim_tell(const struct lcdsim *model, int chip, const char *pattern, ...)
    __attribute__((format(printf, 3, 4)));

/* Costs nothing when nobody listens. */
#define TELL(model, ...)                                                                           \
    ((model)->config.observer.event ? lcdsim_tell(model, __VA_ARGS__) : (void)0)

static inline const char *on_or_off(bool on)
{
    return on ? "on" : "off";
}

#endif

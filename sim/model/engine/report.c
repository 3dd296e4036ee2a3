#include "model/engine/report.h"

#include <stdarg.h>
#include <stdio.h>

#include "model/controllers/description.h"

static void deliver(struct lcdsim *model, bool excused, int chip, struct lcdsim_breach *breach,
                    const char *detail)
{
    if (model->config.strobes_missed) {
        leave_unjudged(model, breach->rule);
        return;
    }
    breach->time = model->now;
    /* While a host restarts, nothing on its pins is its own doing. */
    breach->excused =
        excused || model->faults.host_reset || model->now == model->faults.host_restarted;
    if (breach->excused)
        model->counters.excused++;
    else
        model->counters.breaches++;

    const struct lcdsim_observer *observer = &model->config.observer;
    if (!observer->breach)
        return;
    char which[24] = "";
    if (chip != WHOLE_MODULE && model->panel.chips > 1)
        snprintf(which, sizeof which, " chip %d", chip + 1);
    snprintf(breach->text, sizeof breach->text, "%s%s: %s: %s, at %s",
             lcdsim_description_of(&model->panel)->name, which, breach->rule, detail,
             lcdsim_format_time(model->now).text);
    observer->breach(observer->context, breach);
}

void lcdsim_breach(struct lcdsim *model, bool excused, int chip, const char *rule,
                   const char *pattern, ...)
{
    char detail[100];
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(detail, sizeof detail, pattern, arguments);
    va_end(arguments);
    deliver(model, excused, chip, &(struct lcdsim_breach){.rule = rule}, detail);
}

void lcdsim_too_short(struct lcdsim *model, bool excused, int chip, const char *rule,
                      lcdsim_time seen, lcdsim_time limit)
{
    char detail[80];
    snprintf(detail, sizeof detail, "%s, needs %s", lcdsim_format_time(seen).text,
             lcdsim_format_time(limit).text);
    struct lcdsim_breach breach = {.rule = rule, .timed = true, .seen = seen, .limit = limit};
    deliver(model, excused, chip, &breach, detail);
}

bool lcdsim_check_ready(struct lcdsim *model, const struct access *access, const struct work *work)
{
    const char *rule = access->read ? "read while busy" : "write while busy";
    int chip = access->chip;
    bool stuck = model->faults.stuck[chip];
    if (access->forced || (!stuck && access->began >= work->ends))
        return true;
    if (!stuck && model->poll_unsure)
        return leave_unjudged(model, rule);
    bool excused = stuck || is_wait_hidden(model, chip, work->began);
    if (stuck)
        lcdsim_breach(model, excused, chip, rule, "the chip is stuck");
    else if (check_least(model, excused, chip, rule, access->began - work->began,
                         work->ends - work->began))
        return true;
    if (excused)
        lcdsim_lose_access(model, chip);
    return false;
}

void lcdsim_seen_ready(const struct lcdsim *model, lcdsim_time *ends)
{
    if (model->config.recorded && model->config.trust_status)
        lower_to(ends, model->now);
}

void lcdsim_tell(const struct lcdsim *model, int chip, const char *pattern, ...)
{
    char text[120];
    va_list arguments;
    va_start(arguments, pattern);
    vsnprintf(text, sizeof text, pattern, arguments);
    va_end(arguments);
    model->config.observer.event(model->config.observer.context, model->now, chip + 1, text);
}

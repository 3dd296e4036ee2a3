#include "model/session/tally.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>

#define SHOWN_A_RULE 3

void lcdsim_tally_add(struct tally *tally, const struct lcdsim_breach *breach)
{
    if (breach->excused)
        return;
    int i = 0;
    while (i < tally->rule_count && strcmp(tally->rules[i].name, breach->rule) != 0)
        i++;
    if (i == MAX_RULES)
        return;
    tally->rule_count += i == tally->rule_count;

    struct tallied_rule *rule = &tally->rules[i];
    rule->name = breach->rule;
    if (rule->count++ < SHOWN_A_RULE)
        fprintf(stderr, "lcdfb: %s\n", breach->text);
    if (breach->timed &&
        (!rule->timed || breach->limit - breach->seen > rule->limit - rule->seen)) {
        rule->timed = true;
        rule->seen = breach->seen;
        rule->limit = breach->limit;
    }
}

static const char *ending(uint64_t count)
{
    return count == 1 ? "" : "es";
}

void lcdsim_tally_sum_up(const struct tally *tally, const struct lcdsim_counters *counters)
{
    for (int i = 0; i < tally->rule_count; i++) {
        const struct tallied_rule *rule = &tally->rules[i];
        fprintf(stderr, "lcdfb: %" PRIu64 " breach%s of %s", rule->count, ending(rule->count),
                rule->name);
        if (rule->timed)
            fprintf(stderr, "; the worst is %s, needs %s", lcdsim_format_time(rule->seen).text,
                    lcdsim_format_time(rule->limit).text);
        fputc('\n', stderr);
    }
    if (counters->excused)
        fprintf(stderr, "lcdfb: %" PRIu64 " breach%s excused by injected faults or miswiring\n",
                counters->excused, ending(counters->excused));
}

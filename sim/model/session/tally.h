/* Breaches on stderr: the first few of each rule as they happen, and the counts at the end. */
#ifndef LCDSIM_TALLY_H
#define LCDSIM_TALLY_H

#include <lcdsim/model.h>

#define MAX_RULES 48

/* Starts zeroed. */
struct tally {
    struct tallied_rule {
        const char *name;
        uint64_t count;
        bool timed;
        lcdsim_time seen, limit; /* of the worst */
    } rules[MAX_RULES];
    int rule_count;
};

void lcdsim_tally_add(struct tally *tally, const struct lcdsim_breach *breach);
void lcdsim_tally_sum_up(const struct tally *tally, const struct lcdsim_counters *counters);

#endif

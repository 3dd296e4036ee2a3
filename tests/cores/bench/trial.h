/* Faults, while a program keeps drawing. */
#ifndef BENCH_TRIAL_H
#define BENCH_TRIAL_H

#include "picture.h"

/*
 * Injects a fault, and draws in bursts until somewhat more than the recovery time after its end.
 * Returns how long after that end the glass became right for good, or LCDSIM_NEVER. "Right" means
 * that between each burst and the next there is a moment when every dot is.
 */
lcdsim_time trial(struct bench *bench, const char *fault);

/* Fails unless the trial heals within the recovery time. */
void assert_heals(struct bench *bench, const char *fault);

enum { FAULT_KINDS = 6 };
extern const char *const fault_kinds[FAULT_KINDS];

struct tally {
    int faults[FAULT_KINDS], unhealed[FAULT_KINDS];
    lcdsim_time worst[FAULT_KINDS];
};

int total_of(const int by_kind[FAULT_KINDS]);

/*
 * Powers up a bench by `seed`, and adds one trial of each kind to the tally. The first falls
 * during initialisation, and half of the rest in the middle of an update. Without `upkeep` the
 * faults are the same, and the panel is repainted between them.
 */
void run_trials(struct setup setup, int seed, bool upkeep, struct tally *tally);

#endif

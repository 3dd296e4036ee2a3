/* What `lcdfb sim` shares with the program that runs its fast mode. */
#ifndef SIM_SIM_H
#define SIM_SIM_H

#include "cosim/fast/fast.h"
#include "request.h"

typedef struct machine *fast_starter(const struct machine_parts *, const struct fast_options *);

/* Returns the exit status. `start_fast` may be null unless the request is for --fast. */
int sim_run(struct request *request, fast_starter *start_fast);

#endif

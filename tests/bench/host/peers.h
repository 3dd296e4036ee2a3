/* Well-known drivers, timed from recordings of their pins. */
#ifndef BENCH_PEERS_H
#define BENCH_PEERS_H

#include "bench.h"

enum work { FRAME, SPECK };

struct peer_time {
    const char *name; /* null if there are no recordings */
    double time;
};

/* The quickest on that controller, whatever its bus. */
struct peer_time best_peer(const struct subject *subject, enum work work);

#endif

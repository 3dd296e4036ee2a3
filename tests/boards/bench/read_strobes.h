/* The read strobes on which the pull-ups of docs/wiring.md count. The page's table is made
   from them, and the bench measures the boards' pins. */
#ifndef BENCH_READ_STROBES_H
#define BENCH_READ_STROBES_H

/* In the order of enum lcdsim_controller. */
static const struct read_strobe {
    int margin_ns, shortest_ns, access_ns;
} read_strobes[] = {{20, 470, 320}, {20, 520, 360}, {80, 310, 150}};

#endif

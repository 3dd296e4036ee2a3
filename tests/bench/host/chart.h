/* The chart of full frames: lcdfb, the baseline and the best peer, against the limit. */
#ifndef BENCH_CHART_H
#define BENCH_CHART_H

void write_chart(const char *path);

#endif

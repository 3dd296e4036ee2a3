/*
 * Usage: moments PANEL BUS alone|among-others|frame
 * Prints the longest time, in seconds, that one pixel or cell takes to the glass on a core alone,
 * and how many moments were tried. `frame` changes every cell. Each try is a fork, so all of them
 * meet the same upkeep.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include "bench/picture.h"
#include "check.h"

enum {
    SPAN_MS = 260,        /* two laps of upkeep */
    CLOCKS_A_TRY = 32,    /* on average */
    CLOCKS_A_FRAME = 256, /* the same, for frames */
    ACTIVE_CLOCKS = 100,  /* after a bus cycle; on a bus that is quiet for longer, nothing waits */
    LEAST_PAUSE_US = 150, /* between the other changes, as in programs/trial.c */
    PAUSE_SPREAD_US = 2000,
};

static void change_cell(struct bench *bench, int column, int row)
{
    int at = bench->cells_at + row * bench->text_stride + column;
    bench_store(bench, at, bench->window[at] == 'A' ? 'B' : 'A', 1);
}

static void store_a_change(struct bench *bench)
{
    if (bench->canvas_at) {
        draw_one_pixel(bench);
        return;
    }
    int row = bench_random(bench, bench->panel.rows);
    change_cell(bench, bench_random(bench, bench->panel.columns), row);
}

static lcdsim_time time_a_change(struct bench *bench)
{
    const struct lcdsim_counters *counters = lcdsim_counters(bench->model);
    lcdsim_time start = bench->now, change_before = counters->last_change;
    store_a_change(bench);
    for (; counters->last_change == change_before; bench_clock(bench))
        assert_true(bench->now - start < 100 * LCDSIM_MS);
    return counters->last_change - start;
}

static lcdsim_time time_a_frame(struct bench *bench)
{
    lcdsim_time start = bench->now;
    for (int row = 0; row < bench->panel.rows; row++)
        for (int column = 0; column < bench->panel.columns; column++)
            change_cell(bench, column, row);
    bench_sync(bench);
    return lcdsim_counters(bench->model)->last_change - start;
}

static void try_in_a_fork(struct bench *bench, bool frame, lcdsim_time *worst)
{
    pid_t child = fork();
    if (child == 0) {
        lcdsim_time took = frame ? time_a_frame(bench) : time_a_change(bench);
        *worst = took > *worst ? took : *worst;
        _exit(EXIT_SUCCESS);
    }
    int status;
    assert_true(child > 0 && waitpid(child, &status, 0) == child && status == 0);
}

int main(int argc, char **argv)
{
    if (argc != 4)
        fail_msg("usage: moments PANEL BUS alone|among-others|frame");
    struct setup setup = {.options = {.panel = argv[1], .bus = *argv[2] ? argv[2] : NULL}};
    bool among_others = strcmp(argv[3], "among-others") == 0;
    bool frame = strcmp(argv[3], "frame") == 0;
    int spacing = frame ? CLOCKS_A_FRAME : CLOCKS_A_TRY;
    lcdsim_time *worst =
        mmap(NULL, sizeof *worst, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    assert_true(worst != MAP_FAILED);

    struct bench *bench = bench_open(setup);
    assert_shown(bench);
    bench_run(bench, 20 * LCDSIM_MS);

    int tries = 0;
    uint64_t cycles = 0, last_active = 0;
    lcdsim_time next_change = among_others ? bench->now : LCDSIM_NEVER;
    for (lcdsim_time end = bench->now + SPAN_MS * LCDSIM_MS; bench->now < end; bench_clock(bench)) {
        if (bench->now >= next_change) {
            store_a_change(bench);
            bench_sync(bench);
            bench_run(bench, LEAST_PAUSE_US * LCDSIM_US);
            next_change = bench->now + bench_random(bench, PAUSE_SPREAD_US) * LCDSIM_US;
            cycles = bench_accesses(bench);
        }
        if (bench_accesses(bench) != cycles) {
            cycles = bench_accesses(bench);
            last_active = bench->clocks;
        }
        if (bench->clocks - last_active < ACTIVE_CLOCKS && bench_random(bench, spacing) == 0) {
            try_in_a_fork(bench, frame, worst);
            tries++;
        }
    }
    printf("%.9f %d\n", (double)*worst / LCDSIM_S, tries);
    bench_close(bench);
    return EXIT_SUCCESS;
}

/* The headline: frames, specks and the CPU's share, against their goals. */
#include "peers.h"
#include "run.h"
#include "table.h"

#define HAND_OVER_GOAL 1.5

static const char *peer_cell(const struct subject *subject, enum work work, double ours)
{
    struct peer_time peer = best_peer(subject, work);
    if (!peer.name)
        return "-";
    return formatted("%s faster than %s", ratio_cell(peer.time / ours), peer.name);
}

static void frames(void)
{
    struct table table = {"frames", .title = "A full frame by memcpy"};
    ROW(&table, "Panel", "Median", "Worst", "Limit", "Median/limit", "Worst/limit", "Goal", "",
        "Best peer");
    for (const struct subject *subject = subjects; subject < subjects + SUBJECTS; subject++) {
        struct spread time = series_named(usual_run(subject), "frame")->to_glass;
        double limit = frame_limit(subject, subject->busy);
        const char *verdict = goal_cell(time.median <= subject->frame_goal * limit);
        if (time.median <= subject->frame_goal * limit && time.worst > subject->frame_goal * limit)
            verdict = "median met";
        ROW(&table, subject->name, time_cell(time.median), time_cell(time.worst), time_cell(limit),
            formatted("%.3fx", time.median / limit), formatted("%.3fx", time.worst / limit),
            ratio_cell(subject->frame_goal), verdict, peer_cell(subject, FRAME, time.median));
    }
    table_finish(&table);
}

static void specks(void)
{
    struct table table = {"specks", .title = "One pixel or cell, at random places and moments"};
    ROW(&table, "Panel", "Median", "Worst", "Writes", "Goal", "", "Best peer");
    for (const struct subject *subject = subjects; subject < subjects + SUBJECTS; subject++) {
        const struct series *speck = series_named(usual_run(subject), "speck");
        double goal = subject->speck_goal, median = speck->to_glass.median;
        ROW(&table, subject->name, time_cell(median), time_cell(speck->to_glass.worst),
            count_cell(speck->writes.median), goal ? time_cell(goal) : "-",
            goal ? goal_cell(median <= goal) : "", peer_cell(subject, SPECK, median));
    }
    table_finish(&table);
}

static void hand_over(void)
{
    struct table table = {"cpu", .title = "CPU time to hand over a frame; the same frame again"};
    ROW(&table, "Panel", "To the core", "To RAM", "Ratio", "Goal", "", "Strobes for the same", "");
    for (int i = 0; i < COUNT(controllers); i++) {
        const struct run *usual = usual_run(controllers[i]);
        double core = series_named(usual, "frame")->cpu.median;
        double ram = series_named(usual, "to RAM")->cpu.median;
        double strobes = series_named(usual, "same")->strobes.worst;
        ROW(&table, controllers[i]->name, time_cell(core), time_cell(ram), ratio_cell(core / ram),
            ratio_cell(HAND_OVER_GOAL), goal_cell(core <= HAND_OVER_GOAL * ram),
            count_cell(strobes), goal_cell(strobes == 0));
    }
    table_finish(&table);
}

void bench_speed(void)
{
    frames();
    specks();
    hand_over();
}

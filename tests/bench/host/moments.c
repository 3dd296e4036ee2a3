/* The worst moment for an update, which a few random trials do not find. */
#include "cosim/command/spawn.h"
#include "table.h"

enum { RUN_SECONDS = 900 };

struct search {
    double worst;
    int tries;
};

static struct search search(const struct subject *subject, const char *work)
{
    const char *argv[] = {formatted("%s/moments", places.folder), subject->options.panel,
                          subject->options.bus ? subject->options.bus : "", work, NULL};
    char *output = NULL;
    struct search found;
    if (spawn(&(struct spawn){.argv = argv, .seconds = RUN_SECONDS, .output = &output}) != 0 ||
        sscanf(output, "%lf %d", &found.worst, &found.tries) != 2 || !found.tries)
        die("the search of the %s failed: %s", subject->name, output ? output : "");
    return found;
}

void bench_moments(void)
{
    struct table table = {
        "moments", .title = "One pixel or cell, and an HD44780's frame, at the worst moment"};
    ROW(&table, "Panel", "Moments tried", "Worst, alone", "Worst, among others", "Worst frame");
    for (const struct subject *subject = subjects; subject < subjects + SUBJECTS; subject++) {
        struct search alone = search(subject, "alone"), among = search(subject, "among-others");
        bool has_home = subject == &subjects[HD44780] || subject == &subjects[HD44780_BUS4];
        struct search frame = has_home ? search(subject, "frame") : (struct search){0};
        ROW(&table, subject->name, count_cell(alone.tries + among.tries + frame.tries),
            time_cell(alone.worst), time_cell(among.worst),
            has_home ? time_cell(frame.worst) : "-");
    }
    table_finish(&table);
}

/* The same CPU without the engines. */
#include "chart.h"
#include "run.h"
#include "table.h"

static void compare(struct table *table, const struct subject *subject, const char *name,
                    const char *work)
{
    const struct series *ours = series_named(usual_run(subject), name);
    const struct series *banged = series_named(baseline_run(subject), name);
    ROW(table, subject->name, work, time_cell(ours->cpu.median), time_cell(ours->to_glass.median),
        time_cell(banged->cpu.median), time_cell(banged->to_glass.median),
        ratio_cell(banged->cpu.median / ours->cpu.median));
}

void bench_baseline(void)
{
    struct table table = {"baseline", .title = "Against bit-banging from the same CPU, medians"};
    ROW(&table, "Panel", "Work", "CPU", "To the glass", "Bit-banged: CPU", "To the glass",
        "CPU ratio");
    for (int i = 0; i < COUNT(controllers); i++) {
        compare(&table, controllers[i], "frame", "a full frame");
        compare(&table, controllers[i], "speck", controllers[i]->speck);
    }
    table_finish(&table);
    write_chart(formatted("%s/performance.svg", places.folder));
}

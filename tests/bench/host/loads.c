/* Realistic loads, and the drawing calls that they are made of. */
#include "run.h"
#include "table.h"

void bench_loads(void)
{
    struct table table = {"loads", .title = "One step of a load, drawing included, medians"};
    ROW(&table, "Panel", "Load", "CPU", "To the glass", "Bit-banged: CPU", "To the glass",
        "CPU ratio");
    for (int i = 0; i < COUNT(controllers); i++) {
        struct setup setup = {controllers[i]->options, .program = "loads"};
        const struct run *ours = run(&setup);
        setup.baseline = true;
        const struct run *baseline = run(&setup);
        for (const struct series *step = ours->series; step < ours->series + ours->count; step++) {
            const char *load = name_after(step, "load ");
            if (!load)
                continue;
            const struct series *banged = series_named(baseline, step->name);
            ROW(&table, controllers[i]->name, load, time_cell(step->cpu.median),
                time_cell(step->to_glass.median), time_cell(banged->cpu.median),
                time_cell(banged->to_glass.median),
                ratio_cell(banged->cpu.median / step->cpu.median));
        }
    }
    table_finish(&table);
}

void bench_drawing(void)
{
    const struct run *calls = run(&(struct setup){subjects[KS0108].options, .program = "drawing"});
    struct table table = {"drawing", .title = "Drawing calls, on 128x64 pixels"};
    ROW(&table, "Call", "Cycles", "Time", "Cycles in RAM");
    for (const struct series *call = calls->series; call < calls->series + calls->count; call++) {
        const char *name = name_after(call, "call ");
        if (!name)
            continue;
        const struct series *in_ram = series_named(calls, formatted("in RAM %s", name));
        ROW(&table, name, count_cell(call->cpu.median * SOC_HZ), time_cell(call->cpu.median),
            count_cell(in_ram->cpu.median * SOC_HZ));
    }
    table_finish(&table);
}

/* Realistic loads, and the drawing calls that they are made of. */
#include <string.h>

#include "run.h"
#include "table.h"

void bench_loads(void)
{
    struct table table = {"loads", .title = "One step of a load, drawing included, medians"};
    ROW(&table, "Panel", "Load", "CPU", "To the glass", "Bit-banged: CPU", "To the glass",
        "CPU ratio");
    for (int i = 0; i < COUNT(controllers); i++) {
        if (!wanted(controllers[i]->name))
            continue;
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

/* The quicker of U8g2 and Adafruit GFX, compiled for the same CPU and timed apart from this. */
static const char *peer_cell(const char *call)
{
    static const char *const peers[][2] = {
        {"lcdfb_pixel", "370"},
        {"lcdfb_line, 128 across", "558"},
        {"lcdfb_line, 64 down", "3876"},
        {"lcdfb_fill_rect, 100x50", "148946"},
        {"lcdfb_circle, radius 30", "78006"},
        {"lcdfb_fill_circle, radius 30", "197096"},
        {"lcdfb_fill_triangle, 100x60", "81481"},
        {"lcdfb_draw_text, 21 of 6x8", "188106"},
        {"lcdfb_stamp, XBM of 16x16", "48211"},
        {"lcdfb_clear", "1322"},
    };
    for (int i = 0; i < COUNT(peers); i++)
        if (strcmp(peers[i][0], call) == 0)
            return peers[i][1];
    return "-";
}

static struct spread cpu_of(const struct run *calls, const char *prefix, const char *name)
{
    return series_named(calls, formatted("%s %s", prefix, name))->cpu;
}

static void add_calls(struct table *table, enum plan plan)
{
    const struct run *calls =
        run(&(struct setup){subjects[KS0108].options, "drawing", .plan = plan});
    for (const struct series *call = calls->series; call < calls->series + calls->count; call++) {
        const char *name = name_after(call, "call ");
        if (name)
            ROW(table, name, count_cell(call->cpu.median * SOC_HZ),
                count_cell(cpu_of(calls, "in RAM", name).median * SOC_HZ),
                count_cell(cpu_of(calls, "varied", name).worst * SOC_HZ), peer_cell(name),
                count_cell(cpu_of(calls, "large", name).worst * SOC_HZ));
    }
}

/* In three programs, since one with every call would not fit the RAM. */
void bench_drawing(void)
{
    struct table table = {"drawing", .title = "Drawing calls, in clocks"};
    ROW(&table, "Call", "On the panel", "In RAM", "Worst", "Best peer", "Worst on 240x128");
    add_calls(&table, SHAPES);
    add_calls(&table, TEXTS);
    add_calls(&table, BITMAPS);
    table_finish(&table);
}

/* Frames on panels that are quicker, slower or otherwise wired than the usual. */
#include "run.h"
#include "table.h"

enum { SPEEDS = 5 };

/* In microseconds: the fast corner first, the slow one fourth, and others between and beyond. */
static const double speeds[SUBJECTS][SPEEDS] = {
    [KS0108] = {2.5, 5.3, 17, 60},
    [HD44780] = {29, 47, 71, 100, 230},
    [HD44780_BUS4] = {29, 47, 71, 100, 230},
    [T6963C] = {2.9, 4.1, 7.3, 12},
};

static void add_frames(struct table *table, const char *name, const char *condition,
                       const struct setup *setup, double limit)
{
    struct spread time = series_named(run(setup), "frame")->to_glass;
    ROW(table, name, condition, time_cell(time.median), time_cell(limit),
        ratio_cell(time.median / limit), ratio_cell(time.worst / limit));
}

static void other_speeds(void)
{
    struct table table = {"speeds", .title = "A full frame at other busy times"};
    ROW(&table, "Panel", "Busy time", "Median", "Limit", "Median/limit", "Worst/limit");
    for (int i = 0; i < SUBJECTS; i++)
        for (int n = 0; n < SPEEDS && speeds[i][n]; n++) {
            double busy = speeds[i][n] * 1e-6;
            const char *corner = n == 0 ? ", fast" : n == 3 ? ", slow" : "";
            struct setup setup = {subjects[i].options, "updates", FEW_FRAMES, .busy = busy};
            add_frames(&table, subjects[i].name, formatted("%g us%s", speeds[i][n], corner), &setup,
                       frame_limit(&subjects[i], busy));
        }
    table_finish(&table);
}

static void other_builds(void)
{
    struct table table = {"builds", .title = "A full frame on other builds, at the typical corner"};
    ROW(&table, "Panel", "Build", "Median", "Limit", "Median/limit", "Worst/limit");
    for (int i = 0; i < COUNT(controllers); i++) {
        const struct subject *subject = controllers[i];
        struct setup setup = {subject->options, "updates", .plan = FEW_FRAMES};
        double limit = frame_limit(subject, subject->busy);
        setup.options.readback = "0";
        add_frames(&table, subject->name, "READBACK=0", &setup, limit);
        setup.wait_us = (int)(subject->busy * 1e6 + 0.99);
        add_frames(&table, subject->name, formatted("READBACK=0, wait set to %d us", setup.wait_us),
                   &setup, limit);
    }

    /* Each byte of the panel's RAM then holds 6 pixels, not 8. */
    const struct subject *subject = &subjects[T6963C];
    struct setup setup = {subject->options, "updates", .plan = FEW_FRAMES};
    setup.options.font = "6x8";
    add_frames(&table, subject->name, "FONT=6x8", &setup,
               frame_limit(subject, subject->busy) * 8 / 6);
    table_finish(&table);
}

void bench_panels(void)
{
    other_speeds();
    other_builds();
}

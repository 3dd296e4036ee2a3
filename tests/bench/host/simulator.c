/* The simulator's own speed. Only these figures depend on the host. */
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "run.h"
#include "support/file.h"
#include "support/spawn.h"
#include "table.h"

#define LOOP_GOAL     3.0
#define OVERHEAD_GOAL 25.0

enum { EDITS = 3, RUN_SECONDS = 900 };

static const char program[] = "#include <lcdfb.h>\n"
                              "#include <soc.h>\n"
                              "int main(void)\n"
                              "{\n"
                              "    struct lcdfb lcd;\n"
                              "    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)\n"
                              "        return 1;\n"
                              "    lcdfb_test_card(&lcd);\n"
                              "    lcdfb_print(&lcd, 1, 1, \"Edit %d\");\n"
                              "    return lcdfb_sync(&lcd);\n"
                              "}\n";

static double children_cpu(void)
{
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    return (double)(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           (double)(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) / 1e6;
}

/* Returns all that `lcdfb sim` printed, on either stream. */
static const char *simulate(const struct subject *subject, const char *const arguments[])
{
    struct words argv = {0};
    WORDS_ADD(&argv, "sh", "-c", "exec \"$@\" 2>&1", "sh", places.lcdfb, "sim", "--panel",
              subject->options.panel);
    words_add_all(&argv, arguments);
    char *output = NULL;
    if (spawn(&(struct spawn){.argv = argv.items, .seconds = RUN_SECONDS, .output = &output}) != 0)
        die("the simulator failed on %s:\n%s", subject->options.panel, output ? output : "");
    return output;
}
#define SIMULATE(subject, ...) simulate(subject, (const char *const[]){__VA_ARGS__, NULL})

struct loop {
    double cpu, wall;
};

static struct loop edit_and_run(const struct subject *subject, const char *source)
{
    const char *shot = formatted("%s/edited.png", places.folder);
    double cpu[EDITS], wall[EDITS];
    SIMULATE(subject, "--prepare");
    for (int i = 0; i < EDITS; i++) {
        const char *text = formatted(program, i);
        if (!file_write(source, text, strlen(text)))
            exit(EXIT_FAILURE);
        struct loop before = {children_cpu(), wall_seconds()};
        SIMULATE(subject, source, "--shot", shot);
        cpu[i] = children_cpu() - before.cpu;
        wall[i] = wall_seconds() - before.wall;
    }
    return (struct loop){spread_of(cpu, EDITS).median, spread_of(wall, EDITS).median};
}

struct overhead {
    double percent, clocks_a_second;
};

static struct overhead overhead_in(const char *output)
{
    const char *report = strstr(output, "overhead ");
    double percent, seconds, clocks;
    if (!report || sscanf(report, "overhead %lf%%: %lf s %*[^,], %*[^,], %lf clocks", &percent,
                          &seconds, &clocks) != 3)
        die("the simulator reported no overhead:\n%s", output);
    return (struct overhead){percent, clocks / seconds};
}

void bench_simulator(void)
{
    const char *source = formatted("%s/edited.c", places.folder);
    struct table table = {"simulator", .title = "The simulator, on this host"};
    ROW(&table, "Panel", "Edit to picture, CPU", "Wall", "Goal", "", "Overhead", "With a full bus",
        "Goal", "", "Clocks a second");
    for (int i = 0; i < COUNT(controllers); i++) {
        const struct subject *subject = controllers[i];
        struct loop loop = edit_and_run(subject, source);
        struct overhead usual = overhead_in(SIMULATE(subject, "--overhead", source));
        struct overhead full =
            overhead_in(SIMULATE(subject, "--overhead", formatted("-DPLAN=%d", STREAM),
                                 PROGRAMS "updates.c", PROGRAMS "trial.c", PROGRAMS "engines.c"));
        ROW(&table, subject->name, formatted("%.2f s", loop.cpu), formatted("%.2f s", loop.wall),
            formatted("%.0f s", LOOP_GOAL), goal_cell(loop.cpu < LOOP_GOAL),
            formatted("%.1f%%", usual.percent), formatted("%.1f%%", full.percent),
            formatted("%.0f%%", OVERHEAD_GOAL),
            goal_cell(usual.percent <= OVERHEAD_GOAL && full.percent <= OVERHEAD_GOAL),
            formatted("%.1f million", usual.clocks_a_second / 1e6));
    }
    table_finish(&table);
}

/* The simulator's own speed. Only these figures depend on the host. */
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "cosim/command/file.h"
#include "cosim/command/spawn.h"
#include "run.h"
#include "table.h"

enum { EDITS = 3, RUN_SECONDS = 900, EXACT_MS = 400, FAST_MS = 4000 };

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

/* Clears and redraws the whole screen 50 times a second. */
static const char animation[] =
    "#include <lcdfb.h>\n"
    "#include <soc.h>\n"
    "int main(void)\n"
    "{\n"
    "    struct lcdfb lcd;\n"
    "    if (lcdfb_init(&lcd, SOC_LCD0) != LCDFB_OK)\n"
    "        return 1;\n"
    "    for (uint32_t frame = 0, due = soc_cycles();; frame++) {\n"
    "        lcdfb_clear(&lcd.canvas);\n"
    "        lcdfb_fill_circle(&lcd.canvas, 20 + frame % 80, 36, 20, LCDFB_SET);\n"
    "        lcdfb_printf(&lcd, 0, 0, \"Frame %d\", (int)frame);\n"
    "        for (due += soc_clock_hz() / 50; (int32_t)(soc_cycles() - due) < 0;)\n"
    "            continue;\n"
    "    }\n"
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

/* Simulated seconds for each second of the host's CPU, with the compiler's time. */
static double speed_of(const struct subject *subject, const char *source, int ms, const char *mode)
{
    SIMULATE(subject, "--prepare", mode);
    double before = children_cpu();
    SIMULATE(subject, source, "--run-for", formatted("%dms", ms), mode);
    return ms / 1000.0 / (children_cpu() - before);
}

static void bench_modes(void)
{
    const char *source = formatted("%s/animation.c", places.folder);
    if (!file_write(source, animation, strlen(animation)))
        exit(EXIT_FAILURE);
    struct table table = {"modes", .title = "The simulator's two modes, on this host"};
    ROW(&table, "Panel", "Exact, times life", "`--fast`, times life", "Fast over exact");
    for (int i = 0; i < COUNT(controllers); i++) {
        double exact = speed_of(controllers[i], source, EXACT_MS, NULL);
        double fast = speed_of(controllers[i], source, FAST_MS, "--fast");
        ROW(&table, controllers[i]->name, formatted("%.3fx", exact), ratio_cell(fast),
            ratio_cell(fast / exact));
    }
    table_finish(&table);
}

void bench_simulator(void)
{
    const char *source = formatted("%s/edited.c", places.folder);
    struct table table = {"simulator", .title = "The simulator, on this host"};
    ROW(&table, "Panel", "Edit to picture, CPU", "Wall", "Overhead", "With a full bus",
        "Clocks a second");
    for (int i = 0; i < COUNT(controllers); i++) {
        const struct subject *subject = controllers[i];
        struct loop loop = edit_and_run(subject, source);
        struct overhead usual = overhead_in(SIMULATE(subject, "--overhead", source));
        struct overhead full =
            overhead_in(SIMULATE(subject, "--overhead", formatted("-DPLAN=%d", STREAM),
                                 PROGRAMS "updates.c", PROGRAMS "trial.c", PROGRAMS "engines.c"));
        ROW(&table, subject->name, formatted("%.2f s", loop.cpu), formatted("%.2f s", loop.wall),
            formatted("%.1f%%", usual.percent), formatted("%.1f%%", full.percent),
            formatted("%.1f million", usual.clocks_a_second / 1e6));
    }
    table_finish(&table);
    bench_modes();
}

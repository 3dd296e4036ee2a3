/* Size and clock rate, from the logs that fit/fit.mk leaves. */
#include <stdlib.h>
#include <string.h>

#include "cosim/command/file.h"
#include "table.h"

enum { LOG_LIMIT = 1 << 24 };

static const struct core {
    const char *name, *file;
} cores[] = {{"KS0108", "ks0108"}, {"HD44780", "hd44780"}, {"T6963C", "t6963c"}};

static char *read_log(const struct core *core, const char *kind)
{
    char *text =
        file_read(formatted("%s/fit/%s.%s", places.folder, core->file, kind), LOG_LIMIT, NULL);
    if (!text)
        exit(EXIT_FAILURE);
    return text;
}

/* Adds up the cells whose type starts with `prefix`. Yosys's versions differ in the order. */
static int cells(const struct core *core, const char *kind, const char *prefix)
{
    int total = 0;
    char *log = read_log(core, kind);
    for (char *line = strtok(log, "\n"); line; line = strtok(NULL, "\n")) {
        char type[32];
        int count;
        if ((sscanf(line, "%d %31s", &count, type) == 2 ||
             sscanf(line, "%31s %d", type, &count) == 2) &&
            strncmp(type, prefix, strlen(prefix)) == 0)
            total += count;
    }
    free(log);
    if (!total)
        die("%s.%s counts no %s", core->file, kind, prefix);
    return total;
}

static void sizes(void)
{
    struct table table = {"size", .title = "Each core alone, by synth_ice40"};
    ROW(&table, "Core", "LUT4", "Flip-flops", "Block RAMs", "LUT4, least build");
    for (const struct core *core = cores; core < cores + COUNT(cores); core++) {
        int luts = cells(core, "default.size", "SB_LUT4");
        ROW(&table, core->name, count_cell(luts), count_cell(cells(core, "default.size", "SB_DFF")),
            count_cell(cells(core, "default.size", "SB_RAM")),
            count_cell(cells(core, "least.size", "SB_LUT4")));
    }
    table_finish(&table);
}

/* The last report is the one after routing. */
static const char *rate_cell(const struct core *core, const char *kind)
{
    static const char report[] = "Max frequency for clock";
    char *log = read_log(core, kind), *last = NULL;
    for (char *next = log; (next = strstr(next, report)); next++)
        last = next + strlen(report);
    double mhz;
    if (!last || sscanf(last, " '%*[^']': %lf MHz", &mhz) != 1)
        die("%s.%s reports no clock rate", core->file, kind);
    free(log);
    return formatted("%.1f MHz", mhz);
}

static void clocks(void)
{
    struct table table = {"clock", .title = "Each core alone, placed and routed"};
    ROW(&table, "Core", "iCE40UP5K", "ECP5");
    for (const struct core *core = cores; core < cores + COUNT(cores); core++)
        ROW(&table, core->name, rate_cell(core, "ice40.clock"), rate_cell(core, "ecp5.clock"));
    table_finish(&table);
}

void bench_fit(void)
{
    sizes();
    clocks();
}

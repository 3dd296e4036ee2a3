/* Size and clock rate, from the logs that fit/fit.mk leaves. */
#include <stdlib.h>
#include <string.h>

#include "support/file.h"
#include "table.h"

enum { LOG_LIMIT = 1 << 24 };

static const struct core {
    const char *name, *file;
    int lut_goal;
} cores[] = {{"KS0108", "ks0108", 750}, {"HD44780", "hd44780", 500}, {"T6963C", "t6963c", 900}};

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
    ROW(&table, "Core", "LUT4", "Goal", "", "Flip-flops", "Block RAMs", "LUT4, least build");
    for (const struct core *core = cores; core < cores + COUNT(cores); core++) {
        int luts = cells(core, "default.size", "SB_LUT4");
        ROW(&table, core->name, count_cell(luts), count_cell(core->lut_goal),
            goal_cell(luts <= core->lut_goal), count_cell(cells(core, "default.size", "SB_DFF")),
            count_cell(cells(core, "default.size", "SB_RAM")),
            count_cell(cells(core, "least.size", "SB_LUT4")));
    }
    table_finish(&table);
}

struct rate {
    double reached, goal; /* in MHz */
};

/* The last report is the one after routing. */
static struct rate rate_of(const struct core *core, const char *kind)
{
    static const char report[] = "Max frequency for clock";
    char *log = read_log(core, kind), *last = NULL;
    for (char *next = log; (next = strstr(next, report)); next++)
        last = next + strlen(report);
    struct rate rate;
    if (!last || sscanf(last, " '%*[^']': %lf MHz (%*s at %lf", &rate.reached, &rate.goal) != 2)
        die("%s.%s reports no clock rate", core->file, kind);
    free(log);
    return rate;
}

static const char *mhz_cell(double mhz)
{
    return formatted("%.1f MHz", mhz);
}

static void clocks(void)
{
    struct table table = {"clock", .title = "Each core alone, placed and routed"};
    ROW(&table, "Core", "iCE40UP5K", "Goal", "", "ECP5", "Goal", "");
    for (const struct core *core = cores; core < cores + COUNT(cores); core++) {
        struct rate ice40 = rate_of(core, "ice40.clock"), ecp5 = rate_of(core, "ecp5.clock");
        ROW(&table, core->name, mhz_cell(ice40.reached), mhz_cell(ice40.goal),
            goal_cell(ice40.reached >= ice40.goal), mhz_cell(ecp5.reached), mhz_cell(ecp5.goal),
            goal_cell(ecp5.reached >= ecp5.goal));
    }
    table_finish(&table);
}

void bench_fit(void)
{
    sizes();
    clocks();
}

#include "run.h"

#include <stddef.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/spawn.h"

#define BASELINE "tests/bench/baseline/"

enum { RUN_SECONDS = 900, MAX_SERIES = 128 };

struct memo {
    const char *command;
    struct run run;
    struct memo *next;
};

static int ascending(const void *a, const void *b)
{
    double x = *(const double *)a, y = *(const double *)b;
    return (x > y) - (x < y);
}

struct spread spread_of(double *values, int count)
{
    qsort(values, (size_t)count, sizeof *values, ascending);
    return (struct spread){values[count / 2], values[count - 1]};
}

static struct spread spread_at(const struct pulse *pulses, int count, size_t field, double less)
{
    double *values = allocated(calloc((size_t)count, sizeof *values));
    for (int i = 0; i < count; i++) {
        memcpy(&values[i], (const char *)&pulses[i] + field, sizeof *values);
        values[i] -= less;
    }
    struct spread spread = spread_of(values, count);
    free(values);
    return spread;
}

static void add_option(struct words *argv, const char *name, const char *value)
{
    if (value)
        WORDS_ADD(argv, name, value);
}

static const char *lcdfb_for(const struct setup *setup)
{
    return setup->baseline ? formatted("%s/baseline/bin/lcdfb", places.folder) : places.lcdfb;
}

static struct words sim_command(const struct setup *setup, const char *elf, const char *pins)
{
    struct words argv = {0};
    WORDS_ADD(&argv, lcdfb_for(setup), "sim", "--panel", setup->options.panel, "--pins", pins, elf);
    add_option(&argv, "--bus", setup->options.bus);
    add_option(&argv, "--readback", setup->options.readback);
    add_option(&argv, "--font", setup->options.font);
    add_option(&argv, "--busy", setup->busy ? formatted("%.0fns", setup->busy * 1e9) : NULL);
    return argv;
}

static struct words compile_command(const struct setup *setup, const char *elf)
{
    struct words argv = {0};
    WORDS_ADD(&argv, lcdfb_for(setup), "compile", "-o", elf, "-Wextra",
              getenv("WERROR") && *getenv("WERROR") ? "-Werror" : "-Wno-error",
              formatted("-DPLAN=%u", setup->plan), formatted(PROGRAMS "%s.c", setup->program),
              PROGRAMS "trial.c");
    words_add(&argv, formatted("-DTIME_US=%d", setup->time_us));
    if (setup->wait_us)
        words_add(&argv, formatted("-DWAIT_US=%d", setup->wait_us));
    if (setup->baseline)
        WORDS_ADD(&argv, "-DBASELINE", BASELINE "screen.c", BASELINE "ks0108.c",
                  BASELINE "hd44780.c", BASELINE "t6963c.c");
    else
        words_add(&argv, PROGRAMS "engines.c");
    return argv;
}

static const char *joined(const struct words *words)
{
    const char *text = words->items[0];
    for (size_t i = 1; i < words->count; i++)
        text = formatted("%s %s", text, words->items[i]);
    return text;
}

/* A program that is too large gets a smaller stack, and only a message says so. */
static void compile_silently(const struct words *argv)
{
    char *said = NULL;
    struct spawn job = {.argv = argv->items, .seconds = RUN_SECONDS, .output = &said};
    if (spawn_with_stderr(&job) != 0 || *said)
        die("this must compile without a message: %s\n%s", joined(argv), said ? said : "");
}

/* The program's lines. The last one's number is the picture's hash. */
struct contents {
    struct {
        unsigned long number;
        char *name;
    } lines[MAX_SERIES];
    int count, hot;
};

static struct contents parse_contents(char *output)
{
    struct contents contents = {.hot = NO_HOT_PULSE};
    for (char *line = strtok(output, "\n"); line; line = strtok(NULL, "\n")) {
        char *end;
        unsigned long number = strtoul(line, &end, 10);
        if (*end != ' ' || contents.count == MAX_SERIES)
            die("a program printed '%s', which the bench did not expect", line);
        if (strcmp(end + 1, "hot") == 0)
            contents.hot = (int)number;
        contents.lines[contents.count].number = number;
        contents.lines[contents.count++].name = end + 1;
    }
    if (!contents.count || strcmp(contents.lines[contents.count - 1].name, "picture") != 0)
        die("a program ended without naming its picture");
    return contents;
}

/* Copies the pulses of all the series with that name, and returns their number. */
static int gather(const struct contents *contents, const struct pulses *pulses, const char *name,
                  struct pulse *own)
{
    int count = 0;
    for (int i = 0; i < contents->count - 1; i++) {
        if (strcmp(contents->lines[i].name, name) != 0)
            continue;
        int first = (int)contents->lines[i].number;
        int end = i + 2 < contents->count ? (int)contents->lines[i + 1].number : pulses->count;
        if (end <= first || end > pulses->count)
            die("the trace lacks the pulses of '%s'", name);
        while (first < end)
            own[count++] = pulses->items[first++];
    }
    return count;
}

static struct run sum_up(const struct contents *contents, const struct pulses *pulses)
{
    struct run run = {allocated(calloc(MAX_SERIES, sizeof *run.series)), contents->count - 1};
    struct pulse *own = allocated(calloc((size_t)pulses->count + 1, sizeof *own));
    for (int i = 0; i < run.count; i++) {
        int count = gather(contents, pulses, contents->lines[i].name, own);
        run.series[i] = (struct series){
            .name = contents->lines[i].name,
            .cpu = spread_at(own, count, offsetof(struct pulse, lit), pulses->items[0].lit),
            .to_glass = spread_at(own, count, offsetof(struct pulse, to_glass), 0),
            .writes = spread_at(own, count, offsetof(struct pulse, writes), 0),
            .strobes = spread_at(own, count, offsetof(struct pulse, strobes), 0),
        };
    }
    free(own);
    return run;
}

const struct run *run(const struct setup *setup)
{
    static struct memo *memos;
    const char *pins = formatted("%s/pins.vcd", places.folder);
    const char *elf = formatted("%s/program.elf", places.folder);
    struct words compiler = compile_command(setup, elf), argv = sim_command(setup, elf, pins);
    const char *command = formatted("%s && %s", joined(&compiler), joined(&argv));
    for (const struct memo *memo = memos; memo; memo = memo->next)
        if (strcmp(memo->command, command) == 0)
            return &memo->run;

    compile_silently(&compiler);
    char *output = NULL;
    if (spawn(&(struct spawn){.argv = argv.items, .seconds = RUN_SECONDS, .output = &output}) != 0)
        die("this failed: %s", command);
    struct contents contents = parse_contents(output);
    struct pulses pulses = read_pulses(pins, &setup->options, contents.hot);
    if (pulses.picture != contents.lines[contents.count - 1].number)
        die("this left the wrong picture on the glass: %s", command);
    remove(pins);

    struct memo *memo = allocated(malloc(sizeof *memo));
    *memo = (struct memo){command, sum_up(&contents, &pulses), memos};
    memos = memo;
    free(pulses.items);
    return &memo->run;
}

const struct run *usual_run(const struct subject *subject)
{
    return run(&(struct setup){subject->options, "updates", .plan = FRAMES | SPECKS | COPIES});
}

const struct run *baseline_run(const struct subject *subject)
{
    return run(&(struct setup){subject->options, "updates", FEW_FRAMES | SPECKS, .baseline = true});
}

const char *name_after(const struct series *series, const char *prefix)
{
    size_t length = strlen(prefix);
    return strncmp(series->name, prefix, length) == 0 ? series->name + length : NULL;
}

const struct series *series_named(const struct run *run, const char *name)
{
    for (int i = 0; i < run->count; i++)
        if (strcmp(run->series[i].name, name) == 0)
            return &run->series[i];
    die("a program has no series named '%s'", name);
}

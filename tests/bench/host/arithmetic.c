/* Filters, an FFT and floating point, on both CPUs. */
#include "cosim/command/spawn.h"
#include "run.h"
#include "table.h"

enum { RUN_SECONDS = 900 };

/* What the same program prints under release 993646e, which had no multiplier. */
static const char released[] = "13515 708f08e8 FIR of 32 taps in Q15, a sample\n"
                               "11264 d95f4a7e Biquad in Q30, a sample\n"
                               "1556762 7bf1a428 FFT of 256 points in Q15\n"
                               "1693 fbbeb0b2 `float` multiply\n"
                               "465 c72bb883 `float` add\n"
                               "2772 6ba0de47 `float` divide\n";

struct kernel {
    double clocks;
    unsigned checksum;
    char name[64];
};

static const char *output_on(const char *cpu)
{
    struct words argv = {0};
    WORDS_ADD(&argv, places.lcdfb, "sim", "--panel", subjects[KS0108].options.panel, "--cpu", cpu,
              PROGRAMS "arithmetic.c");
    char *output = NULL;
    if (spawn(&(struct spawn){.argv = argv.items, .seconds = RUN_SECONDS, .output = &output}) != 0)
        die("arithmetic.c failed on the %s CPU", cpu);
    return output;
}

static struct kernel take_line(const char **text)
{
    struct kernel kernel;
    int length = 0;
    sscanf(*text, "%lf %x %63[^\n] %n", &kernel.clocks, &kernel.checksum, kernel.name, &length);
    if (length == 0)
        die("arithmetic.c printed something else: %s", *text);
    *text += length;
    return kernel;
}

void bench_arithmetic(void)
{
    struct table table = {"arithmetic", .title = "Arithmetic, in clocks"};
    ROW(&table, "Work", "993646e", "Small CPU", "Times as fast", "Fast CPU", "Times as fast");
    const char *before = released, *on_small = output_on("small"), *on_fast = output_on("fast");
    while (*before) {
        struct kernel old = take_line(&before);
        struct kernel small = take_line(&on_small), fast = take_line(&on_fast);
        if (small.checksum != old.checksum || fast.checksum != old.checksum)
            die("%s: the results are not those of release 993646e", old.name);
        ROW(&table, formatted("%s", small.name), count_cell(old.clocks), count_cell(small.clocks),
            ratio_cell(old.clocks / small.clocks), count_cell(fast.clocks),
            ratio_cell(old.clocks / fast.clocks));
    }
    table_finish(&table);
}

/* The sizes of programs, beside what the two releases made of the same sources. */
#include <stdlib.h>

#include "cosim/command/spawn.h"
#include "table.h"

enum { SECONDS = 300 };

/* What `size` calls "dec". An empty panel stands for any. */
static const char *size_cell(const char *program, const char *panel, const char *cpu)
{
    static const char script[] = "elf=$1; shift; \"$@\" -o \"$elf\"; "
                                 "size \"$elf\" | awk 'NR == 2 { print $4 }'";
    struct words argv = {0};
    WORDS_ADD(&argv, "sh", "-ec", script, "sh", formatted("%s/program.elf", places.folder),
              places.lcdfb, "compile", program, formatted("--panel=%s", panel), "--cpu", cpu);
    char *output = NULL;
    if (spawn(&(struct spawn){.argv = argv.items, .seconds = SECONDS, .output = &output}) != 0)
        die("%s did not compile", program);
    return count_cell(atof(output));
}

void bench_programs(void)
{
    static const struct {
        const char *name, *program, *first_release, *second_release;
    } programs[] = {
        {"Init, print, sync", "tests/size/programs/print.c", "25424", "49236"},
        {"hello.c", "sw/examples/hello.c", "52700", "82796"},
        {"The serial display", "--app=serial-display", "-", "67444"},
    };
    struct table table = {"programs", .title = "Sizes of programs, in bytes"};
    ROW(&table, "Program", "Panel", "Now", "With the fast CPU", "30fe014", "993646e");
    for (int i = 0; i < COUNT(programs); i++) {
        for (int n = 0; n <= COUNT(controllers); n++) {
            bool any = n == COUNT(controllers);
            const char *panel = any ? "" : controllers[n]->options.panel;
            ROW(&table, programs[i].name, any ? "Any" : controllers[n]->name,
                size_cell(programs[i].program, panel, "small"),
                size_cell(programs[i].program, panel, "fast"), programs[i].first_release,
                programs[i].second_release);
        }
    }
    table_finish(&table);
}

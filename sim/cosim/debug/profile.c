#include "profile.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/harness/symbols.h"

struct table {
    struct row {
        const char *name;
        uint64_t clocks;
    } * rows;
    size_t count;
    uint64_t total;
};

static void add(struct table *table, const char *name, uint64_t clocks)
{
    size_t i = 0;
    while (i < table->count && strcmp(table->rows[i].name, name) != 0)
        i++;
    if (i == table->count)
        table->rows[table->count++].name = name;
    table->rows[i].clocks += clocks;
    table->total += clocks;
}

static int dearest_first(const void *first, const void *second)
{
    const struct row *a = first, *b = second;
    return a->clocks == b->clocks ? strcmp(a->name, b->name) : a->clocks < b->clocks ? 1 : -1;
}

static struct table tabulate(const struct image *image, const uint64_t *clocks)
{
    struct table table = {.rows = allocated(calloc(RAM_WORDS + 1, sizeof *table.rows))};
    struct function function = {0};
    for (uint32_t i = 0; i < RAM_WORDS; i++) {
        uint32_t address = RAM_START + 4 * i;
        if (!clocks[i])
            continue;
        if (address - function.start >= function.size)
            function = function_at(image, address);
        add(&table, function.name ? function.name : "(no function)", clocks[i]);
    }
    if (clocks[RAM_WORDS])
        add(&table, "(boot ROM)", clocks[RAM_WORDS]);
    qsort(table.rows, table.count, sizeof *table.rows, dearest_first);
    return table;
}

bool profile_write(const char *path, const struct image *image, const uint64_t *clocks,
                   bool estimated)
{
    struct output output = {.stream = stderr};
    bool to_file = strcmp(path, "-") != 0;
    if (to_file && !output_open(&output, path))
        return false;
    struct table table = tabulate(image, clocks);
    fprintf(output.stream, "%14s %7s  %s\n", "clocks", "share",
            estimated ? "function (estimated, under --fast)" : "function");
    for (const struct row *row = table.rows; row < table.rows + table.count; row++)
        fprintf(output.stream, "%14" PRIu64 " %6.2f%%  %s\n", row->clocks,
                100.0 * (double)row->clocks / (double)table.total, demangled(row->name));
    free(table.rows);
    return !to_file || output_commit(&output);
}

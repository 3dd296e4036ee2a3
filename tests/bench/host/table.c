#include "table.h"

#include <stdlib.h>
#include <string.h>

#include "cosim/command/file.h"

enum { MAX_COLUMNS = 12 };

void table_add(struct table *table, const char *const cells[])
{
    size_t before = table->cells.count;
    words_add_all(&table->cells, cells);
    if (!table->columns)
        table->columns = table->cells.count;
    if (table->cells.count - before != table->columns || table->columns > MAX_COLUMNS)
        die("a row does not fit the table '%s'", table->name);
}

static void write_table(const struct table *table, FILE *stream)
{
    int widths[MAX_COLUMNS] = {0};
    for (size_t i = 0; i < table->cells.count; i++) {
        int width = (int)strlen(table->cells.items[i]);
        if (width > widths[i % table->columns])
            widths[i % table->columns] = width;
    }
    for (size_t first = 0; first < table->cells.count; first += table->columns) {
        for (size_t i = 0; i < table->columns; i++)
            fprintf(stream, "| %-*s ", widths[i], table->cells.items[first + i]);
        fputs("|\n", stream);
        if (first > 0)
            continue;
        for (size_t i = 0; i < table->columns; i++)
            for (int dash = -3; dash < widths[i]; dash++)
                fputc(dash == -3 ? '|' : '-', stream);
        fputs("|\n", stream);
    }
}

void table_finish(const struct table *table)
{
    if (table->cells.count == table->columns) /* ONLY has left no row */
        return;
    printf("%s\n\n", table->title);
    write_table(table, stdout);
    putchar('\n');
    fflush(stdout);

    struct output output;
    if (!output_open(&output, formatted("%s/%s.md", places.folder, table->name)))
        exit(EXIT_FAILURE);
    write_table(table, output.stream);
    if (!output_commit(&output))
        exit(EXIT_FAILURE);
}

const char *time_cell(double seconds)
{
    if (seconds >= 1)
        return formatted("%.2f s", seconds);
    if (seconds >= 1e-3)
        return formatted("%.*f ms", seconds < 0.1 ? 2 : 1, seconds * 1e3);
    return formatted("%.*f us", seconds < 1e-4 ? 1 : 0, seconds * 1e6);
}

const char *ratio_cell(double ratio)
{
    return formatted("%.*fx", ratio < 10 ? 2 : ratio < 100 ? 1 : 0, ratio);
}

const char *count_cell(double count)
{
    return formatted("%.0f", count);
}

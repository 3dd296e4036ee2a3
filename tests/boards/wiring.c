/* The tables of docs/wiring.md, against the constraint files and the cores' pin assignment. */
#include <ctype.h>
#include <lcdsim.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "process.h"

enum { PLACE, SITE, PORT, FIRST_MODULE, MOST_COLUMNS = 10, MOST_ROWS = 64 };

/* Row 0 is the heading. */
struct table {
    char *cells[MOST_ROWS][MOST_COLUMNS];
    int rows, columns;
};

static char *trimmed(char *text)
{
    text += strspn(text, " `");
    for (size_t end = strlen(text); end > 0 && strchr(" `", text[end - 1]); end--)
        text[end - 1] = '\0';
    return text;
}

static struct table table_under(const char *heading)
{
    const char *page = read_file("docs/wiring.md", NULL), *line = format("# %s\n", heading);
    assert_contains(page, line);
    struct table table = {0};
    for (char *next = strstr(strstr(page, line), "\n|") + 1; *next == '|';) {
        char *row = next, *end = strchr(row, '\n');
        *end = '\0';
        next = end + 1;
        if (row[1] == '-')
            continue;
        int count = 0;
        assert_true(table.rows < MOST_ROWS);
        for (char *cell = strtok(row, "|"); cell && count < MOST_COLUMNS; cell = strtok(NULL, "|"))
            table.cells[table.rows][count++] = trimmed(cell);
        if (table.rows++ == 0)
            table.columns = count;
        assert_int_equal(count, table.columns);
    }
    return table;
}

/* A panel's pin is one with a comment that starts with a capital: its place on the headers. */
static void assert_constraints_match(const char *path, const char *pattern, const char *prefix,
                                     const struct table *table)
{
    int found = 0;
    char *text = (char *)read_file(path, NULL);
    for (const char *line = strtok(text, "\n"); line; line = strtok(NULL, "\n")) {
        char port[32], site[8], place[32];
        if (sscanf(line, pattern, port, site, place) != 3 || !isupper((unsigned char)*place))
            continue;
        if (strncmp(port, prefix, strlen(prefix)) != 0 &&
            !(strcmp(port, "backlight") == 0 && strcmp(prefix, "lcd_") == 0))
            continue;
        int row = 1;
        while (row < table->rows && strcmp(table->cells[row][PORT], port) != 0)
            row++;
        if (row == table->rows)
            fail_msg("%s of %s is in no table", port, path);
        assert_string_equal(table->cells[row][SITE], site);
        assert_string_equal(table->cells[row][PLACE], place);
        found++;
    }
    assert_int_equal(found, table->rows - 1);
}

/* "5 R/W" as "rw", and "17 /RST" as "rst_n". */
static const char *signal_in(const char *cell)
{
    char name[16] = "", *next = name;
    cell += strspn(cell, "0123456789 ");
    for (const char *c = cell; *c && next < name + sizeof name - 1; c++)
        if (isalnum((unsigned char)*c))
            *next++ = (char)tolower((unsigned char)*c);
    return format("%s%s", name, *cell == '/' ? "_n" : "");
}

static const char *signal_on(const char *port, const struct lcdsim_panel *panel)
{
    const char *index = strchr(port, '[');
    if (strstr(port, "_db["))
        return format("db%d", atoi(index + 1));
    if (strstr(port, "_rst_n"))
        return "rst_n";
    const char *name = index ? lcdsim_pin_name(panel, atoi(index + 1)) : NULL;
    return name ? name : "";
}

static void assert_modules_match(const struct table *table)
{
    assert_true(table->columns > FIRST_MODULE);
    for (int column = FIRST_MODULE; column < table->columns; column++) {
        char *names = table->cells[0][column];
        for (const char *name = strtok(names, "`, "); name; name = strtok(NULL, "`, ")) {
            struct lcdsim_panel panel;
            struct lcdsim_error error;
            if (!lcdsim_describe(&panel, &(struct lcdsim_panel_options){.panel = name}, &error))
                fail_msg("%s", error.text);
            uint32_t taken = 0;
            for (int row = 1; row < table->rows; row++) {
                const char *cell = table->cells[row][column];
                assert_string_equal(signal_in(cell), signal_on(table->cells[row][PORT], &panel));
                assert_false(*cell && taken >> atoi(cell) & 1);
                taken |= 1u << atoi(cell);
            }
        }
    }
}

static void icebreaker_table_agrees_with_the_pcf(void **state)
{
    (void)state;
    struct table table = table_under("iCEBreaker");
    assert_constraints_match("constraints/icebreaker.pcf", "set_io %31s %7s # %31[^\n]", "lcd_",
                             &table);
    assert_modules_match(&table);
}

static void ulx3s_tables_agree_with_the_lpf(void **state)
{
    (void)state;
    static const char *const parts[][2] = {
        {"ULX3S", "lcd_"}, {"The HD44780 of three", "lcd1_"}, {"The T6963C of three", "lcd2_"}};
    for (size_t i = 0; i < COUNT(parts); i++) {
        struct table table = table_under(parts[i][0]);
        assert_constraints_match("constraints/ulx3s.lpf",
                                 "LOCATE COMP \"%31[^\"]\" SITE \"%7[^\"]\"; # %31[^\n]",
                                 parts[i][1], &table);
        assert_modules_match(&table);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(icebreaker_table_agrees_with_the_pcf),
        cmocka_unit_test(ulx3s_tables_agree_with_the_lpf),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

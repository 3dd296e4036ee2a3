/* Usage: generate FILE
 * Prints a file with its generated parts made anew. Such a part follows a comment that says
 * "make tables: NAME", and runs up to the next that says "make tables: end". */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "tables.h"

#define MARK "make tables: "

static const struct part {
    const char *name;
    void (*print)(void);
} parts[] = {
    {"sizes", print_sizes},
    {"options", print_options},
    {"signals", print_signals},
    {"cores", print_cores},
    {"one-panel", print_one_panel},
    {"second-panel", print_second_panel},
    {"third-panel", print_third_panel},
    {"buttons", print_buttons},
    {"rise-times", print_rise_times},
    {"read-times", print_read_times},
    {0},
};

static void print_part(const char *name)
{
    const struct part *part = parts;
    while (part->name && strcmp(name, part->name) != 0)
        part++;
    if (!part->name)
        die("there is no table '%s'", name);
    part->print();
}

int main(int argc, char **argv)
{
    FILE *file = argc == 2 ? fopen(argv[1], "r") : NULL;
    if (!file)
        die("name one file that can be read");

    char *line = NULL, name[32];
    size_t room = 0;
    bool replacing = false;
    while (getline(&line, &room, file) > 0) {
        const char *mark = strstr(line, MARK);
        bool marked = mark && sscanf(mark, MARK "%31s", name) == 1;
        if (marked && replacing != (strcmp(name, "end") == 0))
            die("%s: the mark '%s' is out of turn", argv[1], name);
        if (marked || !replacing)
            fputs(line, stdout);
        if (marked && (replacing = !replacing))
            print_part(name);
    }
    if (replacing)
        die("%s: the table '%s' has no end", argv[1], name);
    free(line);
    fclose(file);
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

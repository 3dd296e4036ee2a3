/* Usage: bench LCDFB FOLDER TRACES PART...   `make bench` runs it from the top of the tree. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "table.h"

struct places places;

static const struct part {
    const char *name;
    void (*run)(void);
} parts[] = {
    {"speed", bench_speed},     {"moments", bench_moments},     {"bus", bench_bus},
    {"peers", bench_peers},     {"panels", bench_panels},       {"buses", bench_buses},
    {"changes", bench_changes}, {"baseline", bench_baseline},   {"loads", bench_loads},
    {"drawing", bench_drawing}, {"programs", bench_programs},   {"arithmetic", bench_arithmetic},
    {"fit", bench_fit},         {"simulator", bench_simulator},
};

static const struct part *part_named(const char *name)
{
    const char *names = "";
    for (int i = 0; i < COUNT(parts); i++) {
        if (strcmp(parts[i].name, name) == 0)
            return &parts[i];
        names = formatted("%s %s", names, parts[i].name);
    }
    die("the bench has no part '%s'; PARTS can name:%s", name, names);
}

bool wanted(const char *row)
{
    const char *only = getenv("ONLY");
    return !only || strstr(row, only);
}

int main(int argc, char **argv)
{
    enum { FIRST_PART = 4 };
    if (argc <= FIRST_PART)
        die("usage: bench LCDFB FOLDER TRACES PART...");
    places = (struct places){argv[1], argv[2], access(argv[3], X_OK) == 0 ? argv[3] : NULL};
    for (int i = FIRST_PART; i < argc; i++)
        part_named(argv[i]);

    /* A program's UART would take what is typed. */
    if (!freopen("/dev/null", "r", stdin))
        die("cannot open /dev/null");
    if (!places.traces)
        printf("There are no recordings in %s, so the peers are left out.\n\n", argv[3]);
    for (int i = FIRST_PART; i < argc; i++)
        part_named(argv[i])->run();
    return EXIT_SUCCESS;
}

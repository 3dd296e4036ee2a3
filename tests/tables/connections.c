/* The tables that lead from a port of a board's top to its header pin, and on to a module's pin. */
#include <ctype.h>
#include <lcdsim.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cosim/command/error.h"
#include "cosim/command/words.h"
#include "model/common/choices.h"
#include "tables.h"

enum { MOST_PINS = 100 };

struct header_pin {
    char port[32], site[8], place[32];
};

/* The pattern takes the port, the FPGA's pin and the comment from a line of the constraints. */
static struct board {
    const char *title, *path, *pattern;
    struct header_pin pins[MOST_PINS];
    int count;
} icebreaker = {.title = "iCEBreaker",
                .path = "constraints/icebreaker.pcf",
                .pattern = "set_io %31s %7s # %31[^\n]"},
  ulx3s = {.title = "ULX3S",
           .path = "constraints/ulx3s.lpf",
           .pattern = "LOCATE COMP \"%31[^\"]\" SITE \"%7[^\"]\"; # %31[^\n]"};

#define DATA "DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7"

/* Modules with the same pins, and their datasheets' names for the signals from `first` on. */
static const struct connector {
    const char *modules[4];
    int first;
    const char *labels[16];
} graphic = {{"fdcg12864b", "fb12864gl", "lg12864b"},
             4,
             {"RS", "R/W", "E", DATA, "CS1", "CS2", "/RST"}},
  character = {{"fdcc1602g"}, 4, {"RS", "R/W", "E", DATA}},
  layered = {{"fecg240128a"}, 5, {"/WR", "/RD", "/CE", "C/D", "/RST", DATA, "FS"}};

/* A header pin is one whose comment starts with a capital: that is its place on the board. */
static void read_constraints(struct board *board)
{
    FILE *file = fopen(board->path, "r");
    if (!file)
        die("cannot read %s", board->path);
    board->count = 0;
    for (char line[200]; fgets(line, sizeof line, file);) {
        struct header_pin *pin = &board->pins[board->count];
        if (sscanf(line, board->pattern, pin->port, pin->site, pin->place) == 3 &&
            isupper((unsigned char)*pin->place) && ++board->count == MOST_PINS)
            die("%s has too many pins", board->path);
    }
    fclose(file);
}

/* "PMOD 1A pin 7" as "1A.7", and "J1 gp0" as "gp0". */
static const char *short_place(const char *place)
{
    char header[8];
    int pin;
    if (sscanf(place, "PMOD %7s pin %d", header, &pin) == 2)
        return formatted("%s.%d", header, pin);
    return place[0] == 'J' ? place + strlen("J1 ") : place;
}

static const struct header_pin *find_pin(const struct board *board, const char *port)
{
    for (int i = 0; i < board->count; i++)
        if (strcmp(port, board->pins[i].port) == 0)
            return &board->pins[i];
    return NULL;
}

static void print_place(const struct board *board, const char *port)
{
    const struct header_pin *pin = find_pin(board, port);
    if (pin)
        printf(" %s (%s)", short_place(pin->place), pin->site);
    printf(" |");
}

/* "R/W" as "rw", and "/RST" as "rst_n". */
static const char *signal_of(const char *label)
{
    const char *signal = "";
    for (const char *c = label; *c; c++)
        if (isalnum((unsigned char)*c))
            signal = formatted("%s%c", signal, tolower((unsigned char)*c));
    return formatted("%s%s", signal, *label == '/' ? "_n" : "");
}

/* What the port carries for that module, or null. */
static const char *signal_on(const char *port, const char *module)
{
    struct lcdsim_panel panel;
    struct lcdsim_error error;
    if (!lcdsim_describe(&panel, &(struct lcdsim_panel_options){.panel = module}, &error))
        die("%s", error.text);
    const char *index = strchr(port, '[');
    if (strstr(port, "_rst_n"))
        return "rst_n";
    if (strstr(port, "_db["))
        return formatted("db%d", atoi(index + 1));
    return index ? lcdsim_pin_name(&panel, atoi(index + 1)) : NULL;
}

/* " 5 R/W", or nothing for a port that the module does not use. */
static const char *module_pin(const struct connector *connector, const char *module,
                              const char *port)
{
    const char *signal = signal_on(port, module);
    if (!signal)
        return "";
    for (int i = 0; connector->labels[i]; i++)
        if (strcmp(signal, signal_of(connector->labels[i])) == 0)
            return formatted(" %d %s", connector->first + i, connector->labels[i]);
    die("the connector of %s has no pin for %s", module, signal);
}

static void print_module_pin(const struct connector *connector, const char *port)
{
    const char *cell = module_pin(connector, connector->modules[0], port);
    for (const char *const *module = connector->modules + 1; *module; module++)
        if (strcmp(cell, module_pin(connector, *module, port)) != 0)
            die("%s and %s differ on %s", connector->modules[0], *module, port);
    printf("%s |", cell);
}

static void print_modules(const struct connector *connector)
{
    for (int i = 0; connector->modules[i]; i++)
        printf("%s `%s`", i ? "," : "", connector->modules[i]);
    printf(" |");
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

/* A row for each port of either board that has one of these starts. `finish` adds its last cells.
 */
static void print_rows(const char *const starts[], void (*finish)(const char *port))
{
    struct board *const boards[] = {&icebreaker, &ulx3s};
    for (size_t i = 0; i < COUNT(boards); i++)
        read_constraints(boards[i]);
    for (; *starts; starts++)
        for (size_t i = 0; i < COUNT(boards); i++)
            for (int n = 0; n < boards[i]->count; n++) {
                const char *port = boards[i]->pins[n].port;
                if (!starts_with(port, *starts) || (i > 0 && find_pin(boards[0], port)))
                    continue;
                printf("| `%s` |", port);
                for (size_t column = 0; column < COUNT(boards); column++)
                    print_place(boards[column], port);
                finish(port);
                puts("");
            }
}

static const struct connector *const connectors[] = {&graphic, &character, &layered};

static void print_module_pins(const char *port)
{
    for (size_t i = 0; i < COUNT(connectors); i++)
        print_module_pin(connectors[i], port);
}

void print_one_panel(void)
{
    printf("| Port | %s | %s |", icebreaker.title, ulx3s.title);
    for (size_t i = 0; i < COUNT(connectors); i++)
        print_modules(connectors[i]);
    puts("\n|---|---|---|---|---|---|");
    print_rows(WORDS("lcd_", "backlight"), print_module_pins);
}

static void print_meaning(const char *port)
{
    int index = atoi(strchr(port, '[') + 1);
    bool is_button = starts_with(port, "buttons");
    printf(" %s %d |", is_button ? "Button" : "Pin", index + is_button);
}

void print_buttons(void)
{
    printf("| Port | %s | %s | To a program |\n|---|---|---|---|\n", icebreaker.title, ulx3s.title);
    print_rows(WORDS("buttons[", "pins["), print_meaning);
}

/* With one panel, the others' lines are general-purpose pins, numbered down the constraints. */
static void print_further_panel(const char *start, const struct connector *connector)
{
    read_constraints(&ulx3s);
    printf("| Port | %s | Pin |", ulx3s.title);
    print_modules(connector);
    puts("\n|---|---|--:|---|");
    for (int i = 0, number = 0; i < ulx3s.count; i++) {
        const char *port = ulx3s.pins[i].port;
        if (starts_with(port, start)) {
            printf("| `%s` |", port);
            print_place(&ulx3s, port);
            printf(" %d |", number);
            print_module_pin(connector, port);
            puts("");
        }
        number += starts_with(port, "lcd1_") || starts_with(port, "lcd2_");
    }
}

void print_second_panel(void)
{
    print_further_panel("lcd1_", &character);
}

void print_third_panel(void)
{
    print_further_panel("lcd2_", &layered);
}

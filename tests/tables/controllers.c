/* What the controllers' descriptions say, as the manual's tables and FuseSoC's list. */
#include <stdio.h>
#include <string.h>

#include "cosim/command/words.h"
#include "model/controllers/list.h"
#include "model/panel/options.h"
#include "tables.h"

void print_sizes(void)
{
    puts("| `--panel` | Sizes |\n|---|---|");
    for (const struct description *const *each = lcdsim_descriptions; *each; each++)
        printf("| `%s-WxH` | %s |\n", (*each)->name, (*each)->sizes);
}

static void print_option(const char *name, const char *help)
{
    static const char separator[] = "<br>";
    struct phrase values = lcdsim_option_values(name, separator);
    printf("| `--%s` | %s | %s |\n", name, help,
           *values.text ? values.text + strlen(separator) : "");
}

void print_options(void)
{
    puts("| Option | Meaning | Values, the default first |\n|---|---|---|");
#define PANEL_OPTION(name, value, help, harmless) print_option(name, help);
#include "model/panel/options.def"
}

static void print_bus(const struct description *description, const struct bus *bus)
{
    printf("| %s | `%s` |", description->title, bus->name);
    for (int bit = 0; bit < CONTROL_PINS; bit++)
        printf(bus->pins[bit].name ? " `%s` |" : " |", bus->pins[bit].name);
    if (bus->transport == LCDSIM_PARALLEL)
        printf(" %d to 7", 8 - bus->width);
    puts(" |");
}

void print_signals(void)
{
    puts("| Controller | `--bus` | `lcd_ctl[0]` | `[1]` | `[2]` | `[3]` | `[4]` | `[5]` | `[6]` | "
         "`lcd_db` |\n|---|---|---|---|---|---|---|---|---|---|");
    for (const struct description *const *each = lcdsim_descriptions; *each; each++)
        for (const struct bus *bus = (*each)->buses; bus->name; bus++)
            print_bus(*each, bus);
}

void print_cores(void)
{
    struct phrase list = {""};
    for (const struct description *const *each = lcdsim_descriptions; *each; each++) {
        const char *core = formatted("\"=lcdfb:rtl:%s:" VERSION "\"", (*each)->core);
        if (!strstr(list.text, core))
            lcdsim_append(&list, "%s%s", *list.text ? ", " : "", core);
    }
    printf("    depend: [%s]\n", list.text);
}

/* Where each option of options.def is kept. */
#include <lcdsim/panel.h>

#include "model/common/choices.h"

#define NAMED_FIELDS 11

static const char *const names[] = {
#define PANEL_OPTION(name, value, help, harmless) name,
#include "model/panel/options.def"
    NULL};

_Static_assert(COUNT(names) - 1 <= NAMED_FIELDS + LCDSIM_MORE_OPTIONS,
               "every option needs a field");

const char **lcdsim_panel_option(struct lcdsim_panel_options *options, const char *name)
{
    const char **fields[NAMED_FIELDS] = {&options->panel,      &options->bus, &options->readback,
                                         &options->cs,         &options->rom, &options->font,
                                         &options->pages,      &options->ram, &options->margin,
                                         &options->poll_after, &options->chip};
    int index = lcdsim_find_word(name, names);
    if (index < 0)
        return NULL;
    return index < NAMED_FIELDS ? fields[index] : &options->more[index - NAMED_FIELDS];
}

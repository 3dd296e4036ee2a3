#include "model/faults/kinds.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "model/common/choices.h"

#define LONGEST 100 /* text of a fault */

const char *const lcdsim_fault_names[] = {
    "glitch", "power",      "unplug", "stuck", "ram",  "reset",    "command",  "data", "pulse",
    "drop",   "chip-reset", "ramp",   "clock", "nack", "hold-sda", "hold-scl", NULL};

bool lcdsim_fault_lasts(enum lcdsim_fault_kind kind)
{
    return kind == LCDSIM_FAULT_POWER || kind == LCDSIM_FAULT_UNPLUG ||
           kind == LCDSIM_FAULT_STUCK || kind == LCDSIM_FAULT_RESET || kind == LCDSIM_FAULT_RAMP ||
           kind >= LCDSIM_FAULT_NACK;
}

/* Ends `text` at `mark` and returns what followed, or null. */
static char *cut(char *text, char mark)
{
    char *found = strchr(text, mark);
    if (found)
        *found++ = '\0';
    return found;
}

/* Decimal or 0x..., or -1. */
static int number_up_to(const char *text, int most)
{
    char *end;
    long value =
        strtol(text, &end, text[0] == '0' && tolower((unsigned char)text[1]) == 'x' ? 16 : 10);
    return isdigit((unsigned char)*text) && !*end && value <= most ? (int)value : -1;
}

/* `name` is KIND[=BYTE][:CHIP]. */
static bool parse_kind(char *name, const char *duration, struct lcdsim_fault *fault,
                       struct lcdsim_error *error)
{
    const char *chip = cut(name, ':'), *value = cut(name, '=');
    int kind = lcdsim_find_word(name, lcdsim_fault_names);
    if (kind < 0)
        return lcdsim_fail(error,
                           "unknown fault '%s'; the faults are glitch, power, unplug, stuck, "
                           "ram, reset, command=BYTE, data=BYTE, pulse=BYTE, drop, chip-reset, "
                           "ramp, clock, nack, hold-sda and hold-scl",
                           name);
    bool takes_value =
        kind == LCDSIM_FAULT_COMMAND || kind == LCDSIM_FAULT_DATA || kind == LCDSIM_FAULT_PULSE;
    if (takes_value && (!value || number_up_to(value, 255) < 0))
        return lcdsim_fail(error, "the %s fault needs a byte, as in %s=0x3e", name, name);
    if (!takes_value && value)
        return lcdsim_fail(error, "the %s fault takes no value", name);
    if (chip && number_up_to(chip, LCDSIM_MAX_CHIPS) < 1)
        return lcdsim_fail(error, "'%s' is not a chip: they count from 1", chip);

    *fault = (struct lcdsim_fault){.kind = (enum lcdsim_fault_kind)kind,
                                   .value = value ? (uint8_t)number_up_to(value, 255) : 0,
                                   .chip = chip ? number_up_to(chip, LCDSIM_MAX_CHIPS) : 0};
    fault->duration = lcdsim_fault_lasts(fault->kind) ? 10 * LCDSIM_MS : 0;
    return !duration || lcdsim_parse_time(duration, &fault->duration, error);
}

bool lcdsim_parse_fault(const char *text, struct lcdsim_fault *fault, struct lcdsim_error *error)
{
    char name[LONGEST];
    if (strlen(text) >= sizeof name || !strchr(text, '@'))
        return lcdsim_fail(error,
                           "'%.100s' is not a fault: write it like glitch@80ms or "
                           "power@80ms+20ms",
                           text);
    char *start = cut(strcpy(name, text), '@');
    const char *duration = cut(start, '+');
    return parse_kind(name, duration, fault, error) &&
           lcdsim_parse_time(start, &fault->start, error);
}

bool lcdsim_parse_fault_at(const char *text, lcdsim_time start, struct lcdsim_fault *fault,
                           struct lcdsim_error *error)
{
    char name[LONGEST];
    if (strlen(text) >= sizeof name || strchr(text, '@'))
        return lcdsim_fail(error, "'%.100s' is not a fault: write it like glitch or power+20ms",
                           text);
    const char *duration = cut(strcpy(name, text), '+');
    if (!parse_kind(name, duration, fault, error))
        return false;
    fault->start = start;
    return true;
}

#include <ctype.h>
#include <errno.h>
#include <lcdsim/session.h>
#include <stdlib.h>
#include <string.h>

#include "base/words.h"

const char *const lcdsim_option_names[] = {
    "panel", "bus", "readback", "cs",   "rom",  "font",  "pages",   "shot",  "expect", "diff",
    "pins",  "log", "corner",   "busy", "seed", "fault", "miswire", "float", NULL};

const char lcdsim_panel_help[] =
    "  --panel NAME       The module; `lcdfb panels` lists them\n"
    "  --bus 8|4          HD44780: the width of the data bus\n"
    "  --readback 1|0     0 if the panel is wired never to be read\n"
    "  --cs KIND          KS0108 selects: high, low, swapped or coded\n"
    "  --rom NAME         HD44780 character ROM: a00, a02 or cyrillic\n"
    "  --font SIZE        HD44780: 5x8 or 5x10. T6963C: 8x8 or 6x8\n"
    "  --pages 1|2        T6963C: pages of graphics\n";

const char lcdsim_options_help[] =
    "  --shot FILE        The glass when the run ends: .png, .pbm or .txt. Repeatable\n"
    "  --expect FILE      Fail unless the glass ends as in this shot\n"
    "  --diff FILE.png    Where to draw a difference; default NAME-diff.png, beside the shot\n"
    "  --pins FILE.vcd    The signals at the panel's connector\n"
    "  --log FILE         Every access, decoded; - is stderr\n"
    "  --corner NAME      How fast the controller is: fast, typical or slow\n"
    "  --busy TIME        Any other speed: the controller's usual busy time\n"
    "  --fault KIND[:CHIP]@TIME[+DURATION]\n"
    "                     glitch, power, unplug, stuck, ram, reset, command=BYTE, data=BYTE,\n"
    "                     pulse=BYTE, drop, chip-reset or ramp. Repeatable\n"
    "  --miswire WHAT     dN=stuck-low|stuck-high|open|bridge-dM|swap-dM, chipN=dead,\n"
    "                     fs=low|high or cs=KIND. Repeatable\n"
    "  --float LEVEL      What an undriven data line reads: seeded, high, low or noise\n"
    "  --seed N           Seeds power-on RAM contents and faults\n";

bool lcdsim_is_option(const char *name)
{
    return lcdsim_find_word(name, lcdsim_option_names) >= 0;
}

static bool set_seed(uint64_t *seed, const char *value, struct lcdsim_error *error)
{
    char *end;
    errno = 0;
    *seed = strtoull(value, &end, strncmp(value, "0x", 2) == 0 ? 16 : 10);
    if (!isdigit((unsigned char)*value) || *end || errno)
        return lcdsim_fail(error, "--seed takes a whole number, not '%s'", value);
    return true;
}

static bool set_busy(lcdsim_time *busy, const char *value, struct lcdsim_error *error)
{
    struct lcdsim_error reason;
    if (!lcdsim_parse_time(value, busy, &reason))
        return lcdsim_fail(error, "--busy: %s", reason.text);
    return *busy > 0 || lcdsim_fail(error, "--busy takes a time above 0");
}

static bool set_config(struct lcdsim_config *config, const char *name, const char *value,
                       struct lcdsim_error *error)
{
    static const char *const corners[] = {"typical", "fast", "slow", NULL};
    static const char *const levels[] = {"seeded", "high", "low", "noise", NULL};
    if (strcmp(name, "seed") == 0)
        return set_seed(&config->seed, value, error);
    if (strcmp(name, "busy") == 0)
        return set_busy(&config->busy, value, error);
    if (strcmp(name, "corner") == 0) {
        int corner = lcdsim_find_word(value, corners);
        if (corner < 0)
            return lcdsim_fail(error, "unknown corner '%s'; use fast, typical or slow", value);
        config->corner = (enum lcdsim_corner)corner;
        return true;
    }
    if (strcmp(name, "float") != 0)
        return lcdsim_fail(error, "unknown option '--%s'", name);
    int level = lcdsim_find_word(value, levels);
    if (level < 0)
        return lcdsim_fail(error, "unknown level '%s'; use seeded, high, low or noise", value);
    config->floating = (enum lcdsim_float)level;
    return true;
}

static const char **text_option(struct lcdsim_options *options, const char *name)
{
    static const char *const names[] = {"pins", "log", "expect", "diff", NULL};
    const char **fields[] = {&options->pins, &options->log, &options->expect, &options->diff};
    int index = lcdsim_find_word(name, names);
    return index >= 0 ? fields[index] : lcdsim_panel_option(&options->panel, name);
}

static bool has_room(int count, const char *name, struct lcdsim_error *error)
{
    return count < LCDSIM_MAX_REPEATS ||
           lcdsim_fail(error, "--%s can be given %d times at most", name, LCDSIM_MAX_REPEATS);
}

bool lcdsim_set_option(struct lcdsim_options *options, const char *name, const char *value,
                       struct lcdsim_error *error)
{
    const char **field = text_option(options, name);
    if (strcmp(name, "fault") == 0) {
        if (!has_room(options->fault_count, name, error) ||
            !lcdsim_parse_fault(value, &options->faults[options->fault_count], error))
            return false;
        options->fault_count++;
        return true;
    }
    if (strcmp(name, "shot") == 0) {
        if (!has_room(options->shot_count, name, error))
            return false;
        field = &options->shots[options->shot_count++];
    } else if (strcmp(name, "miswire") == 0) {
        if (!has_room(options->miswiring_count, name, error))
            return false;
        field = &options->miswirings[options->miswiring_count++];
    }
    if (!field)
        return set_config(&options->config, name, value, error);
    *field = value;
    return true;
}

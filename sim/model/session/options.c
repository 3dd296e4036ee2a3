/* Takes the values of the options in options.def. */
#include <ctype.h>
#include <errno.h>
#include <lcdsim/session.h>
#include <stdlib.h>
#include <string.h>

#include "model/common/choices.h"

const char *const lcdsim_option_names[] = {
#define PANEL_OPTION(name, value, help, harmless) name,
#include "model/panel/options.def"
#define RUN_OPTION(name, value, help, take) name,
#include "options.def"
    NULL};

const char lcdsim_panel_help[] =
#define PANEL_OPTION(name, value, help, harmless) "  --" name " " value ": " help "\n"
#include "model/panel/options.def"
    ;

const char lcdsim_options_help[] =
#define RUN_OPTION(name, value, help, take) "  --" name " " value ": " help "\n"
#include "options.def"
    ;

bool lcdsim_is_option(const char *name)
{
    return lcdsim_find_word(name, lcdsim_option_names) >= 0;
}

/* One option, with where its value and its error go. */
struct given {
    struct lcdsim_options *options;
    const char *name, *value;
    struct lcdsim_error *error;
};

static bool has_room(struct given given, int count)
{
    return count < LCDSIM_MAX_REPEATS ||
           lcdsim_fail(given.error, "--%s can be given %d times at most", given.name,
                       LCDSIM_MAX_REPEATS);
}

static bool set_text(struct given given, const char **field)
{
    *field = given.value;
    return true;
}

static bool add_text(struct given given, const char *list[], int *count)
{
    return has_room(given, *count) && set_text(given, &list[(*count)++]);
}

static bool add_shot(struct given given)
{
    return add_text(given, given.options->shots, &given.options->shot_count);
}

static bool add_miswiring(struct given given)
{
    return add_text(given, given.options->miswirings, &given.options->miswiring_count);
}

static bool set_expect(struct given given)
{
    return set_text(given, &given.options->expect);
}

static bool set_diff(struct given given)
{
    return set_text(given, &given.options->diff);
}

static bool set_pins(struct given given)
{
    return set_text(given, &given.options->pins);
}

static bool set_log(struct given given)
{
    return set_text(given, &given.options->log);
}

static bool add_fault(struct given given)
{
    struct lcdsim_options *options = given.options;
    if (!has_room(given, options->fault_count) ||
        !lcdsim_parse_fault(given.value, &options->faults[options->fault_count], given.error))
        return false;
    options->fault_count++;
    return true;
}

static bool set_seed(struct given given)
{
    const char *value = given.value;
    char *end;
    errno = 0;
    given.options->config.seed = strtoull(value, &end, strncmp(value, "0x", 2) == 0 ? 16 : 10);
    if (!isdigit((unsigned char)*value) || *end || errno)
        return lcdsim_fail(given.error, "--seed takes a whole number, not '%s'", value);
    return true;
}

static bool set_busy(struct given given)
{
    lcdsim_time *busy = &given.options->config.busy;
    struct lcdsim_error reason;
    if (!lcdsim_parse_time(given.value, busy, &reason))
        return lcdsim_fail(given.error, "--busy: %s", reason.text);
    return *busy > 0 || lcdsim_fail(given.error, "--busy takes a time above 0");
}

static bool set_corner(struct given given)
{
    static const char *const corners[] = {"typical", "fast", "slow", NULL};
    int corner = lcdsim_find_word(given.value, corners);
    if (corner < 0)
        return lcdsim_fail(given.error, "unknown corner '%s'; use fast, typical or slow",
                           given.value);
    given.options->config.corner = (enum lcdsim_corner)corner;
    return true;
}

static bool set_part(struct given given)
{
    static const char *const parts[] = {"plain", "hd44780u", "ks0066u", "st7066u", NULL};
    int part = lcdsim_find_word(given.value, parts);
    if (part < 0)
        return lcdsim_fail(
            given.error, "unknown part '%s'; use plain, hd44780u, ks0066u or st7066u", given.value);
    given.options->config.part = (enum lcdsim_part)part;
    return true;
}

static bool set_float(struct given given)
{
    static const char *const levels[] = {"seeded", "high", "low", "noise", NULL};
    int level = lcdsim_find_word(given.value, levels);
    if (level < 0)
        return lcdsim_fail(given.error, "unknown level '%s'; use seeded, high, low or noise",
                           given.value);
    given.options->config.floating = (enum lcdsim_float)level;
    return true;
}

static const struct {
    const char *name;
    bool (*take)(struct given given);
} run_options[] = {
#define RUN_OPTION(name, value, help, take) {name, take},
#include "options.def"
};

bool lcdsim_set_option(struct lcdsim_options *options, const char *name, const char *value,
                       struct lcdsim_error *error)
{
    struct given given = {options, name, value, error};
    const char **field = lcdsim_panel_option(&options->panel, name);
    if (field)
        return set_text(given, field);
    for (size_t i = 0; i < COUNT(run_options); i++)
        if (strcmp(name, run_options[i].name) == 0)
            return run_options[i].take(given);
    return lcdsim_fail(error, "unknown option '--%s'", name);
}

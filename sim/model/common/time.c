#include "model/common/time.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "model/common/choices.h"

static const char *const unit_names[] = {"ps", "ns", "us", "ms", "s", "µs", NULL};
static const lcdsim_time units[] = {1, LCDSIM_NS, LCDSIM_US, LCDSIM_MS, LCDSIM_S, LCDSIM_US};

bool lcdsim_parse_time(const char *text, lcdsim_time *time, struct lcdsim_error *error)
{
    size_t whole = strspn(text, "0123456789");
    const char *fraction = text + whole + (text[whole] == '.');
    size_t decimals = strspn(fraction, "0123456789");
    const char *name = fraction + decimals + strspn(fraction + decimals, " ");
    int unit = strcmp(text, "0") == 0 ? 0 : lcdsim_find_word(name, unit_names);
    if (whole + decimals == 0 || unit < 0)
        return lcdsim_fail(error, "'%s' is not a time: write it like 450ns, 8.5us, 80ms or 2s",
                           text);

    lcdsim_time scale = units[unit], value = 0;
    for (size_t i = 0; i < whole; i++) {
        if (value >= LCDSIM_NEVER / 20)
            return lcdsim_fail(error, "'%s' is too long a time", text);
        value = value * 10 + (text[i] - '0') * scale;
    }
    for (size_t i = 0; i < decimals; i++) {
        scale /= 10;
        value += (fraction[i] - '0') * scale;
    }
    *time = value;
    return true;
}

struct lcdsim_time_text lcdsim_format_time(lcdsim_time time)
{
    lcdsim_time size = imaxabs(time);
    int unit = size >= LCDSIM_S ? 4 : size >= LCDSIM_MS ? 3 : size >= LCDSIM_US ? 2 : 1;
    int thousandths = (int)(size % units[unit] / (units[unit] / 1000));

    struct lcdsim_time_text result;
    int length = snprintf(result.text, sizeof result.text, "%s%" PRId64 ".%03d",
                          time < 0 ? "-" : "", size / units[unit], thousandths);
    while (result.text[length - 1] == '0')
        length--;
    if (result.text[length - 1] == '.')
        length--;
    snprintf(result.text + length, sizeof result.text - length, " %s", unit_names[unit]);
    return result;
}

bool lcdsim_choose_time(const char *option, const char *value, lcdsim_time most, int *ns,
                        struct lcdsim_error *error)
{
    lcdsim_time time;
    struct lcdsim_error reason;
    if (!is_given(value))
        return true;
    if (!lcdsim_parse_time(value, &time, &reason))
        return lcdsim_fail(error, "%s: %s", option, reason.text);
    if (time > most)
        return lcdsim_fail(error, "%s=%s is not possible: the most is %s", option, value,
                           lcdsim_format_time(most).text);
    *ns = (int)((time + LCDSIM_NS - 1) / LCDSIM_NS);
    return true;
}

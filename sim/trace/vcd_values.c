#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "model/common/choices.h"
#include "trace/vcd.h"

/* Verilog's four states, and those that VHDL adds. */
#define STATES "01xXzZuUwWlLhH-"

static bool is_declared(struct reader *reader, const char *code, uint64_t key)
{
    const struct vcd *vcd = reader->state;
    return (vcd->keys && bsearch(&key, vcd->keys, vcd->key_count, sizeof key, vcd_compare_keys)) ||
           lcdsim_input_fail(&reader->input, "no $var has the code '%.40s'", code);
}

static void set_state(struct reader *reader, const struct binding *binding, char state)
{
    bool high = state == '1' || state == 'h' || state == 'H';
    if (high || state == '0' || state == 'l' || state == 'L')
        set_level(&reader->now.levels, binding->pin, high != binding->inverted);
    else
        lcdsim_reader_unknown(reader, binding);
}

static bool change(struct reader *reader, const char *code, const char *states, size_t count)
{
    const struct channels *channels = &reader->channels;
    uint64_t key = vcd_key(code);
    bool bound = false;
    for (int i = 0; i < channels->binding_count; i++) {
        const struct binding *binding = &channels->bindings[i];
        if (binding->key != key)
            continue;
        size_t place = (size_t)binding->place;
        char padding = states[0] == '1' ? '0' : states[0];
        set_state(reader, binding, place < count ? states[count - 1 - place] : padding);
        bound = true;
    }
    ((struct vcd *)reader->state)->has_values = true;
    return bound || is_declared(reader, code, key);
}

static bool next_code(struct reader *reader)
{
    return lcdsim_vcd_word(reader) ||
           lcdsim_input_fail(&reader->input, "the file ends between a value and its code");
}

static bool change_vector(struct reader *reader)
{
    char states[MAX_LINE];
    size_t count = strlen(reader->text + 1);
    if (!count || strspn(reader->text + 1, STATES) != count)
        return lcdsim_input_fail(&reader->input, "'%.40s' is not a binary value", reader->text);
    memcpy(states, reader->text + 1, count);
    return next_code(reader) && change(reader, reader->text, states, count);
}

static bool pass_keyword(struct reader *reader)
{
    static const char *const around_values[] = {"$dumpvars", "$dumpall", "$dumpon",
                                                "$dumpoff",  "$end",     NULL};
    char ignored[1];
    return lcdsim_find_word(reader->text, around_values) >= 0 ||
           lcdsim_vcd_section(reader, ignored, sizeof ignored);
}

static bool take_value(struct reader *reader)
{
    const char *word = reader->text;
    if (strchr(STATES, *word) && word[1])
        return change(reader, word + 1, word, 1);
    if (*word == 'b' || *word == 'B')
        return change_vector(reader);
    if (strchr("rRsS", *word))
        return next_code(reader) && is_declared(reader, reader->text, vcd_key(reader->text));
    if (*word == '$')
        return pass_keyword(reader);
    return lcdsim_input_fail(&reader->input, "'%.40s' is neither a time nor a value", word);
}

static bool set_time(struct reader *reader)
{
    struct vcd *vcd = reader->state;
    const char *digits = reader->text + 1;
    if (!*digits || digits[strspn(digits, "0123456789")])
        return lcdsim_input_fail(&reader->input, "'%.40s' is not a time", reader->text);
    errno = 0;
    uint64_t ticks = strtoull(digits, NULL, 10);
    long double time = (long double)ticks * vcd->unit;
    if (errno || time >= LCDSIM_NEVER / 2)
        return lcdsim_input_fail(&reader->input, "'%.40s' is too late a time", reader->text);
    if (ticks < vcd->ticks)
        return lcdsim_input_fail(&reader->input, "time goes back, from #%llu to %.40s",
                                 (unsigned long long)vcd->ticks, reader->text);
    vcd->ticks = ticks;
    reader->now.time = llroundl(time);
    return true;
}

static bool next_sample(struct reader *reader, struct sample *sample)
{
    struct vcd *vcd = reader->state;
    while (lcdsim_vcd_word(reader)) {
        *sample = reader->now;
        if (!(reader->text[0] == '#' ? set_time(reader) : take_value(reader)))
            break;
        if (reader->now.time != sample->time && vcd->has_values)
            return true;
    }
    *sample = reader->now;
    bool is_last = !vcd->ended && vcd->has_values && !reader->input.failed;
    vcd->ended = true;
    return is_last;
}

static void close_vcd(struct reader *reader)
{
    free(((struct vcd *)reader->state)->keys);
}

const struct format lcdsim_vcd_format = {sizeof(struct vcd), lcdsim_vcd_header, next_sample,
                                         close_vcd};

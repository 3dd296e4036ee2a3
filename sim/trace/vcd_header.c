#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "model/common/choices.h"
#include "trace/vcd.h"

#define MAX_DEPTH 100

struct scopes {
    char path[MAX_SCOPE];
    size_t lengths[MAX_DEPTH];
    int depth;
};

bool lcdsim_vcd_word(struct reader *reader)
{
    struct input *input = &reader->input;
    lcdsim_input_skip_blanks(input);
    if (input->next == EOF)
        return false;
    input->blamed = input->line;
    size_t length = 0, half = sizeof reader->text / 2;
    while (input->next != EOF && !isspace(input->next)) {
        if (length == sizeof reader->text - 1) {
            memmove(reader->text + 1, reader->text + length - half, half);
            length = half + 1;
        }
        reader->text[length++] = (char)lcdsim_input_take(input);
    }
    reader->text[length] = '\0';
    return !input->failed;
}

bool lcdsim_vcd_section(struct reader *reader, char *text, size_t size)
{
    long line = reader->input.blamed;
    size_t used = 0;
    *text = '\0';
    while (lcdsim_vcd_word(reader) && strcasecmp(reader->text, "$end") != 0)
        if (used < size)
            used += (size_t)snprintf(text + used, size - used, used ? " %s" : "%s", reader->text);
    reader->input.blamed = line;
    return (!reader->input.failed && strcasecmp(reader->text, "$end") == 0) ||
           lcdsim_input_fail(&reader->input, "the file ends before this section's $end");
}

static bool set_timescale(struct reader *reader, const char *text)
{
    struct vcd *vcd = reader->state;
    char *end;
    double count = strtod(text, &end);
    vcd->unit = count * lcdsim_unit_named(end + strspn(end, " "));
    return (vcd->unit && count >= 1e-3 && count <= 1e5) ||
           lcdsim_input_fail(&reader->input, "'%.40s' is not a timescale", text);
}

static bool enter_scope(struct reader *reader, struct scopes *scopes, const char *text)
{
    const char *space = strchr(text, ' '), *name = space ? space + 1 : "";
    size_t length = strlen(scopes->path), room = sizeof scopes->path - length;
    if (scopes->depth == MAX_DEPTH ||
        (size_t)snprintf(scopes->path + length, room, length ? ".%s" : "%s", name) >= room)
        return lcdsim_input_fail(&reader->input, "the scopes are nested too deep");
    scopes->lengths[scopes->depth++] = length;
    return true;
}

static bool leave_scope(struct reader *reader, struct scopes *scopes)
{
    if (!scopes->depth)
        return lcdsim_input_fail(&reader->input, "$upscope has no $scope to end");
    scopes->path[scopes->lengths[--scopes->depth]] = '\0';
    return true;
}

static bool add_key(struct vcd *vcd, uint64_t key)
{
    if (vcd->key_count == vcd->key_room) {
        size_t room = 2 * vcd->key_room + 32;
        uint64_t *keys = realloc(vcd->keys, room * sizeof *keys);
        if (!keys)
            return false;
        vcd->keys = keys;
        vcd->key_room = room;
    }
    vcd->keys[vcd->key_count++] = key;
    return true;
}

/* TYPE WIDTH CODE NAME. sigrok puts spaces in names. */
static bool declare(struct reader *reader, const struct scopes *scopes, char *text)
{
    char *rest;
    const char *type = strtok_r(text, " ", &rest), *size = strtok_r(NULL, " ", &rest);
    const char *code = strtok_r(NULL, " ", &rest);
    char *name = strtok_r(NULL, "", &rest);
    if (!name || size[strspn(size, "0123456789")] || strtol(size, NULL, 10) > MAX_WIDTH)
        return lcdsim_input_fail(&reader->input, "$var needs a type, a width, a code and a name");

    struct variable variable = {scopes->path, name + (*name == '\\'), vcd_key(code),
                                .width = (int)strtol(size, NULL, 10)};
    variable.left = variable.width - 1;
    lcdsim_take_range(&variable, name);
    static const char *const not_wires[] = {"parameter", "real", "string", "event", NULL};
    bool is_wire = variable.width && lcdsim_find_word(type, not_wires) < 0;
    struct vcd *vcd = reader->state;
    /* Vivado's ILA declares this beside its probes, and writes 1 ps for a sample. */
    vcd->counts_samples |= strcmp(name, "_WINDOW") == 0;
    /* Saleae Logic gives neither its name nor its rate, but has only single wires, all in `top`. */
    reader->from_analyser &= variable.width == 1 && strcmp(scopes->path, "top") == 0;
    if (!add_key(vcd, variable.key))
        return lcdsim_input_fail(&reader->input, "out of memory");
    return !is_wire || lcdsim_reader_offer(reader, &variable);
}

static bool end_definitions(struct reader *reader)
{
    struct vcd *vcd = reader->state;
    double told = reader->channels.map->time_unit;
    vcd->counts_samples = told ? told == IN_SAMPLES : vcd->counts_samples && vcd->unit <= 1;
    vcd->unit = vcd->counts_samples ? reader->period : told ? told : vcd->unit;
    if (!vcd->unit)
        return lcdsim_input_fail(&reader->input,
                                 vcd->counts_samples
                                     ? "its times count samples; give their rate with --sample-rate"
                                     : "the header has no $timescale; give one with --time-unit");
    reader->grain = vcd->counts_samples ? 0 : (lcdsim_time)vcd->unit;
    if (vcd->keys)
        qsort(vcd->keys, vcd->key_count, sizeof *vcd->keys, vcd_compare_keys);
    return lcdsim_reader_bind(reader);
}

bool lcdsim_vcd_header(struct reader *reader)
{
    enum { TIMESCALE, SCOPE, UPSCOPE, VAR, ENDDEFINITIONS };
    static const char *const keywords[] = {"$timescale", "$scope",          "$upscope",
                                           "$var",       "$enddefinitions", NULL};
    struct scopes scopes = {0};
    reader->from_analyser = true;
    for (bool ok = true; ok && lcdsim_vcd_word(reader);) {
        if (reader->text[0] != '$' || strcasecmp(reader->text, "$end") == 0)
            return lcdsim_input_fail(&reader->input, "'%.40s' has no place before $enddefinitions",
                                     reader->text);
        int keyword = lcdsim_find_word(reader->text, keywords);
        char text[MAX_SCOPE];
        if (!lcdsim_vcd_section(reader, text, sizeof text))
            return false;
        if (keyword >= 0 && (strstr(text, "$var ") || strstr(text, "$scope ") ||
                             strstr(text, "$upscope") || strstr(text, "$enddefinitions")))
            return lcdsim_input_fail(&reader->input, "%s has no $end", keywords[keyword]);
        switch (keyword) {
        case TIMESCALE:
            ok = set_timescale(reader, text);
            break;
        case SCOPE:
            ok = enter_scope(reader, &scopes, text);
            break;
        case UPSCOPE:
            ok = leave_scope(reader, &scopes);
            break;
        case VAR:
            ok = declare(reader, &scopes, text);
            break;
        case ENDDEFINITIONS:
            return end_definitions(reader);
        default:
            reader->from_analyser &= !*text;
            lcdsim_reader_remark(reader, text);
        }
    }
    return lcdsim_input_fail(&reader->input, "the file ends before $enddefinitions");
}

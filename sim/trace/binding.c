/* Choosing one channel for each pin. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "model/common/choices.h"
#include "model/controllers/list.h"
#include "trace/channels.h"

/* Bits 0 to 3 of a vector that has no others are a 4-bit bus too. */
static void raise_split_nibbles(struct channels *channels)
{
    struct candidate *all = channels->candidates, *end = all + channels->candidate_count;
    for (const struct candidate *first = all; first < end; first++) {
        if (!first->of_split_bus || first->binding.pin != PIN_DB)
            continue;
        uint32_t pins = 0;
        for (const struct candidate *each = all; each < end; each++)
            if (each->of_split_bus && strcmp(each->path, first->path) == 0)
                pins |= UINT32_C(1) << each->binding.pin;
        for (struct candidate *each = all; pins == LOW_LINES && each < end; each++)
            if (each->of_split_bus && strcmp(each->path, first->path) == 0)
                each->binding.pin += 4;
    }
}

static bool share_scope(const struct candidate *a, const struct candidate *b)
{
    return a->scope_length == b->scope_length && memcmp(a->path, b->path, a->scope_length) == 0;
}

/* Control pins count for most, since any scope may have something called data; then surer names. */
static void score_scopes(struct channels *channels)
{
    struct candidate *all = channels->candidates;
    for (int i = 0; i < channels->candidate_count; i++) {
        int best[PIN_COUNT] = {0};
        for (int j = 0; j < channels->candidate_count; j++)
            if (share_scope(&all[i], &all[j]) && all[j].score > best[all[j].binding.pin])
                best[all[j].binding.pin] = all[j].score;
        for (int pin = 0; pin < PIN_LED; pin++)
            all[i].scope_score += best[pin] ? (is_data(pin) ? 100 : 1000) + best[pin] : 0;
    }
}

static int depth_of(const struct candidate *candidate)
{
    int depth = 0;
    for (const char *c = candidate->path; *c; c++)
        depth += *c == '.';
    return depth;
}

/* Above 0 if `a` is the likelier. */
static int compare(const struct candidate *a, const struct candidate *b)
{
    if (a->scope_score != b->scope_score)
        return a->scope_score - b->scope_score;
    return a->score != b->score ? a->score - b->score : depth_of(b) - depth_of(a);
}

static bool is_needed(const struct lcdsim_panel *panel, int pin)
{
    if (is_data(pin))
        return !lcdsim_can_be_narrow(panel) || pin >= PIN_DB + 4;
    return pin != PIN_LED && lcdsim_bus_of(panel)->pins[pin].if_missing == PIN_NEEDED;
}

static bool do_without(struct channels *channels, int pin, struct lcdsim_error *error)
{
    const struct mapping *mapping = &channels->map->pins[pin];
    const char *name = lcdsim_trace_pin_name(channels->panel, pin);
    bool high = strcasecmp(mapping->channel, "high") == 0;
    bool needed = is_needed(channels->panel, pin);
    if (high || strcasecmp(mapping->channel, "low") == 0) {
        set_level(&channels->resting, pin, high != mapping->inverted);
        return true;
    }
    if (*mapping->channel && (needed || !mapping->of_bus))
        return lcdsim_fail(error, "no channel '%s' that could be %s; the file has %s",
                           mapping->channel, name, channels->some_names);
    if (needed)
        return lcdsim_fail(error,
                           "no channel for %s; name one with --map %s=CHANNEL. The file has %s",
                           name, name, *channels->some_names ? channels->some_names : "none");
    channels->assumed |= UINT32_C(1) << pin;
    if (pin < CONTROL_PINS && lcdsim_bus_of(channels->panel)->pins[pin].if_missing == PIN_LOW)
        set_level(&channels->resting, pin, false);
    return true;
}

static bool bind_pin(struct channels *channels, int pin, int best_scope, struct lcdsim_error *error)
{
    const struct candidate *best = NULL, *rival = NULL;
    for (int i = 0; i < channels->candidate_count; i++) {
        const struct candidate *next = &channels->candidates[i];
        /* Away from the other pins, a name like rst is likely to be something else. */
        bool stray =
            next->scope_score < best_scope && next->score < 3 && !is_needed(channels->panel, pin);
        /* With RS on an analyser's D0, its D3 is a spare probe and no part of a 4-bit bus. */
        bool spare = channels->low_line_taken && next->score != MAPPED && is_data(pin) &&
                     !is_needed(channels->panel, pin);
        if (next->binding.pin != pin || stray || spare)
            continue;
        int order = best ? compare(next, best) : 1;
        if (order > 0) {
            best = next;
            rival = NULL;
        } else if (order == 0 && next->binding.key != best->binding.key) {
            rival = next;
        }
    }
    if (rival && pin != PIN_LED)
        return lcdsim_fail(error, "both %s and %s could be %s; choose with --scope or --map",
                           best->path, rival->path, lcdsim_trace_pin_name(channels->panel, pin));
    if (!best)
        return do_without(channels, pin, error);
    channels->bindings[channels->binding_count++] = best->binding;
    return true;
}

bool lcdsim_bind_channels(struct channels *channels, struct lcdsim_error *error)
{
    if (channels->candidate_count > MAX_CANDIDATES)
        return lcdsim_fail(error, "too many channels are named like pins; choose with --scope");
    if (channels->candidates)
        raise_split_nibbles(channels);
    score_scopes(channels);
    int best_scope = 0;
    for (int i = 0; i < channels->candidate_count; i++)
        if (channels->candidates[i].scope_score > best_scope)
            best_scope = channels->candidates[i].scope_score;

    channels->resting = lcdsim_idle_pins(channels->panel).ctl | 0xff << PIN_DB;
    for (int pin = 0; pin < PIN_COUNT; pin++)
        if (lcdsim_trace_pin_name(channels->panel, pin) &&
            !bind_pin(channels, pin, best_scope, error))
            return false;
    int low_lines = channels->assumed >> PIN_DB & 0x0f;
    if (low_lines && low_lines != 0x0f)
        return lcdsim_fail(error,
                           "no channel for db%d, though others of db0-db3 have one; name it "
                           "with --map",
                           __builtin_ctz((unsigned)low_lines));
    return true;
}

void lcdsim_narrow_channel(struct channels *channels, uint64_t key)
{
    int count = 0;
    for (int i = 0; i < channels->binding_count; i++) {
        struct binding binding = channels->bindings[i];
        binding.place -= binding.key == key ? 4 : 0;
        if (binding.place >= 0)
            channels->bindings[count++] = binding;
    }
    channels->binding_count = count;
    channels->assumed |= LOW_LINES;
}

void lcdsim_free_channels(struct channels *channels)
{
    for (int i = 0; i < channels->candidate_count; i++)
        free(channels->candidates[i].path);
    free(channels->candidates);
    channels->candidates = NULL;
    channels->candidate_count = 0;
}

#include "trace/channels.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* Whether `path` ends with the whole of these dotted names. */
static bool ends_in(const char *path, size_t length, const char *names)
{
    size_t size = strlen(names);
    return size <= length && strncasecmp(path + length - size, names, size) == 0 &&
           (size == length || strchr("./", path[length - size - 1]));
}

void lcdsim_take_range(struct variable *variable, char *name)
{
    char *bracket = name + strlen(name), *end;
    while (bracket > name && !strchr("[(<", *--bracket))
        continue;
    if (bracket == name || !isdigit((unsigned char)bracket[1]))
        return;
    long left = strtol(bracket + 1, &end, 10);
    long right = *end == ':' ? strtol(end + 1, &end, 10) : left;
    if (strlen(end) != 1 || !strchr("])>", *end) || right < 0 || left > MAX_WIDTH ||
        right > MAX_WIDTH || (variable->width && labs(left - right) + 1 != variable->width))
        return;
    variable->left = (int)left;
    variable->right = (int)right;
    variable->width = abs(variable->left - variable->right) + 1;
    while (bracket > name && bracket[-1] == ' ')
        bracket--;
    *bracket = '\0';
}

static int place_of_bit(const struct variable *variable, int bit)
{
    int place = variable->left >= variable->right ? bit - variable->right : variable->right - bit;
    return place >= 0 && place < (variable->width ? variable->width : 64) ? place : -1;
}

/* Four lines, however they are numbered, can only be a 4-bit bus, which is db4 to db7. */
static int place_on_bus(const struct variable *variable, int line)
{
    int lowest = variable->left < variable->right ? variable->left : variable->right;
    return place_of_bit(variable, variable->width == 4 ? line - 4 + lowest : line);
}

static int mapped_place(const struct mapping *mapping, int pin, const struct variable *variable,
                        const char *path)
{
    if (!*mapping->channel || !ends_in(path, strlen(path), mapping->channel))
        return -1;
    if (mapping->of_bus)
        return place_on_bus(variable, pin - PIN_DB);
    return mapping->bit >= 0 ? place_of_bit(variable, mapping->bit) : variable->width <= 1 ? 0 : -1;
}

static struct candidate guess(const struct channels *channels, int pin,
                              const struct variable *variable)
{
    struct candidate candidate = {.binding = {variable->key, pin, 0, false}};
    const char *scope = channels->map->scope;
    if (scope && !ends_in(variable->scope, strlen(variable->scope), scope))
        return candidate;
    if (variable->width <= 1)
        candidate.score = lcdsim_name_score(channels->panel, pin, variable->name);
    if (!candidate.score && is_data(pin) && variable->width <= 8) {
        candidate.binding.place = place_on_bus(variable, pin - PIN_DB);
        candidate.score = candidate.binding.place < 0 ? 0 : lcdsim_bus_name_score(variable->name);
        candidate.of_split_bus = variable->width == 1;
    }
    return candidate;
}

static bool keep(struct channels *channels, struct candidate candidate, const char *path,
                 size_t scope_length)
{
    if (!channels->candidates)
        channels->candidates = calloc(MAX_CANDIDATES + 1, sizeof candidate);
    if (!channels->candidates)
        return false;
    if (channels->candidate_count > MAX_CANDIDATES)
        return true;
    candidate.path = strdup(path);
    candidate.scope_length = scope_length;
    if (candidate.path)
        channels->candidates[channels->candidate_count++] = candidate;
    return candidate.path;
}

static void remember_name(struct channels *channels, const char *name)
{
    char *names = channels->some_names;
    size_t used = strlen(names), room = sizeof channels->some_names - used;
    if (!strstr(names, "..."))
        snprintf(names + used, room, "%s%s", used ? ", " : "",
                 strlen(name) + 8 < room ? name : "...");
}

static bool named_like_low_line(const struct channels *channels, const struct variable *variable)
{
    for (int pin = PIN_DB; pin < PIN_DB + 4; pin++)
        if (lcdsim_name_score(channels->panel, pin, variable->name))
            return true;
    return false;
}

bool lcdsim_offer_channel(struct channels *channels, const struct variable *variable)
{
    char path[MAX_SCOPE + MAX_NAME + 1];
    snprintf(path, sizeof path, "%s%s%s", variable->scope, *variable->scope ? "." : "",
             variable->name);
    remember_name(channels, variable->name);

    /* A channel that the user has named for one pin is not guessed to be another. */
    bool mapped = false, ok = true;
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        const struct mapping *mapping = &channels->map->pins[pin];
        struct binding binding = {variable->key, pin, mapped_place(mapping, pin, variable, path),
                                  mapping->inverted};
        if (binding.place >= 0) {
            mapped = true;
            channels->low_line_taken |= !is_data(pin) && named_like_low_line(channels, variable);
            ok &= keep(channels,
                       (struct candidate){.binding = binding,
                                          .score = MAPPED,
                                          .of_split_bus = mapping->of_bus && variable->width == 1},
                       path, strlen(variable->scope));
        }
    }
    for (int pin = 0; pin < PIN_COUNT && !mapped; pin++) {
        struct candidate candidate = guess(channels, pin, variable);
        if (candidate.score && !*channels->map->pins[pin].channel)
            ok &= keep(channels, candidate, path, strlen(variable->scope));
    }
    return ok;
}

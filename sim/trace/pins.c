#include "trace/pins.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "model/common/choices.h"
#include "model/controllers/list.h"

static const char *const bus_aliases[] = {"d", "data", NULL};

const char *lcdsim_trace_pin_name(const struct lcdsim_panel *panel, int pin)
{
    static const char *const others[] = {"db0", "db1", "db2", "db3", "db4",
                                         "db5", "db6", "db7", "led"};
    if (is_data(pin) && panel->transport != LCDSIM_PARALLEL)
        return NULL;
    return pin < PIN_DB ? lcdsim_pin_name(panel, pin) : others[pin - PIN_DB];
}

struct bare_name {
    char text[MAX_NAME];
    bool says_lcd;
};

static struct bare_name bare(const char *name)
{
    struct bare_name result = {0};
    size_t length = 0;
    for (; *name && length < sizeof result.text - 1; name++)
        if (isalnum((unsigned char)*name))
            result.text[length++] = (char)tolower((unsigned char)*name);
    /* Vivado names a pin's net after its buffer. */
    if (length > 4 && lcdsim_find_word(result.text + length - 4, WORDS("ibuf", "obuf")) >= 0)
        result.text[length -= 4] = '\0';
    result.says_lcd = strncmp(result.text, "lcd", 3) == 0;
    if (result.says_lcd)
        memmove(result.text, result.text + 3, length - 2);
    return result;
}

/* A design's own rst_n or data must lose to its lcd_rst or lcd_data. */
static int score_among(const struct bare_name *name, const char *proper,
                       const char *const aliases[])
{
    bool exact = strcmp(name->text, bare(proper).text) == 0;
    return exact || lcdsim_find_word(name->text, aliases) >= 0 ? 1 + exact + 2 * name->says_lcd : 0;
}

/* What follows the slash in top/lcd_rs or top/e. But R/W and LCD_D/I are whole names. */
static const char *leaf_of(const char *name)
{
    const char *slash = strrchr(name, '/');
    if (!slash || slash == name)
        return name;
    bool after_lone_letter = slash == name + 1 || !isalnum((unsigned char)slash[-2]);
    return after_lone_letter && strchr("CDRcdr", slash[-1]) ? name : slash + 1;
}

bool lcdsim_can_be_narrow(const struct lcdsim_panel *panel)
{
    return panel->transport == LCDSIM_PARALLEL &&
           lcdsim_find_bus(lcdsim_description_of(panel), "4");
}

int lcdsim_bus_name_score(const char *name)
{
    struct bare_name plain = bare(leaf_of(name));
    return score_among(&plain, "db", bus_aliases);
}

int lcdsim_name_score(const struct lcdsim_panel *panel, int pin, const char *name)
{
    const char *proper = lcdsim_trace_pin_name(panel, pin);
    struct bare_name plain = bare(leaf_of(name));
    size_t length = strlen(plain.text);
    if (!proper || !length)
        return 0;
    if (is_data(pin)) {
        bool numbered = plain.text[length - 1] == '0' + pin - PIN_DB;
        plain.text[length - 1] = '\0';
        return numbered ? score_among(&plain, "db", bus_aliases) : 0;
    }
    return score_among(&plain, proper,
                       pin == PIN_LED ? WORDS("led") : lcdsim_bus_of(panel)->pins[pin].aliases);
}

static struct mapping mapping_for(const char *channel)
{
    struct mapping mapping = {.bit = -1, .inverted = *channel == '!'};
    snprintf(mapping.channel, sizeof mapping.channel, "%s", channel + mapping.inverted);
    char *bracket = strrchr(mapping.channel, '['), *end = NULL;
    long bit = bracket ? strtol(bracket + 1, &end, 10) : -1;
    if (bracket && *end == ':') /* a whole bus, named as its heading has it */
        *bracket = '\0';
    if (bit >= 0 && bit < 100000 && end > bracket + 1 && strcmp(end, "]") == 0) {
        mapping.bit = (int)bit;
        *bracket = '\0';
    }
    return mapping;
}

static char *trimmed(char *text)
{
    for (size_t length = strlen(text); length && text[length - 1] == ' ';)
        text[--length] = '\0';
    return text + strspn(text, " ");
}

static bool map_one(struct channel_map *map, const struct lcdsim_panel *panel, char *pair,
                    struct lcdsim_error *error)
{
    char *equals = strchr(pair, '=');
    struct mapping mapping = mapping_for(equals ? trimmed(equals + 1) : "");
    if (!equals || !*mapping.channel)
        return lcdsim_fail(error, "--map takes PIN=CHANNEL, not '%s'", pair);
    *equals = '\0';
    const char *name = trimmed(pair);

    bool has_db = panel->transport == LCDSIM_PARALLEL;
    mapping.of_bus = has_db && strcasecmp(name, "db") == 0;
    bool known = mapping.of_bus;
    char pins[100] = "";
    for (int pin = 0; pin < PIN_COUNT; pin++) {
        bool of_bus = is_data(pin);
        if (mapping.of_bus ? of_bus : lcdsim_name_score(panel, pin, name) > 0) {
            map->pins[pin] = mapping;
            known = true;
        }
        if (pin < PIN_DB && lcdsim_pin_name(panel, pin))
            strcat(strcat(pins, lcdsim_pin_name(panel, pin)), " ");
    }
    return known || lcdsim_fail(error, "--map: %s has no pin '%s'; it has %s%sled",
                                panel->module->name, name, pins, has_db ? "db db0-db7 " : "");
}

bool lcdsim_map_channels(struct channel_map *map, const struct lcdsim_panel *panel,
                         const char *text, struct lcdsim_error *error)
{
    do {
        char pair[MAX_NAME];
        size_t length = strcspn(text, ",");
        if (length >= sizeof pair)
            return lcdsim_fail(error, "--map: '%.40s...' is too long", text);
        memcpy(pair, text, length);
        pair[length] = '\0';
        if (!map_one(map, panel, pair, error))
            return false;
        text += length;
    } while (*text++);
    return true;
}

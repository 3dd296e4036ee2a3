#include "messages.h"

#include <regex.h>
#include <stdio.h>
#include <string.h>

#include "cosim/command/error.h"

#define NAME "([A-Za-z_][A-Za-z0-9_$]*)"

/* The messages in which Yosys gives only names. The first that matches decides. */
static const struct rule {
    const char *pattern;
    int module; /* the group that must name a module of the user's, or 0 */
    int word;   /* the group to look for in the user's code */
    const char *before, *spelling;
} rules[] = {
    {"Module `\\\\?(lcdfb_user)' referenced", 0, 1, "module", "%s"},
    {"does not have a port named '" NAME, 0, 1, ".", "%s"},
    {"Module `\\\\?" NAME "' referenced", 0, 1, NULL, "%s"},
    {"include file `(.*)'", 0, 1, "`include", "\"%s\""},
    {"(Wire|conflicting drivers for|signal) (.*\\\\)?" NAME "\\.\\\\" NAME, 3, 4, NULL, "%s"},
};

static const char *group(const char *line, regmatch_t match)
{
    return formatted("%.*s", (int)(match.rm_eo - match.rm_so), line + match.rm_so);
}

/* "PATH:LINE", or null. */
static const char *place_by_name(const struct user_rtl *rtl, const char *line)
{
    for (const struct rule *rule = rules; rule < rules + sizeof rules / sizeof *rules; rule++) {
        regex_t pattern;
        regmatch_t groups[5];
        if (regcomp(&pattern, rule->pattern, REG_EXTENDED) != 0)
            die("cannot compile the pattern %s", rule->pattern);
        bool matches = regexec(&pattern, line, sizeof groups / sizeof *groups, groups, 0) == 0;
        regfree(&pattern);
        if (!matches)
            continue;
        if (rule->module && !user_rtl_find(rtl, "module", group(line, groups[rule->module])))
            return NULL;
        return user_rtl_find(rtl, rule->before,
                             formatted(rule->spelling, group(line, groups[rule->word])));
    }
    return NULL;
}

/* Returns the message itself if nothing in it is the user's. */
static const char *placed(const struct user_rtl *rtl, const char *message)
{
    const char *restored = user_rtl_restore_paths(rtl, message);
    const char *place = place_by_name(rtl, formatted("%.*s", (int)strcspn(message, "\n"), message));
    if (place)
        return formatted("%s: %s", place, restored);
    return strcmp(restored, message) != 0 ? restored : message;
}

/* A message is a line, with any indented lines after it. */
static size_t message_length(const char *text)
{
    size_t length = strcspn(text, "\n");
    while (text[length] == '\n' && text[length + 1] == ' ')
        length += 1 + strcspn(text + length + 1, "\n");
    return length;
}

static const char *after_message(const char *text)
{
    text += message_length(text);
    return *text ? text + 1 : text;
}

static bool is_among(const struct words *words, const char *word)
{
    for (size_t i = 0; i < words->count; i++)
        if (strcmp(words->items[i], word) == 0)
            return true;
    return false;
}

void messages_show_warnings(const struct user_rtl *rtl, const char *log)
{
    static const char mark[] = "Suppressed "; /* by the -w of boards/flow.mk */
    struct words shown = {0};
    for (; rtl->names.count > 0 && *log; log = after_message(log)) {
        if (strncmp(log, mark, strlen(mark)) != 0)
            continue;
        const char *text = log + strlen(mark);
        const char *message = formatted("%.*s", (int)message_length(text), text);
        const char *users = placed(rtl, message);
        if (users != message && !is_among(&shown, users)) {
            words_add(&shown, users);
            fprintf(stderr, "%s\n", users);
        }
    }
}

void messages_show_output(const struct user_rtl *rtl, const char *output)
{
    for (; *output; output = after_message(output))
        fprintf(stderr, "%s\n",
                placed(rtl, formatted("%.*s", (int)message_length(output), output)));
}

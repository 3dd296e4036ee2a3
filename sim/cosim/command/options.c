#include "options.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "error.h"

enum { HELP_COLUMN = 22 };

void options_add(struct options *options, const struct option rows[])
{
    for (; rows->name; rows++) {
        options->table = allocated(realloc(options->table, (options->count + 1) * sizeof *rows));
        options->table[options->count++] = *rows;
    }
}

bool options_given(const struct options *options, const char *name)
{
    for (size_t i = 0; i < options->count; i++)
        if (strcmp(options->table[i].name, name) == 0)
            return options->table[i].given;
    return false;
}

static bool value_is_optional(const struct option *option)
{
    return option->value && option->value[0] == '[';
}

static void print_option(const struct option *option)
{
    int column = printf("  ");
    if (option->letter)
        column += printf("-%c, ", option->letter);
    column += printf("--%s", option->name);
    if (option->value)
        column += printf(value_is_optional(option) ? "%s" : " %s", option->value);
    if (column >= HELP_COLUMN) {
        putchar('\n');
        column = 0;
    }
    for (const char *line = option->help; *line; column = 0) {
        int length = (int)strcspn(line, "\n");
        printf("%*s%.*s\n", HELP_COLUMN - column, "", length, line);
        line += length + (line[length] == '\n');
    }
}

static _Noreturn void print_help(const struct options *options)
{
    printf("%s\n", options->usage);
    for (size_t i = 0; i < options->count; i++)
        if (options->table[i].help)
            print_option(&options->table[i]);
    if (options->notes)
        printf("\n%s", options->notes);
    exit(EXIT_SUCCESS);
}

static bool is_long(const char *word)
{
    return strncmp(word, "--", 2) == 0;
}

static struct option *find(const struct options *options, const char *word)
{
    for (size_t i = 0; word[0] == '-' && i < options->count; i++) {
        struct option *option = &options->table[i];
        size_t length = strlen(option->name);
        if (is_long(word) && strncmp(word + 2, option->name, length) == 0 &&
            strcspn(word + 2, "=") == length)
            return option;
        if (option->letter && word[1] == option->letter && !word[2])
            return option;
    }
    return NULL;
}

static int number_from(const struct option *option, const char *value)
{
    char *end;
    long number = strtol(value, &end, 10);
    if (end == value || *end || number < option->least || number > option->most)
        die("--%s takes a whole number from %d to %d, not '%s'", option->name, option->least,
            option->most, value);
    return (int)number;
}

static void store(const struct option *option, const char *value)
{
    struct lcdsim_error error;
    if (option->flag)
        *option->flag = true;
    else if (option->text)
        *option->text = value;
    else if (option->list)
        words_add(option->list, value);
    else if (option->number)
        *option->number = number_from(option, value);
    else if (option->take)
        option->take(option, value);
    else if (!lcdsim_parse_time(value, option->time, &error))
        die("--%s: %s", option->name, error.text);
}

/* These return how many words they took. */
static size_t take_option(struct option *option, char **words)
{
    option->given = true;
    const char *equals = strchr(words[0], '=');
    if (equals && !option->value)
        die("--%s takes no value", option->name);
    if (equals || !option->value || value_is_optional(option)) {
        store(option, equals ? equals + 1 : NULL);
        return 1;
    }
    if (!words[1])
        die("%s needs a value", words[0]);
    store(option, words[1]);
    return 2;
}

static size_t take_operand(const struct options *options, char **words, bool after_dashes)
{
    const char *word = words[0];
    if (options->take_operands)
        return is_long(word) && !after_dashes ? 0 : options->take_operands(options->target, words);
    bool looks_like_option = word[0] == '-' && (word[1] || !options->dash_is_operand);
    if (!options->operand || *options->operand || (looks_like_option && !after_dashes))
        return 0;
    *options->operand = word;
    return 1;
}

void options_parse(struct options *options, char **argv)
{
    bool after_dashes = false;
    size_t taken;
    for (char **words = argv + 1; *words; words += taken) {
        const char *word = *words;
        struct option *option = find(options, word);
        if (after_dashes) {
            taken = take_operand(options, words, true);
        } else if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
            print_help(options);
        } else if (strcmp(word, "--") == 0) {
            after_dashes = true;
            taken = 1;
        } else {
            taken = option ? take_option(option, words) : take_operand(options, words, false);
        }
        if (taken == 0)
            die("%s '%s'; `lcdfb %s --help` shows the usage",
                word[0] == '-' ? "unknown option" : "unexpected argument", word, argv[0]);
    }
}

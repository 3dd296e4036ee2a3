#include "program.h"

#include <dirent.h>
#include <errno.h>
#include <lcdsim/session.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cache.h"
#include "compiler.h"
#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/installed.h"
#include "cosim/command/model_options.h"
#include "cpu.h"

enum { FLAGS_LIMIT = 4096 };

static const char help[] =
    "A FILE is a source (.c, .cpp, .S, .s), an object (.o) or an archive (.a). Flags with one\n"
    "dash, such as -DNAME=1, -Iinclude or -Os, go to the compiler; so does all that follows "
    "`--`.\n";

static bool is_one_of(const char *word, const char *const list[])
{
    while (word && *list)
        if (strcmp(word, *list++) == 0)
            return true;
    return false;
}

static bool is_source(const char *path)
{
    static const char *const extensions[] = {".c", ".S", ".s", ".o", ".a", NULL};
    return is_one_of(strrchr(path, '.'), extensions) || compiler_takes_as_cpp(path);
}

static void add_source(struct program *program, const char *path)
{
    words_add(&program->sources, path);
    /* GCC would read its options from a file whose name starts with @. */
    words_add(&program->arguments, path[0] == '@' ? formatted("./%s", path) : path);
}

static void add_flag(struct program *program, const char *word)
{
    words_add(&program->flags, word);
    words_add(&program->arguments, word);
}

static size_t take_words(void *target, char **words)
{
    static const char *const with_value[] = {"-D",  "-U",  "-I",       "-L",       "-l",
                                             "-T",  "-u",  "-include", "-isystem", "-iquote",
                                             "-MF", "-MT", "-Xlinker", "--param",  NULL};
    struct program *program = target;
    const char *word = words[0];
    if (word[0] == '-') {
        if (strncmp(word, "-o", 2) == 0)
            return 0;
        if (lcdsim_is_option(word + 1))
            die("%s would go to the compiler; the option is -%s", word, word);
        add_flag(program, word);
        if (!is_one_of(word, with_value))
            return 1;
        if (!words[1])
            die("%s needs a value", word);
        add_flag(program, words[1]);
        return 2;
    }
    if (program->app) {
        die("--app takes the place of a program, so %s cannot be named too", word);
    } else if (is_source(word)) {
        add_source(program, word);
    } else if (program->elf) {
        die("%s and %s are not C sources, and a run takes one ELF at most", program->elf, word);
    } else {
        program->elf = word;
    }
    return 1;
}

static struct words names_in(const char *folder)
{
    struct words names = {0};
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++)
        if (entries[i]->d_name[0] != '.')
            words_add(&names, entries[i]->d_name);
    return names;
}

static void take_app(const struct option *option, const char *name)
{
    struct program *program = option->target;
    const char *folder = formatted("%s/apps", installed_path("share/lcdfb/sw")), *known = "";
    struct words apps = names_in(folder);
    if (apps.count == 0 || !is_one_of(name, apps.items)) {
        for (size_t i = 0; i < apps.count; i++)
            known = formatted("%s%s %s", known, i ? "," : "; there is", apps.items[i]);
        die("there is no app '%s'%s", name, known);
    }
    if (program->app || program->elf || program->sources.count > 0)
        die("--app takes the place of a program, so name no other");
    program->app = name;
    struct words files = names_in(formatted("%s/%s", folder, name));
    for (size_t i = 0; i < files.count; i++)
        if (is_source(files.items[i]))
            add_source(program, formatted("%s/%s/%s", folder, name, files.items[i]));

    /* An app may have flags of its own, such as those that make it fit the smallest board. */
    if (is_one_of("flags", files.items)) {
        struct words flags = {0};
        const char *text = file_read(formatted("%s/%s/flags", folder, name), FLAGS_LIMIT, NULL);
        if (!text)
            exit(EXIT_FAILURE);
        words_split(&flags, text);
        for (size_t i = 0; i < flags.count; i++)
            add_flag(program, flags.items[i]);
    }
}

void options_add_program(struct options *options, struct program *program)
{
    const struct option rows[] = {
        {"app", "NAME", "A ready program in place of your own: serial-display", .take = take_app,
         .target = program},
        {0},
    };
    options_add(options, rows);
    options_add_cpu(options, &program->fast_cpu);
    options->take_operands = take_words;
    options->target = program;
    options->notes = formatted("%s%s", options->notes ? options->notes : "", help);
}

const char *program_take_all(struct program *program, char **argv, const char *usage)
{
    static const char *const sources[] = {".c", ".cpp", ".cc", ".cxx", ".h", ".s", NULL};
    const char *output = NULL;
    const struct option own[] = {
        {"output", "FILE", "The file to write", 'o', .text = &output},
        {0},
    };
    struct options options = {.usage = usage};
    options_add(&options, own);
    options_add_panel(&options, &program->panel);
    options_add_program(&options, program);
    options_parse(&options, argv);
    if (!output)
        die("name the file to write with -o");
    for (const char *const *extension = sources; *extension; extension++)
        if (ends_with(output, *extension))
            die("%s looks like a source, so it will not be overwritten", output);
    return output;
}

void program_set_memory(struct program *program, uint32_t bytes)
{
    words_add(&program->arguments, formatted("-Wl,--defsym=__memory_size=%u", bytes));
}

const char *program_name(const struct program *program)
{
    return program->sources.count > 0 ? program->sources.items[0] : program->elf;
}

void program_check_cpu(const struct program *program, bool needs_fast_cpu)
{
    if (needs_fast_cpu && !program->fast_cpu)
        die("%s is built for the fast CPU, and the small one cannot multiply or divide: add --cpu "
            "fast, or compile it with neither that nor -march=rv32im",
            program_name(program));
}

static void check_readable(const char *path)
{
    if (access(path, R_OK) != 0)
        die("cannot read the program %s: %s", path, strerror(errno));
}

static void check(const struct program *program)
{
    if (!program->elf && program->sources.count == 0)
        die("no program: name a C source (APP=FILE with make)");
    for (size_t i = 0; i < program->sources.count; i++)
        check_readable(program->sources.items[i]);
    if (program->elf)
        check_readable(program->elf);
    if (program->elf && program->arguments.count > 0)
        die("%s is not a C source, and a ready ELF cannot be combined with %s", program->elf,
            program->arguments.items[0]);
}

/* The library reaches its optional parts through tables, and takes a null entry for a part that is
   absent. So defining a part's symbol as 0 keeps all of its code out of the program. */
static void leave_out(struct words *arguments, const char *owner, const char *part)
{
    words_add(arguments, formatted("-Wl,--defsym=lcdfb_%s_%s_=0", owner, part));
}

static void leave_out_other_panels(struct words *arguments, struct lcdsim_panel_options options)
{
    unsigned controllers = 0; /* a bit for each that has been dealt with */
    bool has_cells = false, has_canvas = false, has_canvas_alone = false;
    char *names = formatted("%s", options.panel);
    if (strchr(names, '+')) /* an option may then be for any one of them */
        options = (struct lcdsim_panel_options){0};
    for (char *name = strtok(names, "+"); name; name = strtok(NULL, "+")) {
        struct lcdsim_panel panel;
        struct lcdsim_error error;
        options.panel = name;
        if (!lcdsim_describe(&panel, &options, &error))
            die("%s", error.text);
        controllers |= 1u << panel.controller;
        has_cells |= panel.columns > 0;
        has_canvas |= panel.module->width == panel.width; /* or else its size is in cells */
        has_canvas_alone |= panel.columns == 0;
    }
    if (!controllers)
        die("--panel %s names no panel", names);

    if (!has_cells) {
        leave_out(arguments, "cells", "grid");
        leave_out(arguments, "cells", "console");
    }
    if (!has_canvas)
        leave_out(arguments, "canvas", "grid");
    if (!has_canvas_alone)
        leave_out(arguments, "canvas", "console");

    for (const struct lcdsim_module *module = lcdsim_modules; module->name; module++) {
        static const char *const parts[] = {"operations", "tests", "charts", NULL};
        for (size_t i = 0; parts[i] && !(controllers & 1u << module->controller); i++)
            leave_out(arguments, lcdsim_controller_name(module->controller), parts[i]);
        controllers |= 1u << module->controller;
    }
}

struct image program_build(const struct program *program)
{
    check(program);
    if (program->elf)
        return image_read(program->elf);
    const char *elf = formatted("%s/program.elf", cache_scratch());
    struct compilation job = {.sources = program->sources};
    if (program->fast_cpu) {
        static const char architecture[] = "-march=rv32im";
        words_add(&job.flags, architecture);
        words_add(&job.arguments, architecture);
    }
    words_add_all(&job.flags, program->flags.items);
    if (program->panel.panel && *program->panel.panel)
        leave_out_other_panels(&job.arguments, program->panel);
    words_add_all(&job.arguments, program->arguments.items);
    if (program->fast_cpu)
        words_add(&job.arguments, installed_path("lib/lcdfb/fast_cpu.o"));
    compiler_run(&job, elf);
    return image_read(elf);
}

#include "hardware.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/installed.h"
#include "messages.h"
#include "sim/cache.h"
#include "sim/cpu.h"
#include "tools.h"

enum { FILE_LIMIT = 256 << 20, FLOW_SECONDS = 7200 };

/* What is read here is both digested and built, so an edit meanwhile cannot poison the cache. */
struct recipe {
    const struct design *design;
    const char *out;
    struct words names, texts;
};

static void add_source(struct recipe *recipe, const char *path)
{
    const char *text = file_read(path, FILE_LIMIT, NULL);
    if (!text)
        exit(EXIT_FAILURE);
    words_add(&recipe->names, strrchr(path, '/') + 1);
    words_add(&recipe->texts, text);
}

static void add_verilog_in(struct recipe *recipe, const char *folder)
{
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, alphasort);
    for (int i = 0; i < count; i++)
        if (ends_with(entries[i]->d_name, ".v"))
            add_source(recipe, formatted("%s/%s", folder, entries[i]->d_name));
}

static void gather_sources(struct recipe *recipe)
{
    const struct board *board = &recipe->design->board;
    const char *share = installed_path("share/lcdfb"), *lib = installed_path("lib/lcdfb");

    /* The simulator's own list: a board runs the very RTL that `lcdfb sim` does. */
    struct words rtl = {0};
    installed_list(&rtl, "simulator.list");
    for (const char **name = rtl.items; *name; name++)
        if (ends_with(*name, ".v") || ends_with(*name, ".vh"))
            add_source(recipe, formatted("%s/%s", share, *name));
    add_source(recipe, formatted("%s/%s", lib, cpu_verilog(recipe->design->has_fast_cpu)));

    add_verilog_in(recipe, formatted("%s/boards", share));
    add_verilog_in(recipe, formatted("%s/boards/%s", share, board->name));
    add_source(recipe, formatted("%s/boards/%s/board.mk", share, board->name));
    add_source(recipe, formatted("%s/constraints/%s", share, board->constraints));
    add_source(recipe, formatted("%s/boards/flow.mk", share));
    add_source(recipe, formatted("%s/boards/%s.mk", share, board->family.name));
    add_source(recipe, formatted("%s/boards/short_carries.map", share));
    add_source(recipe, formatted("%s/boards/report.awk", share));
    add_source(recipe, formatted("%s/sw/host/setup/pypi.txt", share)); /* for the tools' versions */
    add_source(recipe, installed_path("lib/lcdfb/boot.hex"));
    words_add(&recipe->names, "design.v");
    words_add(&recipe->texts, design_macros(recipe->design));
    words_add_all(&recipe->names, recipe->design->rtl.names.items);
    words_add_all(&recipe->texts, recipe->design->rtl.texts.items);
}

/* Null if the tools did not get that far. */
static const char *record(const char *folder, const char *name)
{
    const char *path = formatted("%s/%s", folder, name);
    return access(path, F_OK) == 0 ? file_read(path, FILE_LIMIT, NULL) : NULL;
}

static bool copy_record(const struct recipe *recipe, const char *folder, const char *name)
{
    const char *text = record(folder, name), *copy = formatted("%s/%s", recipe->out, name);
    if (!text) {
        unlink(copy);
        return true;
    }
    if (ends_with(name, ".log"))
        text = user_rtl_restore_paths(&recipe->design->rtl, text);
    return file_write(copy, text, strlen(text));
}

static bool pass_on_records(const struct recipe *recipe, const char *folder)
{
    const char *log = record(folder, "synth.log");
    if (log)
        messages_show_warnings(&recipe->design->rtl, log);
    return copy_record(recipe, folder, "synth.log") && copy_record(recipe, folder, "netlist.v") &&
           copy_record(recipe, folder, "route.log");
}

static bool run_flow(const char *folder, const void *context)
{
    const struct recipe *recipe = context;
    const struct board *board = &recipe->design->board;
    for (size_t i = 0; i < recipe->names.count; i++) {
        const char *text = recipe->texts.items[i];
        if (!file_write(formatted("%s/%s", folder, recipe->names.items[i]), text, strlen(text)))
            return false;
    }
    report("building %s takes minutes; another program for it will not", recipe->design->name);
    const char *arguments[] = {formatted("BOARD=%s", board->name),
                               formatted("DEVICE=%s", board->device), NULL};
    if (run_make(folder, arguments, FLOW_SECONDS, NULL) == 0)
        return true;
    pass_on_records(recipe, folder);
    const char *output = record(folder, "synth.out");
    if (output)
        messages_show_output(&recipe->design->rtl, output);
    report("could not build %s; the tools' logs are in %s", recipe->design->name, recipe->out);
    return false;
}

const char *hardware_build(const struct design *design, const char *out)
{
    struct recipe recipe = {.design = design, .out = out};
    struct digest digest = {0};
    tools_choose(&design->board.family, &digest);
    gather_sources(&recipe);
    digest_text(&digest, design->board.device);
    digest_words(&digest, recipe.texts.items);

    const char *folder = cache_entry(design->board.name, digest, run_flow, &recipe);
    if (!pass_on_records(&recipe, folder))
        exit(EXIT_FAILURE);
    return folder;
}

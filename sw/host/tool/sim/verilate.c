/* Verilator's own makefiles refuse a path with a space in it, and Verilator expands `$`. So the
   sources are copied to the build folder, and the tools run there with plain relative names. */
#include "verilate.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cache.h"
#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/installed.h"
#include "cpu.h"
#include "user_sources.h"

#define SHIM_FOLDER "sim/cosim/harness/shim/"

enum { SOURCE_LIMIT = 64 << 20 };

/* What is read here is both digested and built, so an edit meanwhile cannot poison the cache. */
struct build {
    const struct design *design;
    struct source *sources, prelude, runtime;
    size_t source_count;
    struct words arguments; /* Verilator's */
};

/* The CPU's source opens signals to writes from C, and Verilator would work out all that depends
   on them twice more in every clock. */
static void drop_public_marks(char *text)
{
    static const char mark[] = "/* verilator public */";
    while ((text = strstr(text, mark)))
        memset(text, ' ', strlen(mark));
}

static void add_source(struct build *build, struct source source)
{
    build->sources =
        allocated(realloc(build->sources, (build->source_count + 1) * sizeof *build->sources));
    build->sources[build->source_count++] = source;
}

static bool is_verilog(const char *name)
{
    return ends_with(name, ".v") || ends_with(name, ".sv") || ends_with(name, ".vlt");
}

static bool has_name(const struct words *names, const char *ending)
{
    for (size_t i = 0; i < names->count; i++)
        if (ends_with(names->items[i], ending))
            return true;
    return false;
}

static bool is_needed(const struct design *design, const struct words *names, const char *name)
{
    if (strcmp(name, SHIM_FOLDER "lcdsim_probe.sv") ==
        0) /* the benchmark has a list with no core */
        return !design->users_only && has_name(names, "/lcdfb_controls.v");
    if (ends_with(name, ".sv") && strcmp(name, SHIM_FOLDER "lcdsim_clock.sv") != 0)
        return ends_with(name, formatted("/lcdsim_%s.sv", design->shim));
    return !design->users_only || strncmp(name, SHIM_FOLDER, strlen(SHIM_FOLDER)) == 0;
}

static void read_own_sources(struct build *build)
{
    struct words names = {0};
    installed_list(&names, "simulator.list");
    if (build->design->has_cpu)
        words_add(&names, cpu_verilog(build->design->has_fast_cpu));
    for (size_t i = 0; i < names.count; i++) {
        const char *name = names.items[i];
        if (!is_needed(build->design, &names, name))
            continue;
        const char *folder = strchr(name, '/') ? "share/lcdfb" : "lib/lcdfb";
        char *text =
            file_read(installed_path(formatted("%s/%s", folder, name)), SOURCE_LIMIT, NULL);
        if (!text)
            exit(EXIT_FAILURE);
        drop_public_marks(text);
        if (strcmp(name, SHIM_FOLDER "prelude.h") == 0)
            build->prelude = (struct source){name, text};
        else if (strcmp(name, SHIM_FOLDER "runtime.cpp") == 0)
            build->runtime = (struct source){name, text};
        else
            add_source(build, (struct source){name, text});
    }
}

/* Splitting blocks, reordering them and making tables of them all make this design slower. */
static void choose_arguments(struct build *build)
{
    const struct design *design = build->design;
    struct words *argv = &build->arguments;
    WORDS_ADD(argv, "--cc", "--top-module", formatted("lcdsim_%s", design->shim), "--prefix",
              "Vdesign", "--Mdir", ".", "-O3", "--x-assign", "fast", "--x-initial", "0",
              "--no-assert", "--no-timing", "-DSYNTHESIS", "-Wno-fatal", "-Wno-style",
              "--timescale-override", "1ps/1ps", "--output-split", "0", "--flatten", "-fno-split",
              "-fno-reorder", "-fno-table", "-Irtl/common");
    if (design->wave != NO_WAVE)
        WORDS_ADD(argv, "-DLCDSIM_WAVEFORM", "--savable",
                  design->wave == WAVE_FST ? "--trace-fst" : "--trace");
    if (design->has_fast_cpu)
        words_add(argv, "-DLCDSIM_FAST_CPU");
    words_add(argv, formatted("-D%s", design->macro));
    if (design->second_macro)
        words_add(argv, formatted("-D%s", design->second_macro));
    for (size_t i = 0; i < build->source_count; i++)
        if (is_verilog(build->sources[i].name))
            words_add(argv, build->sources[i].name);
}

/* One header that includes all that Verilator wrote, whatever it chose to call its files. */
static bool gather_generated(const char *folder)
{
    struct dirent **entries;
    int count = scandir(folder, &entries, NULL, alphasort);
    const char *text = "";
    for (int i = 0; i < count; i++)
        if (ends_with(entries[i]->d_name, ".cpp"))
            text = formatted("%s#include \"%s\"\n", text, entries[i]->d_name);
    return write_source(folder, (struct source){"generated.h", text});
}

static bool translate(const struct build *build, const char *work)
{
    for (size_t i = 0; i < build->source_count; i++)
        if (!write_source(work, build->sources[i]))
            return false;
    struct words argv = {0};
    words_add(&argv, verilator_command());
    words_add_all(&argv, build->arguments.items);
    const char *messages;
    bool ok = run_tool(work, argv, &messages);
    if (ok || strstr(messages, "%Error"))
        user_show_messages(&build->design->user, messages);
    else
        fputs(messages, stderr);
    return ok && gather_generated(work);
}

static bool compile(const struct build *build, const char *work)
{
    const struct design *design = build->design;
    struct toolchain tools = verilator_toolchain(design->wave, build->prelude, build->runtime);
    WORDS_ADD(&tools.compile, "-I.", "-shared", formatted(SHIM_FOLDER "%s.cpp", design->shim), "-o",
              "../design.so");
    if (design->has_fast_cpu)
        words_add(&tools.compile, "-DLCDSIM_FAST_CPU");
    words_add_all(&tools.compile, tools.link.items);
    const char *messages;
    bool ok = run_tool(work, tools.compile, &messages);
    if (!ok)
        fputs(messages, stderr);
    return ok;
}

static bool build_design(const char *folder, const void *recipe)
{
    const struct build *build = recipe;
    const char *work = formatted("%s/work", folder), *subject = build->design->subject;
    if (build->design->announce)
        report("building the simulator for %s; later runs reuse it", subject);
    bool ok = translate(build, work) && compile(build, work);
    folder_remove(work);
    if (!ok)
        report("could not build the simulator for %s", subject);
    return ok;
}

const void *verilated(const struct design *design)
{
    struct build build = {.design = design};
    const struct user_rtl *user = &design->user;
    read_own_sources(&build);
    for (size_t i = 0; i < user->names.count; i++)
        add_source(&build, (struct source){user->names.items[i],
                                           user_text_for_simulation(user, user->texts.items[i])});
    choose_arguments(&build);

    struct digest digest = {0};
    digest_words(&digest, build.arguments.items);
    digest_words(&digest, verilator_compiler_flags(design->wave).items);
    digest_text(&digest, build.prelude.text);
    digest_text(&digest, build.runtime.text);
    for (size_t i = 0; i < build.source_count; i++)
        digest_text(&digest, build.sources[i].text);
    const char *folder = cache_entry(design->key, digest, build_design, &build);
    return load_module(formatted("%s/design.so", folder), design->symbol);
}

#include "verilator.h"

#include <libgen.h>
#include <stdio.h>
#include <string.h>

#include "cache.h"
#include "cosim/command/error.h"
#include "cosim/command/file.h"
#include "cosim/command/spawn.h"

enum { BUILD_SECONDS = 900, MAKEFILE_LIMIT = 1 << 20 };

const char *verilator_command(void)
{
    return tool_named("VERILATOR", "verilator");
}

bool write_source(const char *folder, struct source source)
{
    const char *path = formatted("%s/%s", folder, source.name);
    return folder_make(dirname(formatted("%s", path))) &&
           file_write(path, source.text, strlen(source.text));
}

bool run_tool(const char *folder, struct words argv, const char **messages)
{
    char *output = NULL;
    int status = spawn_with_stderr(&(struct spawn){argv.items, BUILD_SECONDS, folder, &output});
    *messages = output ? output : "";
    return status == 0;
}

static char *ask(const char *tool, const char *option, const char *subject)
{
    const char *argv[] = {tool, option, subject, NULL};
    char *answer = NULL;
    if (spawn(&(struct spawn){.argv = argv, .seconds = 60, .output = &answer}) != 0)
        die("building a simulator needs %s", tool);
    answer[strcspn(answer, "\n")] = '\0';
    return answer;
}

struct words verilator_compiler_flags(enum wave_format wave)
{
    struct words flags = {0};
    /* A design reads its bytes back one at a time, which is slow after a vector store. */
    WORDS_ADD(&flags, "-std=gnu++17", "-O2", "-fno-tree-vectorize", "-w", "-fPIC", "-pthread",
              "-fvisibility=hidden", "-fcf-protection=none", "-fno-stack-protector",
              formatted("-DVM_TRACE=%d", wave != NO_WAVE),
              formatted("-DVM_TRACE_VCD=%d", wave == WAVE_VCD),
              formatted("-DVM_TRACE_FST=%d", wave == WAVE_FST));
    return flags;
}

struct library {
    struct source prelude, runtime;
    struct words compile;
};

static bool build_library(const char *folder, const void *recipe)
{
    const struct library *library = recipe;
    struct words headers = {0}, code = {0};
    words_add_all(&headers, library->compile.items);
    WORDS_ADD(&headers, "-x", "c++-header", library->prelude.name);
    words_add_all(&code, library->compile.items);
    WORDS_ADD(&code, "-c", library->runtime.name);
    const char *messages = "";
    if (write_source(folder, library->prelude) && write_source(folder, library->runtime) &&
        run_tool(folder, headers, &messages) && run_tool(folder, code, &messages))
        return true;
    fputs(messages, stderr);
    report("could not compile Verilator's library%s",
           strstr(messages, "lz4.h") ? ": this version's .fst files need liblz4-dev" : "");
    return false;
}

/* Verilator's own makefile says what its writer of FST files is linked with. */
static bool fst_needs_lz4(const char *root)
{
    const char *rules = file_read(formatted("%s/include/verilated.mk", root), MAKEFILE_LIMIT, NULL);
    return rules && strstr(rules, "-llz4");
}

struct toolchain verilator_toolchain(enum wave_format wave, struct source prelude,
                                     struct source runtime)
{
    struct toolchain tools = {0};
    const char *root = ask(verilator_command(), "--getenv", "VERILATOR_ROOT");
    words_split(&tools.compile, tool_named("CXX", "g++"));
    struct digest digest = {0};
    digest_text(&digest, ask(verilator_command(), "--version", NULL));
    digest_text(&digest, ask(tools.compile.items[0], "--version", NULL));

    words_add_all(&tools.compile, verilator_compiler_flags(wave).items);
    WORDS_ADD(&tools.compile, formatted("-I%s/include", root),
              formatted("-I%s/include/vltstd", root));
    digest_words(&digest, tools.compile.items);
    digest_text(&digest, prelude.text);
    digest_text(&digest, runtime.text);
    struct library library = {
        {"prelude.h", prelude.text}, {"runtime.cpp", runtime.text}, tools.compile};
    const char *folder = cache_entry("verilator", digest, build_library, &library);

    WORDS_ADD(&tools.compile, "-I", folder);
    words_add(&tools.link, formatted("%s/runtime.o", folder));
    if (wave == WAVE_FST)
        WORDS_ADD(&tools.link, "-lz", fst_needs_lz4(root) ? "-llz4" : NULL);
    return tools;
}

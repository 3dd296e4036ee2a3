#include "compiler.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cache.h"
#include "cosim/command/error.h"
#include "cosim/command/installed.h"
#include "cosim/command/spawn.h"

enum { COMPILE_SECONDS = 300 };

bool compiler_takes_as_cpp(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && (strcmp(dot, ".cpp") == 0 || strcmp(dot, ".cc") == 0 || strcmp(dot, ".cxx") == 0);
}

static struct words start_command(void)
{
    struct words argv = {0};
    WORDS_ADD(&argv, tool_named("RISCV_CC", "riscv64-unknown-elf-gcc"),
              formatted("@%s", installed_path("share/lcdfb/sw/soc/gcc.flags")), "-Wall");
    if (isatty(STDERR_FILENO) && strcmp(tool_named("TERM", "dumb"), "dumb") != 0)
        words_add(&argv, "-fdiagnostics-color");
    return argv;
}

/* Returns whether it succeeded, and gives what it printed. */
static bool finish_command(struct words argv, const char *output, char **messages)
{
    WORDS_ADD(&argv, "-I", installed_path("share/lcdfb/sw/include"), "-I",
              installed_path("share/lcdfb/sw/soc"), "-o", output);
    int status = spawn_with_stderr(
        &(struct spawn){.argv = argv.items, .seconds = COMPILE_SECONDS, .output = messages});
    if (status == SPAWN_FAILED)
        exit(EXIT_FAILURE);
    return status == 0;
}

/* Each -std= goes only to the language that it is for. */
static bool suits(const char *flag, bool cpp)
{
    return strncmp(flag, "-std=", 5) != 0 || (strstr(flag, "++") != NULL) == cpp;
}

static const char *compile_cpp(const struct compilation *job, const char *source, size_t number)
{
    const char *object = formatted("%s/%zu.o", cache_scratch(), number);
    struct words argv = start_command();
    words_add(&argv, formatted("@%s", installed_path("share/lcdfb/sw/soc/g++.flags")));
    for (size_t i = 0; i < job->flags.count; i++)
        if (suits(job->flags.items[i], true))
            words_add(&argv, job->flags.items[i]);
    WORDS_ADD(&argv, "-c", source);
    char *messages;
    bool ok = finish_command(argv, object, &messages);
    fputs(messages, stderr);
    if (!ok)
        die("%s did not compile", source);
    return object;
}

/* The arguments, with an object in place of each C++ source. */
static struct words arguments_for_c(const struct compilation *job)
{
    struct words arguments = {0};
    for (size_t i = 0, flag = 0; i < job->arguments.count; i++) {
        const char *word = job->arguments.items[i];
        bool is_flag = flag < job->flags.count && word == job->flags.items[flag];
        flag += is_flag;
        if (!is_flag && compiler_takes_as_cpp(word))
            words_add(&arguments, compile_cpp(job, word, i));
        else if (suits(word, false))
            words_add(&arguments, word);
    }
    return arguments;
}

void compiler_run(const struct compilation *job, const char *elf)
{
    struct words argv = start_command();
    words_add(&argv, "-Werror=implicit-function-declaration");
    words_add_all(&argv, arguments_for_c(job).items);
    WORDS_ADD(&argv, "-T", installed_path("share/lcdfb/sw/soc/program.ld"),
              installed_path("lib/lcdfb/liblcdfb.a"), installed_path("lib/lcdfb/libsoc.a"));
    char *messages;
    bool ok = finish_command(argv, elf, &messages);
    fputs(messages, stderr);
    if (!ok)
        die("%s%s did not compile", job->sources.items[0],
            job->sources.count > 1 ? ", with the other sources," : "");
}

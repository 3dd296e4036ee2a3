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
enum { USUAL_STACK = 16 << 10, LEAST_STACK = 4 << 10, STACK_STEP = 16 }; /* see program.ld */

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

/* One attempt to make the program. */
struct attempt {
    bool small; /* with liblcdfb-small.a */
    long stack; /* 0 leaves it to the arguments and the linker's script */
    bool ok;
    char *messages;
};

static struct attempt compile_and_link(struct words arguments, bool small, long stack,
                                       const char *elf)
{
    struct attempt attempt = {.small = small, .stack = stack};
    struct words argv = start_command();
    words_add(&argv, "-Werror=implicit-function-declaration");
    words_add_all(&argv, arguments.items);
    if (stack)
        words_add(&argv, formatted("-Wl,--defsym=__stack_size=%ld", stack));
    WORDS_ADD(&argv, "-T", installed_path("share/lcdfb/sw/soc/program.ld"),
              installed_path(small ? "lib/lcdfb/liblcdfb-small.a" : "lib/lcdfb/liblcdfb.a"),
              installed_path("lib/lcdfb/libsoc.a"));
    attempt.ok = finish_command(argv, elf, &attempt.messages);
    return attempt;
}

/* By how many bytes the program was too large, or 0. */
static long excess_of(const struct attempt *attempt)
{
    static const char words[] = "overflowed by ";
    const char *excess = attempt->ok ? NULL : strstr(attempt->messages, words);
    return excess ? atol(excess + strlen(words)) : 0;
}

static bool mentions(struct words arguments, const char *name)
{
    for (size_t i = 0; i < arguments.count; i++)
        if (strstr(arguments.items[i], name))
            return true;
    return false;
}

/* The library grows from release to release, and a program that only just fitted must still run.
   So one that is too large gets the small library, and then a smaller stack too. */
void compiler_run(const struct compilation *job, const char *elf)
{
    struct words arguments = arguments_for_c(job);
    struct attempt last = compile_and_link(arguments, mentions(arguments, "-DLCDFB_SMALL"), 0, elf);
    long quick_excess = last.small ? 0 : excess_of(&last);
    if (quick_excess)
        last = compile_and_link(arguments, true, 0, elf);

    long stack = (USUAL_STACK - excess_of(&last)) / STACK_STEP * STACK_STEP;
    if (excess_of(&last) && stack >= LEAST_STACK && !mentions(arguments, "__stack_size")) {
        struct attempt tight = compile_and_link(arguments, true, stack, elf);
        last = tight.ok ? tight : last;
    }

    fputs(last.messages, stderr);
    if (!last.ok)
        die("%s%s did not compile", job->sources.items[0],
            job->sources.count > 1 ? ", with the other sources," : "");
    if (last.stack)
        report("warning: even with the small library, the program is %ld bytes too large for a "
               "stack of %d, so it has one of %ld and no heap; -Os makes it smaller",
               USUAL_STACK - stack, USUAL_STACK, stack);
    else if (quick_excess)
        report("the program is %ld bytes too large with the usual library, so it has the small "
               "one, which draws more slowly",
               quick_excess);
}

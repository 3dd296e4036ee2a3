#include "compiler.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cosim/command/error.h"
#include "cosim/command/installed.h"
#include "cosim/command/spawn.h"
#include "objects.h"

enum { USUAL_STACK = 16 << 10, LEAST_STACK = 2 << 10, STACK_STEP = 16 }; /* see program.ld */

bool compiler_takes_as_cpp(const char *path)
{
    const char *dot = strrchr(path, '.');
    return dot && (strcmp(dot, ".cpp") == 0 || strcmp(dot, ".cc") == 0 || strcmp(dot, ".cxx") == 0);
}

static bool starts_with(const char *word, const char *start)
{
    return strncmp(word, start, strlen(start)) == 0;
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

/* Each -std= goes only to the language that it is for. */
static bool suits(const char *flag, bool cpp)
{
    return !starts_with(flag, "-std=") || (strstr(flag, "++") != NULL) == cpp;
}

static struct object_compiler compiler_for(struct words flags, bool cpp)
{
    struct words argv = start_command();
    words_add(&argv, cpp ? formatted("@%s", installed_path("share/lcdfb/sw/soc/g++.flags"))
                         : "-Werror=implicit-function-declaration");
    for (size_t i = 0; i < flags.count; i++)
        if (suits(flags.items[i], cpp))
            words_add(&argv, flags.items[i]);
    WORDS_ADD(&argv, "-I", installed_path("share/lcdfb/sw/include"), "-I",
              installed_path("share/lcdfb/sw/soc"));
    return (struct object_compiler){.command = argv, .language = cpp ? "c++" : "c"};
}

/* Anything else would end in pages of errors, from each source or each library. */
static void check_target(struct words flags)
{
    for (size_t i = 0; i < flags.count; i++) {
        const char *flag = flags.items[i];
        if (starts_with(flag, "-mabi=") && strcmp(flag, "-mabi=ilp32") != 0)
            die("%s does not suit the SoC: write -mabi=ilp32, or leave it out", flag);
        if (starts_with(flag, "-march=") && !starts_with(flag, "-march=rv32i"))
            die("%s does not suit the SoC: write -march=rv32i, or leave it out", flag);
    }
}

/* GCC picks its libraries by the exact text of -march, and for one that it does not know, such as
   rv32i_zicsr, takes the 64-bit ones. The base of the architecture is all that they need. */
static const char *architecture_to_link(const char *flag)
{
    return starts_with(flag, "-march=rv32im") ? "-march=rv32im" : "-march=rv32i";
}

/* The arguments, with an object in place of each source. */
static struct words compile_sources(const struct compilation *job)
{
    struct object_compiler c = compiler_for(job->flags, false);
    struct object_compiler cpp = compiler_for(job->flags, true);
    struct words arguments = {0};
    const char *broken = NULL;
    for (size_t i = 0, flag = 0; i < job->arguments.count; i++) {
        const char *word = job->arguments.items[i];
        bool is_flag = flag < job->flags.count && word == job->flags.items[flag];
        flag += is_flag;
        bool is_cpp = compiler_takes_as_cpp(word);
        if (!is_flag && (is_cpp || ends_with(word, ".c") || ends_with(word, ".s"))) {
            const char *object = formatted("%s/%zu.o", cache_scratch(), i);
            if (!object_make(is_cpp ? &cpp : &c, word, object) && !broken)
                broken = word;
            words_add(&arguments, object);
        } else if (suits(word, false)) {
            words_add(&arguments, starts_with(word, "-march=") ? architecture_to_link(word) : word);
        }
    }
    if (broken)
        die("%s did not compile", broken);
    return arguments;
}

static bool link_program(struct words arguments, const char *last, const char *elf, char **messages)
{
    struct words argv = start_command();
    words_add_all(&argv, arguments.items);
    if (last)
        words_add(&argv, last);
    WORDS_ADD(&argv, "-T", installed_path("share/lcdfb/sw/soc/program.ld"),
              installed_path("lib/lcdfb/liblcdfb.a"), installed_path("lib/lcdfb/libsoc.a"), "-o",
              elf);
    return compiler_succeeds(argv, messages);
}

/* The stack with which a program that was too large would fit, or 0. The user's own size stands. */
static long stack_that_is_left(struct words arguments, const char *messages)
{
    static const char words[] = "overflowed by ";
    for (size_t i = 0; i < arguments.count; i++)
        if (strstr(arguments.items[i], "__stack_size"))
            return 0;
    const char *excess = strstr(messages, words);
    long stack =
        excess ? (USUAL_STACK - atol(excess + strlen(words))) / STACK_STEP * STACK_STEP : 0;
    return stack >= LEAST_STACK ? stack : 0;
}

void compiler_run(const struct compilation *job, const char *elf)
{
    check_target(job->flags);
    struct words arguments = compile_sources(job);
    char *messages;
    bool ok = link_program(arguments, NULL, elf, &messages);

    /* The fonts have grown since the first release, and a program that held many must still run. */
    long stack = ok ? 0 : stack_that_is_left(arguments, messages);
    if (stack)
        ok = link_program(arguments, formatted("-Wl,--defsym=__stack_size=%ld", stack), elf,
                          &messages);

    fputs(messages, stderr);
    if (!ok)
        die("%s%s did not compile", job->sources.items[0],
            job->sources.count > 1 ? ", with the other sources," : "");
    if (stack)
        report(
            "warning: the program is %ld bytes too large for a stack of %d, so it has one of %ld "
            "and no heap; -Os or --panel makes it smaller",
            USUAL_STACK - stack, USUAL_STACK, stack);
}

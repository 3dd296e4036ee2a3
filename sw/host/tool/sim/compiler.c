#include "compiler.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "cosim/command/error.h"
#include "cosim/command/installed.h"
#include "cosim/command/spawn.h"
#include "objects.h"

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

void compiler_run(const struct compilation *job, const char *elf)
{
    check_target(job->flags);
    struct words argv = start_command();
    words_add_all(&argv, compile_sources(job).items);
    WORDS_ADD(&argv, "-T", installed_path("share/lcdfb/sw/soc/program.ld"),
              installed_path("lib/lcdfb/liblcdfb.a"), installed_path("lib/lcdfb/libsoc.a"), "-o",
              elf);
    char *messages;
    bool ok = compiler_succeeds(argv, &messages);
    fputs(messages, stderr);
    if (!ok)
        die("%s%s did not compile", job->sources.items[0],
            job->sources.count > 1 ? ", with the other sources," : "");
}

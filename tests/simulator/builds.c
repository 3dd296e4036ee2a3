/* `lcdfb` compiles only what has changed. A wrapper around the compiler notes each source. */
#include <stdlib.h>
#include <sys/stat.h>

#include "check.h"
#include "simulate.h"

#define WRAPPER                                                                                    \
    "#!/bin/sh\n"                                                                                  \
    "for word; do case $word in *.c | *.cpp | *.[sS]) printf '%s ' \"$word\" ;; esac; done "       \
    ">>compiled\n"                                                                                 \
    "[ ! -f hook ] || trap '. ./hook' EXIT\n"                                                      \
    "\"$REAL_CC\" $WRAPPER_FLAGS \"$@\"\n"

static const char *folder;

static struct outcome in_project(const char *commands)
{
    return SHELL(300, format("cd \"$1\"; lcdfb=$2; %s", commands), folder, lcdfb_command());
}

static void change(const char *commands)
{
    assert_succeeded(in_project(commands));
}

/* Each source has a header, in a folder whose name needs escapes in a rule of Make's. */
static int make_project(void **state)
{
    (void)state;
    static int count;
    folder = scratch_path(format("project %d", ++count));
    assert_succeeded(SHELL(10, "mkdir -p \"$1/lib\" \"$1/first\" \"$1/in $ #2/sub\"", folder));
    change("echo '#include <sub/main.h>\nint part(void);\n"
           "int main(void) { return part() + MAIN; }' >main.c; "
           "echo '#include \"part.h\"\nint part(void) { return PART; }' >lib/part.c; "
           "echo '#define MAIN 1' >'in $ #2/sub/main.h'; echo '#define PART 2' >'in $ #2/part.h'");
    return 0;
}

static struct outcome build(const char *more)
{
    return in_project(format(": >compiled; \"$lcdfb\" compile -o a.elf main.c lib/part.c -Ifirst "
                             "-Ilater '-Iin $ #2' %s; cat compiled",
                             more));
}

static void assert_compiles(const char *more, const char *sources)
{
    struct outcome outcome = build(more);
    assert_succeeded(outcome);
    assert_string_equal(outcome.out, sources);
}

#define BOTH "main.c lib/part.c "

static void an_unchanged_project_compiles_nothing_and_keeps_its_warnings(void **state)
{
    (void)state;
    change("echo 'static int idle;' >extra.cpp; echo nop >code.S");
    assert_compiles("extra.cpp code.S", BOTH "extra.cpp code.S ");
    change("mv a.elf first.elf; touch main.c first/other.h");
    struct outcome again = build("extra.cpp code.S");
    assert_string_equal(again.out, "");
    assert_contains(again.err, "-Wunused-variable");
    change("cmp a.elf first.elf");
}

static void an_edit_compiles_what_it_reaches_whatever_its_date(void **state)
{
    (void)state;
    assert_compiles("", BOTH);
    change("sed -i s/2/3/ in*/part.h; touch -t 200001010000 in*/part.h");
    assert_compiles("", "lib/part.c ");
    change("echo >>main.c");
    assert_compiles("", "main.c ");
    change("rm in*/part.h");
    assert_contains(build("").err, "lib/part.c did not compile");
}

static void a_new_header_that_hides_another_is_seen(void **state)
{
    (void)state;
    change("echo '#if __has_include(\"local.h\")\n#endif' >>main.c");
    assert_compiles("", BOTH);
    change("cp in*/part.h lib");
    assert_compiles("", "lib/part.c ");
    change("cp -R in*/sub first");
    assert_compiles("", "main.c ");
    change("touch local.h");
    assert_compiles("", "main.c ");
    change("mkdir later");
    assert_compiles("", BOTH);
}

static void a_flag_or_another_compiler_compiles_everything(void **state)
{
    (void)state;
    assert_compiles("", BOTH);
    assert_compiles("-DNEW", BOTH);
    setenv("WRAPPER_FLAGS", "-funsigned-bitfields", 1);
    assert_compiles("", BOTH);
    unsetenv("WRAPPER_FLAGS");
    change("echo >>\"$RISCV_CC\"");
    assert_compiles("", BOTH);
}

static void what_could_differ_unseen_is_always_compiled(void **state)
{
    (void)state;
    change("echo 'const char *built = __TIME__;' >time.c; echo '.incbin \"main.c\"' >data.S; "
           "echo nop >plain.s");
    assert_compiles("time.c data.S plain.s", BOTH "time.c data.S plain.s ");
    assert_compiles("time.c data.S plain.s", "time.c data.S plain.s ");
    assert_compiles("-MD -MF rule", BOTH);
    assert_compiles("-MD -MF rule", BOTH);
}

static void an_edit_during_a_build_or_a_damaged_cache_is_not_trusted(void **state)
{
    (void)state;
    change("echo 'case $* in *part.c*) sed -i s/2/3/ in*/part.h ;; esac' >hook");
    assert_compiles("", BOTH);
    change("rm hook");
    assert_compiles("", "lib/part.c ");
    change("truncate -s -1 \"$LCDFB_CACHE\"/objects/*");
    assert_compiles("", BOTH);
}

static void any_spelling_of_the_architecture_links_or_gets_one_message(void **state)
{
    (void)state;
    assert_compiles("-march=rv32i_zicsr", BOTH);
    assert_compiles("--cpu fast -march=rv32im_zicsr_zifencei -mabi=ilp32", BOTH);
    assert_refused(build("-march=rv64gc"), "write -march=rv32i");
    assert_refused(build("-march=rv32if -mabi=ilp32f"), "write -mabi=ilp32");
}

int main(void)
{
    setenv("LCDFB_CACHE", scratch_path("cache"), 1);
    setenv("REAL_CC", getenv("RISCV_CC"), 1);
    setenv("RISCV_CC", scratch_file("cc", WRAPPER), 1);
    chmod(getenv("RISCV_CC"), 0700);
#define TEST(name) cmocka_unit_test_setup(name, make_project)
    const struct CMUnitTest tests[] = {
        TEST(an_unchanged_project_compiles_nothing_and_keeps_its_warnings),
        TEST(an_edit_compiles_what_it_reaches_whatever_its_date),
        TEST(a_new_header_that_hides_another_is_seen),
        TEST(a_flag_or_another_compiler_compiles_everything),
        TEST(what_could_differ_unseen_is_always_compiled),
        TEST(an_edit_during_a_build_or_a_damaged_cache_is_not_trusted),
        TEST(any_spelling_of_the_architecture_links_or_gets_one_message),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

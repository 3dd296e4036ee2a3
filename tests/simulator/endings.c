/* However a run ends, there is one clear message, the right exit status, and the shots. */
#include <signal.h>
#include <string.h>

#include "check.h"
#include "modes.h"
#include "simulate.h"

#define PANEL "fdcg12864b"

static const char *mode;

static const char endless[] = "int main(void) {\n for (;;) soc_cycles();\n}";

/* The program's fault is on its second line. */
static void assert_fails_on_line_2(const char *text, const char *cause)
{
    const char *source = program(text);
    struct simulation run = TRY_SIMULATE(PANEL, mode, source);
    assert_refused(run.outcome, cause);
    assert_contains(run.outcome.err, format("%s:2", source));
    assert_string_equal(run.outcome.out, "");
    assert_non_null(run.dots.bits);
}

static void success_prints_only_what_the_program_does(void **state)
{
    (void)state;
    struct outcome outcome = RUN(300, lcdfb_command(), "sim", "--panel", PANEL, mode,
                                 program("int main(void) { printf(\"a%d\\nb\", 42); }"));
    assert_succeeded(outcome);
    assert_string_equal(outcome.out, "a42\nb");
    assert_string_equal(outcome.err, "");
}

static void any_status_but_zero_fails(void **state)
{
    (void)state;
    const char *source = program("int main(void) { return STATUS; }");
    static const int statuses[] = {3, 256, -1};
    for (size_t i = 0; i < COUNT(statuses); i++) {
        struct simulation run =
            TRY_SIMULATE(PANEL, mode, source, format("-DSTATUS=%d", statuses[i]));
        assert_refused(run.outcome, format("main returned %d,", statuses[i]));
        assert_non_null(run.dots.bits);
    }
}

static void traps_name_their_cause_and_line(void **state)
{
    (void)state;
    assert_fails_on_line_2("int main(void) {\n__asm__(\"nop; .word 0xffffffff\");\n}",
                           "CPU trap: illegal instruction 0xffffffff in main");
    assert_fails_on_line_2("int main(void) {\n__builtin_trap();\n}", "ebreak");
    assert_fails_on_line_2(
        "volatile int *volatile p = (int *)0x40008001; int main(void) {\nreturn *p;\n}",
        "load from the misaligned address 0x40008001");
    assert_fails_on_line_2("int *volatile p = (int *)0x40008002; int main(void) {\n*p = 1;\n}",
                           "store to the misaligned address 0x40008002");
    assert_fails_on_line_2("void (*volatile f)(void); int main(void) {\nf();\n}",
                           "jump to the wild address 0x00000000");
}

static void wild_addresses_name_their_line(void **state)
{
    (void)state;
    assert_fails_on_line_2("volatile int *volatile p; int main(void) {\nreturn *p;\n}",
                           "load from the wild address 0x00000000");
    assert_fails_on_line_2("int *volatile p = (int *)0x12345678; int main(void) {\n*p = 1;\n}",
                           "store to the wild address 0x12345678");
    assert_fails_on_line_2("int main(void) {\nreturn *(volatile int *)SOC_USER;\n}",
                           "no lcdfb_user without --rtl");
}

static void a_fault_in_a_library_names_the_calling_line(void **state)
{
    (void)state;
    assert_fails_on_line_2("char *volatile p; volatile int n = 64; int main(void) {\n"
                           "memset(p, 1, n);\n}",
                           "in memset, called at");
    assert_fails_on_line_2("char *volatile p; int main(void) {\nreturn strlen(p) + 1;\n}",
                           "in strlen, called at");
    assert_fails_on_line_2("struct lcdfb_canvas *volatile p; int main(void) {\n"
                           "lcdfb_line(p, 0, 0, 5, 9, LCDFB_SET);\n}",
                           ", called at");
    assert_fails_on_line_2("char *volatile p = (char *)16; int main(void) {\n"
                           "return printf(\"%s%d\", p, 1) + 1;\n}",
                           "in printf, called at");
    assert_fails_on_line_2("#include <stdlib.h>\n#line 1\nint main(void) {\nexit(7);\n}",
                           "ended with status 7 in exit, called at");
}

static void a_stack_overflow_is_called_one(void **state)
{
    (void)state;
    assert_fails_on_line_2(
        "\nint f(short n) { volatile int a[99]; a[0] = n; return n < 0 ? 0 : f(n + 1) + a[0]; }"
        "\nint main(void) { return f(0); }",
        "stack overflow");
}

static void a_failed_assertion_fails_the_run(void **state)
{
    (void)state;
    struct simulation run = TRY_SIMULATE(
        PANEL, mode, program("#include <assert.h>\nint main(void) { assert(1 == 2); }"));
    assert_contains(run.outcome.out, "1 == 2");
    assert_refused(run.outcome, "the program aborted");
}

static void an_endless_program_fails_at_the_time_limit(void **state)
{
    (void)state;
    const char *source = program(endless);
    struct simulation run = TRY_SIMULATE(PANEL, mode, source, "--time-limit", "2.5ms");
    assert_refused(run.outcome, "still running at the time limit of 2.5 ms");
    assert_contains(run.outcome.err, format("%s:2", source));
    assert_non_null(run.dots.bits);
}

/* Wherever in a chain of library calls the time runs out. */
static void the_time_limit_names_the_users_line(void **state)
{
    (void)state;
    const char *source = program("char text[99]; int main(void) {\n"
                                 "for (int i = 0;; i++) sprintf(text, \"%d\", i);\n}");
    const char *elf = scratch_path("busy.elf");
    assert_succeeded(RUN(60, lcdfb_command(), "compile", source, "-o", elf));
    for (int us = 500; us < 700; us += 37)
        assert_refused(TRY_SIMULATE(PANEL, mode, elf, "--time-limit", format("%dus", us)).outcome,
                       format("%s:2", source));
}

static void the_earlier_of_run_for_and_the_time_limit_decides(void **state)
{
    (void)state;
    const char *source = program(endless);
    assert_non_null(SIMULATE(PANEL, mode, source, "--run-for", "1ms").dots.bits);
    SIMULATE(PANEL, mode, source, "--run-for", "1ms", "--time-limit", "2ms");
    assert_refused(
        TRY_SIMULATE(PANEL, mode, source, "--run-for", "2ms", "--time-limit", "1ms").outcome,
        "time limit of 1 ms");
}

static void run_for_does_not_hide_a_failure(void **state)
{
    (void)state;
    const char *source = program("int main(void) { return 1; }");
    assert_refused(TRY_SIMULATE(PANEL, mode, source, "--run-for", "1s").outcome, "main returned 1");
}

/* The emulator has all of these, the fast CPU only the first, and the small one none. */
static void instructions_that_the_cpu_lacks_trap(void **state)
{
    (void)state;
    static const char *const words[] = {"0x02b50533" /* mul */, "0x00b5252f" /* amoadd.w */,
                                        "0x00052007" /* flw */, "0x00010001" /* c.nop */};
    for (size_t i = strcmp(mode, FAST_CPU) == 0; i < COUNT(words); i++)
        assert_fails_on_line_2(format("int main(void) {\n__asm__(\"nop; .word %s\");\n}", words[i]),
                               format("illegal instruction %s", words[i]));
    assert_fails_on_line_2("int main(void) {\n__asm__(\"nop; ecall\");\n}", "system call");
    assert_fails_on_line_2(
        "void (*volatile f)(void) = (void *)0x40004002; int main(void) {\nf();\n}",
        "jump to the misaligned address 0x40004002");
}

static void a_glass_that_is_behind_the_program_gets_a_note(void **state)
{
    (void)state;
    const char *source = program("int main(void) { struct lcdfb lcd; lcdfb_init(&lcd, SOC_LCD0);"
                                 "lcdfb_test_card(&lcd); return SYNC && lcdfb_sync(&lcd); }");
    assert_contains(SIMULATE(PANEL, mode, source, "-DSYNC=0").outcome.err,
                    "stores were still pending");
    assert_contains(SIMULATE(PANEL, mode, source, "-DSYNC=1", "--run-for", "2ms").outcome.err,
                    "not up");
    assert_string_equal(SIMULATE(PANEL, mode, source, "-DSYNC=1").outcome.err, "");
}

static void a_signal_still_leaves_the_shot(void **state)
{
    (void)state;
    const char *source = program("int main(void) { puts(\"up\"); for (;;); }");
    const char *shot = scratch_path("stopped.pbm");
    struct outcome outcome = SHELL(120,
                                   "mkfifo \"$4\"; \"$1\" sim $5 --panel " PANEL
                                   " \"$2\" --shot \"$3\" >\"$4\" & read -r up <\"$4\"; "
                                   "kill -TERM $!; wait $!",
                                   lcdfb_command(), source, shot, scratch_path(mode), mode);
    assert_int_equal(outcome.status, 128 + SIGTERM);
    assert_contains(outcome.err, "interrupted after");
    assert_int_equal(read_dots(shot).width, 128);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(success_prints_only_what_the_program_does),
        cmocka_unit_test(any_status_but_zero_fails),
        cmocka_unit_test(traps_name_their_cause_and_line),
        cmocka_unit_test(wild_addresses_name_their_line),
        cmocka_unit_test(a_fault_in_a_library_names_the_calling_line),
        cmocka_unit_test(a_stack_overflow_is_called_one),
        cmocka_unit_test(a_failed_assertion_fails_the_run),
        cmocka_unit_test(an_endless_program_fails_at_the_time_limit),
        cmocka_unit_test(the_time_limit_names_the_users_line),
        cmocka_unit_test(the_earlier_of_run_for_and_the_time_limit_decides),
        cmocka_unit_test(run_for_does_not_hide_a_failure),
        cmocka_unit_test(instructions_that_the_cpu_lacks_trap),
        cmocka_unit_test(a_glass_that_is_behind_the_program_gets_a_note),
        cmocka_unit_test(a_signal_still_leaves_the_shot),
    };
    return IN_BOTH_MODES(tests, mode) || ON_FAST_CPU(tests, mode);
}

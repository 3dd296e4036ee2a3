/* The compiler's flags, the start-up code and the C library, on the simulated SoC. */
#include <stdlib.h>
#include <string.h>

#include "check.h"
#include "simulate.h"

#define PANEL "fdcg12864b"

static void flags_allow_csrs_and_pick_the_rv32i_libraries(void **state)
{
    (void)state;
    const char *cc = getenv("RISCV_CC"), *source = scratch_path("csr.s");
    assert_string_equal(RUN(60, cc, "@sw/soc/gcc.flags", "-print-multi-directory").out,
                        "rv32i/ilp32\n");
    write_file(source, "csrr a0, mcause\n", 16);
    assert_succeeded(RUN(60, cc, "@sw/soc/gcc.flags", "-c", source, "-o", scratch_path("csr.o")));
}

static void errno_thread_locals_and_heap_have_their_own_places(void **state)
{
    (void)state;
    assert_string_equal(SIMULATE(PANEL, "tests/soc/programs/libc.c").outcome.out,
                        "857142857 0.25\nfarewell\n");
}

static void memory_functions_are_exact_at_every_alignment(void **state)
{
    (void)state;
    assert_string_equal(SIMULATE(PANEL, "tests/soc/programs/memory.c", "-fno-builtin").outcome.out,
                        "checked\n");
}

static void assert_dots_after_endless(const char *tail, int dots)
{
    const char *source = program(format("int main(void) { struct lcdfb lcd;"
                                        "lcdfb_open(&lcd, SOC_LCD0);"
                                        "uint8_t *pixels = lcd.canvas.pixels; %s }",
                                        tail));
    assert_int_equal(count_dots(SIMULATE(PANEL, source, "--run-for", "65ms").dots), dots);
}

static void stores_before_and_in_an_endless_loop_reach_the_glass(void **state)
{
    (void)state;
    assert_dots_after_endless("pixels[3] = 0x0F; memset(pixels + 32, 0xFF, 8); for (;;) ;", 68);
    assert_dots_after_endless("for (unsigned i = 0;; i++) pixels[i % 16] = 0x11;", 32);
    assert_dots_after_endless("for (int i = 0;; i = 1) pixels[0] = i ? 0x07 : 0x01;", 3);
}

static void assert_fails(const char *body, const char *message)
{
    const char *source = program(format("#include <assert.h>\n#include <stdlib.h>\n"
                                        "int main(void) { %s; return 0; }",
                                        body));
    struct outcome outcome = TRY_SIMULATE(PANEL, source, "-w", "--time-limit", "50ms").outcome;
    assert_contains(format("%s%s", outcome.out, outcome.err), message);
    assert_int_equal(outcome.status, 1);
}

static void every_trap_gives_its_cause(void **state)
{
    (void)state;
    assert_fails("__asm__(\".word 0xFFFFFFFF\")", "illegal instruction 0xffffffff");
    assert_fails("int *volatile p = (int *)0x40010002; return *p",
                 "load from the misaligned address 0x40010002");
    assert_fails("int *volatile p = (int *)0x40010001; *p = 1",
                 "store to the misaligned address 0x40010001");
    assert_fails("void (*volatile f)(void) = 0; f()", "jump to the wild address 0x00000000");
    assert_fails("__asm__(\"ecall\")", "ecall");
    assert_fails("__builtin_trap()", "ebreak");
    assert_fails("abort()", "aborted");
    assert_fails("assert(1 + 1 == 3)", "1 + 1 == 3");
}

static void stack_overflow_is_caught(void **state)
{
    (void)state;
    assert_fails("volatile char deep[20000]; deep[0] = 1", "stack overflow");
}

static void program_too_large_is_told_by_how_much_and_what_to_try(void **state)
{
    (void)state;
    const char *source = program("volatile char huge[SIZE]; int main(void) { return huge[0]; }");
    const char *stack = "-Wl,--defsym=__stack_size=16K"; /* or `lcdfb` would shrink it */
    struct outcome outcome = TRY_SIMULATE(PANEL, source, stack, "-DSIZE=120000").outcome;
    assert_contains(outcome.err, "does not fit in the SoC's RAM. Try -Os");
    assert_contains(outcome.err, "overflowed by ");
    int excess = atoi(strstr(outcome.err, "overflowed by ") + strlen("overflowed by "));
    SIMULATE(PANEL, source, stack, format("-DSIZE=%d", 120000 - excess));
    outcome = TRY_SIMULATE(PANEL, source, stack, format("-DSIZE=%d", 120016 - excess)).outcome;
    assert_contains(outcome.err, "overflowed by 16 bytes");
    SIMULATE(PANEL, source, "-DSIZE=120000", "-Wl,--defsym=__stack_size=4K");
}

static void time_files_and_signals_work(void **state)
{
    (void)state;
    const char *source = "tests/soc/programs/system.c";
    struct outcome outcome = TRY_SIMULATE(PANEL, source, "-DENDING=abort()").outcome;
    assert_string_equal(outcome.out, "out err\nsignal 6\n");
    assert_contains(outcome.err, "aborted");
    assert_contains(TRY_SIMULATE(PANEL, source, "-DENDING=raise(SIGTERM)").outcome.err,
                    "status 143");
    SIMULATE(PANEL, source, "--fast", "-DENDING=return sleep(1) || time(NULL) != 1");
}

static void a_program_may_have_its_own_by_those_names(void **state)
{
    (void)state;
    SIMULATE(PANEL, program("#include <time.h>\nint read = 3; int sleep(int n) { return n; }"
                            "int gettimeofday(time_t *now) { *now = 5; return 0; }"
                            "int main(void) { return time(NULL) + read + sleep(1) != 9; }"));
}

static void atomics_hold_against_a_handler(void **state)
{
    (void)state;
    assert_string_equal(SIMULATE(PANEL, "tests/soc/programs/atomics.c").outcome.out, "checked\n");
}

static void fgets_alone_ends_a_line_at_cr(void **state)
{
    (void)state;
    const char *input = scratch_file("lines", "cr\rboth\r\nlf\n\r\ntoo long\r\na\r\n\r\n");
    struct outcome outcome = SHELL(600, "\"$1\" sim --panel " PANEL " \"$2\" <\"$3\"",
                                   lcdfb_command(), "tests/soc/programs/lines.c", input);
    assert_string_equal(outcome.out, "checked\n");
}

static const char *compiled_cplusplus(const char *source, const char *flag)
{
    const char *object = scratch_path("cplusplus.o");
    assert_succeeded(RUN(60, getenv("RISCV_CC"), "@sw/soc/gcc.flags", "@sw/soc/g++.flags", "-Wall",
                         "-Wextra", WERROR, "-fmax-errors=5", "-Isw/soc", "-Isw/include", flag,
                         "-c", source, "-o", object));
    return object;
}

static void cplusplus_has_constructors_virtual_calls_and_new(void **state)
{
    (void)state;
    const char *source = "tests/soc/programs/classes.cpp";
    assert_string_equal(SIMULATE(PANEL, compiled_cplusplus(source, "-O2")).outcome.out,
                        "0 alive\n");
    struct outcome outcome = TRY_SIMULATE(PANEL, compiled_cplusplus(source, "-DGREEDY")).outcome;
    assert_string_equal(outcome.out, "new: out of memory\n");
    assert_int_equal(outcome.status, 1);
}

/* Declaring a function again as C is an error if its header left it to C++. */
static void every_public_header_works_from_cplusplus(void **state)
{
    (void)state;
    const char *text = SHELL(60,
                             "headers=$(find sw/include sw/soc/soc.h -name '*.h' | sort); "
                             "for header in $headers; do echo \"#include \\\"$PWD/$header\\\"\"; "
                             "done | tee \"$1.c\"; "
                             "$RISCV_CC @sw/soc/gcc.flags -Isw/include -aux-info \"$1\" "
                             "-fsyntax-only \"$1.c\"; sed -n '/sw\\/\\(include\\|soc\\)/"
                             "s/.* extern [^(]*[ *]\\([a-z0-9_]*\\) (.*/"
                             "extern \"C\" decltype(\\1) \\1;/p' \"$1\"",
                             scratch_path("functions"))
                           .out;
    assert_contains(text, "decltype(lcdfb_init)");
    assert_contains(text, "decltype(soc_micros)");
    compiled_cplusplus(scratch_file("headers.cpp", text), "-std=gnu++11");
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flags_allow_csrs_and_pick_the_rv32i_libraries),
        cmocka_unit_test(errno_thread_locals_and_heap_have_their_own_places),
        cmocka_unit_test(memory_functions_are_exact_at_every_alignment),
        cmocka_unit_test(stores_before_and_in_an_endless_loop_reach_the_glass),
        cmocka_unit_test(every_trap_gives_its_cause),
        cmocka_unit_test(stack_overflow_is_caught),
        cmocka_unit_test(program_too_large_is_told_by_how_much_and_what_to_try),
        cmocka_unit_test(time_files_and_signals_work),
        cmocka_unit_test(a_program_may_have_its_own_by_those_names),
        cmocka_unit_test(atomics_hold_against_a_handler),
        cmocka_unit_test(fgets_alone_ends_a_line_at_cr),
        cmocka_unit_test(cplusplus_has_constructors_virtual_calls_and_new),
        cmocka_unit_test(every_public_header_works_from_cplusplus),
    };
    cmocka_set_test_filter(argc > 1 ? argv[1] : "*");
    return cmocka_run_group_tests(tests, NULL, NULL);
}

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

static void program_too_large_for_the_ram_does_not_link(void **state)
{
    (void)state;
    assert_fails("static volatile char huge[120000]; huge[0] = 1", "does not fit");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flags_allow_csrs_and_pick_the_rv32i_libraries),
        cmocka_unit_test(errno_thread_locals_and_heap_have_their_own_places),
        cmocka_unit_test(memory_functions_are_exact_at_every_alignment),
        cmocka_unit_test(stores_before_and_in_an_endless_loop_reach_the_glass),
        cmocka_unit_test(every_trap_gives_its_cause),
        cmocka_unit_test(stack_overflow_is_caught),
        cmocka_unit_test(program_too_large_for_the_ram_does_not_link),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

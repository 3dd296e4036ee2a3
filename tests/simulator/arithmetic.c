/* The run-time's products against the host's, on either CPU; and which programs each CPU takes. */
#include "check.h"
#include "modes.h"
#include "programs/products.h"
#include "simulate.h"

#define PANEL "fdcg12864b"

static void assert_products(int pairs, const char *mode, const char *option)
{
    struct checksums sums = products(pairs);
    struct simulation run = SIMULATE(PANEL, "tests/simulator/programs/products.c",
                                     format("-DPAIRS=%d", pairs), mode, option);
    assert_string_equal(run.outcome.out,
                        format("%x %x %x\n", sums.of_32_bits, sums.of_64_bits, sums.of_floats));
}

static void products_are_right_while_a_handler_multiplies(void **state)
{
    (void)state;
    assert_products(1000, EXACT, NULL);
    assert_products(20000, FAST, NULL);
    assert_products(1000, EXACT, FAST_CPU);
    assert_products(1000, FAST, FAST_CPU);
}

static void products_are_right_on_a_bitstream_with_no_multiplier(void **state)
{
    (void)state;
    assert_products(1000, FAST, "-DOLD_BITSTREAM");
}

static void a_program_may_have_its_own_mulsi3(void **state)
{
    (void)state;
    SIMULATE(PANEL,
             program("unsigned __mulsi3(unsigned a, unsigned b) { return a + b; }\n"
                     "volatile int three = 3;\n"
                     "volatile float half = 0.5f;\n"
                     "int main(void) { return three * three != 6 || half * half != 0.25f; }"));
}

/* libgcc's product of doubles keeps values in registers that a C function may change. */
static void libgcc_can_call_the_multiplier(void **state)
{
    (void)state;
    SIMULATE(PANEL,
             program("volatile double a = 1.1, b = -3.7;\n"
                     "int main(void) { return a * b != 1.1 * -3.7 || a / b != 1.1 / -3.7; }"));
}

static const char *compiled(const char *cpu, const char *text)
{
    const char *path = scratch_path("program.elf");
    assert_succeeded(RUN(120, lcdfb_command(), "compile", "--cpu", cpu, program(text), "-o", path));
    return path;
}

/* The library divides by these calls, whichever the CPU. */
static void the_fast_cpu_answers_the_librarys_calls(void **state)
{
    (void)state;
    SIMULATE(
        PANEL, FAST_CPU,
        program("int __mulsi3(int, int), __divsi3(int, int), __modsi3(int, int);\n"
                "int __udivsi3(int, int), __umodsi3(int, int);\n"
                "long long __muldi3(long long, long long);\n"
                "int main(void) { return __mulsi3(-7, 3) != -21 || __divsi3(-7, 2) != -3 ||"
                "__modsi3(-7, 2) != -1 || __udivsi3(-7, 2) != 0x7FFFFFFC ||"
                "__umodsi3(-7, 2) != 1 || __muldi3(-0x123456789, -0x1111) != 0x136AF37BF919; }"));
}

static void a_program_for_the_fast_cpu_runs_only_there(void **state)
{
    (void)state;
    const char *elf = compiled("fast", "int main(void) { puts(\"ran\"); }");
    assert_refused(TRY_SIMULATE(PANEL, elf).outcome, "is built for the fast CPU");
    assert_refused(TRY_SIMULATE(PANEL, elf, FAST).outcome, "add --cpu fast");
    assert_string_equal(SIMULATE(PANEL, elf, FAST_CPU).outcome.out, "ran\n");
    assert_refused(TRY_SIMULATE(PANEL, elf, "--cpu=large").outcome, "choose small or fast");
}

static void a_program_for_the_small_cpu_runs_on_the_fast_one(void **state)
{
    (void)state;
    SIMULATE(PANEL, FAST_CPU,
             compiled("small", "volatile int n = -6; int main(void) { return n * n - 36; }"));
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(products_are_right_while_a_handler_multiplies),
        cmocka_unit_test(products_are_right_on_a_bitstream_with_no_multiplier),
        cmocka_unit_test(a_program_may_have_its_own_mulsi3),
        cmocka_unit_test(libgcc_can_call_the_multiplier),
        cmocka_unit_test(the_fast_cpu_answers_the_librarys_calls),
        cmocka_unit_test(a_program_for_the_fast_cpu_runs_only_there),
        cmocka_unit_test(a_program_for_the_small_cpu_runs_on_the_fast_one),
    };
    cmocka_set_test_filter(argc > 1 ? argv[1] : "*");
    return cmocka_run_group_tests(tests, NULL, NULL);
}

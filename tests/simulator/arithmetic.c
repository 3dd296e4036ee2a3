/* The run-time's products, by the SoC's multiplier and without it, against the host's. */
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(products_are_right_while_a_handler_multiplies),
        cmocka_unit_test(products_are_right_on_a_bitstream_with_no_multiplier),
        cmocka_unit_test(a_program_may_have_its_own_mulsi3),
        cmocka_unit_test(libgcc_can_call_the_multiplier),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

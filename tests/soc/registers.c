/* What comes from rtl/soc/registers/registers.def is fresh, and the released part stays put. */
#include "../../sw/soc/runtime/machine.h"
#include "check.h"
#include "process.h"

static void generated_files_are_not_stale(void **state)
{
    (void)state;
    static const char *const outputs[][2] = {{"verilog", "rtl/soc/soc_registers.vh"},
                                             {"c", "sw/soc/runtime/registers.h"},
                                             {"markdown", "docs/soc-registers.md"}};
    for (size_t i = 0; i < COUNT(outputs); i++)
        assert_string_equal(RUN(10, build_path("registers/generate-soc"), outputs[i][0]).out,
                            read_file(outputs[i][1], NULL));
}

#define AT(name) offsetof(struct io_registers, name)

static void the_first_sixteen_keep_their_addresses(void **state)
{
    (void)state;
    static const size_t in_order[] = {
        AT(status),   AT(uart),          AT(led),          AT(cycles),
        AT(alarm),    AT(flash),         AT(flash_select), AT(wild),
        AT(clock_hz), AT(clocks_per_us), AT(memory_bytes), AT(program_offset),
        AT(exit),     AT(trap_pc),       AT(trap_value),   AT(trap)};
    for (size_t i = 0; i < COUNT(in_order); i++)
        assert_int_equal(in_order[i], 4 * i);
    assert_true(CAN_SEND == 1 && HAS_RECEIVED == 2 && FLASH_READY == 4 && KNOCKED == 8);
    assert_true(IRQ_LCD0 == 0 && IRQ_TIMER == 3 && IRQ_WILD == 4);
    assert_int_equal(AT(i2c), IO_I2C);
}

static struct outcome generate_with(const char *rows)
{
    return SHELL(60,
                 "cp rtl/soc/registers/* \"$1\"; echo \"$2\" >\"$1/registers.def\"; "
                 "cc \"$1/generate.c\" -o \"$1/generate\"; \"$1/generate\" c",
                 scratch_path(""), format("REGISTER(OLD, 0x40, \"read\", \"\") %s", rows));
}

static void a_new_register_must_have_a_place_of_its_own(void **state)
{
    (void)state;
    assert_contains(generate_with("REGISTER(NEW, 0xFC, \"read\", \"\")").out, "uint32_t new;");
    assert_refused(generate_with("REGISTER(NEW, 0x40, \"read\", \"\")"), "NEW is out of order");
    assert_refused(generate_with("REGISTER(NEW, 0x100, \"read\", \"\")"), "NEW is out of order");
    assert_refused(generate_with("REGISTER(NEW, 0xFC, \"read\", \"\") FIELD(A, 0, 4, \"\") "
                                 "FIELD(B, 3, 1, \"\")"),
                   "B is out of order");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(generated_files_are_not_stale),
        cmocka_unit_test(the_first_sixteen_keep_their_addresses),
        cmocka_unit_test(a_new_register_must_have_a_place_of_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

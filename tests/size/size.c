/* A program holds only what it calls, and only what its panel needs. */
#include <lcdsim.h>
#include <string.h>

#include "check.h"
#include "simulate.h"

#define KS0108  "fdcg12864b"
#define HD44780 "fdcc1602g"
#define T6963C  "fecg240128a"
#define PRINT   "tests/size/programs/print.c"

/* What `lcdfb bitstream` passes for a ULX3S 12F with one panel. */
#define FOR_12F "-Wl,--defsym=__memory_size=44K"

#define ELF          scratch_path("a.elf")
#define COMPILE(...) RUN(300, lcdfb_command(), "compile", "-o", ELF, __VA_ARGS__)

static const char *const panels[] = {KS0108, HD44780, T6963C};

/* A stack that had to be made smaller would bring a warning. */
static void assert_fits(struct outcome outcome)
{
    assert_succeeded(outcome);
    assert_string_equal(outcome.err, "");
}

/* An empty panel stands for any. */
static int size_of(const char *source, const char *panel)
{
    assert_fits(COMPILE(source, format("--panel=%s", panel)));
    return atoi(SHELL(10, "size \"$1\" | awk 'NR == 2 { print $4 }'", ELF).out);
}

static void printing_and_hello_keep_their_sizes_on_each_controller(void **state)
{
    (void)state;
    unsigned seen = 0;
    for (const struct lcdsim_module *module = lcdsim_modules; module->name; module++) {
        if (seen & 1u << module->controller)
            continue;
        seen |= 1u << module->controller;
        assert_in_range(size_of(PRINT, module->name), 10000, 25000);
        assert_in_range(size_of("sw/examples/hello.c", module->name), 10000, 50000);
    }
    assert_in_range(size_of(PRINT, ""), 10000, 36000);
}

static void the_serial_display_fits_a_12f(void **state)
{
    (void)state;
    for (size_t i = 0; i < COUNT(panels); i++)
        assert_fits(COMPILE("--app=serial-display", "--panel", panels[i], FOR_12F));
}

#define EXAMPLE(name) "sw/examples/" name ".c"
#define MENU          "tests/size/programs/menu.c"
#define ANIMATION     "tests/size/programs/animation.c"

/* With the sizes that it gave them. hello.c has a lower limit above. */
static void examples_are_no_larger_than_with_the_first_release(void **state)
{
    (void)state;
    static const struct {
        const char *source, *panel;
        int bytes;
    } examples[] = {
        {ANIMATION, KS0108, 33472},
        {ANIMATION, T6963C, 33472},
        {EXAMPLE("chart"), KS0108, 42920},
        {EXAMPLE("chart"), T6963C, 42920},
        {EXAMPLE("console"), KS0108, 42620},
        {EXAMPLE("console"), HD44780, 42620},
        {EXAMPLE("hd44780"), HD44780, 27248},
        {EXAMPLE("health"), KS0108, 43336},
        {MENU, KS0108, 30160},
        {MENU, T6963C, 30160},
        {EXAMPLE("t6963c"), T6963C, 34672},
    };
    for (size_t i = 0; i < COUNT(examples); i++)
        assert_in_range(size_of(examples[i].source, examples[i].panel), 1, examples[i].bytes);
}

/* The first release made it 22,032 bytes. Its font has since gained Greek and more Latin. */
static void the_ks0108_example_grows_no_further(void **state)
{
    (void)state;
    assert_in_range(size_of(EXAMPLE("ks0108"), "lg12864b"), 1, 22800);
}

static void the_first_menu_fits_a_12f_beside_a_stack_of_12_kib(void **state)
{
    (void)state;
    assert_fits(COMPILE(MENU, "--panel=fb12864gl", FOR_12F, "-Wl,--defsym=__stack_size=12K"));
}

/* It prints, beside an array, a local array and a block of the heap of these sizes in KiB. */
static void assert_has_room(int array, int local, int heap, const char *flag)
{
    const char *source =
        program(format("#include <stdlib.h>\n"
                       "volatile char array[%d * 1024 + 1];\n"
                       "int main(void) { struct lcdfb lcd; volatile char local[%d * 1024 + 1];\n"
                       "local[0] = array[0]; char *volatile block = malloc(%d * 1024 + 1);\n"
                       "lcdfb_init(&lcd, SOC_LCD0); lcdfb_print(&lcd, 0, 0, \"Room\");\n"
                       "return !block + lcdfb_sync(&lcd) + local[0]; }",
                       array, local, heap));
    struct simulation run = SIMULATE(KS0108, source, flag, "--fast");
    assert_null(strstr(run.outcome.err, "too large"));
    assert_true(count_dots(run.dots) > 40);
}

static void the_ram_that_the_first_release_left_is_still_there(void **state)
{
    (void)state;
    assert_has_room(0, 0, 80, "-O2");
    assert_has_room(86, 10, 0, "-O2");
    assert_has_room(96, 0, 0, "-Wl,--defsym=__stack_size=4K");
}

static void a_program_for_one_panel_finds_no_core_of_another(void **state)
{
    (void)state;
    const char *source = program("int main(void) { struct lcdfb lcd;\n"
                                 "putchar('0' + lcdfb_open(&lcd, SOC_LCD0)); return 0; }");
    assert_fits(COMPILE(source, "--panel", T6963C "+" KS0108));
    assert_string_equal(SIMULATE(KS0108, ELF, "--fast").outcome.out, "0");
    assert_string_equal(SIMULATE(T6963C, ELF, "--fast").outcome.out, "0");
    assert_string_equal(SIMULATE(HD44780, ELF, "--fast").outcome.out, "1");
    assert_refused(COMPILE(source, "--panel", "oled"), "unknown panel 'oled'");
}

static void text_in_a_kind_of_plane_that_was_left_out_is_unsupported(void **state)
{
    (void)state;
    const char *source =
        program("static void try(struct lcdfb *lcd) { struct lcdfb_console console;\n"
                "    printf(\"%d\", lcdfb_print(lcd, 0, 0, \"a\")); printf(\"%d\", "
                "lcdfb_print(lcd, 0, 0, \"ä\"));\n"
                "    printf(\"%d\", lcdfb_bar(lcd, 0, 0, 1, 0, 1)); printf(\"%d \", "
                "lcdfb_console_init(&console, lcd)); }\n"
                "int main(void) { static uint8_t bytes[8];\n"
                "try(&(struct lcdfb){.canvas = {bytes, 8, 8, 1}});\n"
                "try(&(struct lcdfb){.text = {bytes, 8, 1, 8, .rom = LCDFB_ROM_T6963C, "
                ".glyph_height = 8, .glyph_width = 6}}); }");
    assert_string_equal(SIMULATE(KS0108, source, "--fast").outcome.out, "0000 0666 ");
    assert_string_equal(SIMULATE(T6963C, source, "--fast").outcome.out, "0006 0000 ");
    assert_fits(COMPILE(source));
    assert_string_equal(SIMULATE(HD44780, ELF, "--fast").outcome.out, "0000 0000 ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(printing_and_hello_keep_their_sizes_on_each_controller),
        cmocka_unit_test(the_serial_display_fits_a_12f),
        cmocka_unit_test(examples_are_no_larger_than_with_the_first_release),
        cmocka_unit_test(the_ks0108_example_grows_no_further),
        cmocka_unit_test(the_first_menu_fits_a_12f_beside_a_stack_of_12_kib),
        cmocka_unit_test(the_ram_that_the_first_release_left_is_still_there),
        cmocka_unit_test(a_program_for_one_panel_finds_no_core_of_another),
        cmocka_unit_test(text_in_a_kind_of_plane_that_was_left_out_is_unsupported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

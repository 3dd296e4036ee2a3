/* What holds between the library and a program's own objects. */
#include <stdio.h>
#include <string.h>

#include "check.h"
#include "simulate.h"

#define PANEL "fdcg12864b"

#define COMPILE(...) RUN(300, lcdfb_command(), "compile", "-o", scratch_path("a.elf"), __VA_ARGS__)

/* Each struct of the public headers, and its bytes on the SoC. */
static const char *const sizes[] = {
    "lcdfb 648",         "lcdfb_animation 16",  "lcdfb_bitmap 24",    "lcdfb_canvas 36",
    "lcdfb_console 100", "lcdfb_counts 2",      "lcdfb_diagnosis 87", "lcdfb_escape 34",
    "lcdfb_font 28",     "lcdfb_font_range 12", "lcdfb_glyph 8",      "lcdfb_item 48",
    "lcdfb_menu 104",    "lcdfb_menu_level 20", "lcdfb_point 8",      "lcdfb_t6963c_map 12",
    "lcdfb_text 568",    "soc_i2c 12",
};

static void no_struct_changes_its_size_unnoticed(void **state)
{
    (void)state;
    struct outcome found =
        SHELL(60,
              "{ echo '#include <lcdfb.h>'; echo '#include <soc.h>'; "
              "sed -n 's/^ *struct \\([a-z0-9_]*\\) {.*/struct \\1 \\1_;/p' sw/include/lcdfb/*.h "
              "sw/soc/soc.h; } >\"$1.c\"; "
              "$RISCV_CC @sw/soc/gcc.flags -Isw/include -Isw/soc -S -o - \"$1.c\" | "
              "sed -n 's/^\\t.size\\t\\(.*\\)_,/\\1/p'",
              scratch_path("structs"));
    assert_succeeded(found);
    size_t count = 0;
    for (char *line = strtok((char *)found.out, "\n"); line; line = strtok(NULL, "\n"), count++) {
        size_t i = 0;
        while (i < COUNT(sizes) && strcmp(sizes[i], line) != 0)
            i++;
        if (i == COUNT(sizes))
            fail_msg("the list lacks \"%s\". If a release had that struct with another size, do "
                     "as <lcdfb/abi.h> says first",
                     line);
    }
    assert_int_equal(count, COUNT(sizes));
}

/* Both releases' headers declare these under their plain names. */
static void an_object_from_older_headers_is_told_to_recompile(void **state)
{
    (void)state;
    static const char *const calls[] = {"lcdfb_init",         "lcdfb_open",
                                        "lcdfb_self_test",    "lcdfb_text_frame_init",
                                        "lcdfb_console_init", "lcdfb_console_init_box"};
    const char *modern = program("int old(void); int main(void) { static struct lcdfb lcd;\n"
                                 "return lcdfb_init(&lcd, SOC_LCD0) + old(); }");
    for (size_t i = 0; i < COUNT(calls); i++) {
        const char *old = scratch_file(
            "old.c", format("int %s(void); int old(void) { return %s(); }", calls[i], calls[i]));
        struct outcome outcome = COMPILE(modern, old);
        assert_int_equal(outcome.status, 1);
        assert_contains(outcome.err, "recompile it");
    }
}

static void all_that_the_run_time_defines_for_the_c_library_is_weak(void **state)
{
    (void)state;
    struct outcome strong =
        SHELL(60,
              "\"$($RISCV_CC -print-prog-name=nm)\" -g --defined-only \"$@\" | "
              "awk 'NF == 3 && $2 !~ /[VW]/ && $3 !~ /^(_*soc|lcdfb)_/ { print $3 }'",
              build_path("lib/lcdfb/libsoc.a"), build_path("lib/lcdfb/liblcdfb.a"));
    assert_string_equal(strong.out, "_start\n");
}

static void a_program_may_send_stdout_to_the_glass(void **state)
{
    (void)state;
    const char *source =
        program("static struct lcdfb lcd; static int column;\n"
                "static int show(char byte, FILE *file) {\n"
                "    lcdfb_write(&lcd, column++, 0, &byte, 1); return byte; }\n"
                "static FILE glass = FDEV_SETUP_STREAM(show, NULL, NULL, _FDEV_SETUP_WRITE);\n"
                "FILE *const stdout = &glass;\n"
                "int main(void) { lcdfb_init(&lcd, SOC_LCD0); printf(\"Pump %d\", 7);\n"
                "    fputs(\"on the UART\", stderr); return lcdfb_sync(&lcd); }");
    struct simulation run = SIMULATE("fdcc1602g", source, "--fast");
    assert_contains(run.cells, "Pump 7 ");
    assert_string_equal(run.outcome.out, "on the UART");
}

/* Each of these shares its file in the run-time with one that the program leaves alone. */
static void a_program_may_have_its_own_heap_and_memcpy(void **state)
{
    (void)state;
    const char *source = program(
        "#include <stdlib.h>\n"
        "static _Alignas(16) char heap[256]; static int used, copies;\n"
        "void *sbrk(ptrdiff_t more) { used += more; return heap + used - more; }\n"
        "void *memcpy(void *to, const void *from, size_t size) {\n"
        "    copies++; return memmove(to, from, size); }\n"
        "int main(void) { char *block = malloc(8); memcpy(block, \"own\", 4); puts(block);\n"
        "    return block < heap || block >= heap + used || copies != 1; }");
    assert_string_equal(SIMULATE(PANEL, source, "-fno-builtin", "--fast").outcome.out, "own\n");
}

static void the_small_librarys_names_are_still_accepted(void **state)
{
    (void)state;
    assert_succeeded(
        COMPILE("sw/examples/hello.c", "-DLCDFB_SMALL", build_path("lib/lcdfb/liblcdfb-small.a")));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_struct_changes_its_size_unnoticed),
        cmocka_unit_test(an_object_from_older_headers_is_told_to_recompile),
        cmocka_unit_test(all_that_the_run_time_defines_for_the_c_library_is_weak),
        cmocka_unit_test(a_program_may_send_stdout_to_the_glass),
        cmocka_unit_test(a_program_may_have_its_own_heap_and_memcpy),
        cmocka_unit_test(the_small_librarys_names_are_still_accepted),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* The command line: the forms that a program takes, and the mistakes that are refused. */
#include <string.h>
#include <unistd.h>

#include "check.h"
#include "simulate.h"

#define PANEL      "fdcg12864b"
#define LCDFB(...) RUN(300, lcdfb_command(), __VA_ARGS__)
#define SIM(...)   LCDFB("sim", "--panel", PANEL, __VA_ARGS__)

static const char *hello(void)
{
    return program("int main(void) { puts(\"hello\"); }");
}

static void help_and_version_go_to_stdout(void **state)
{
    (void)state;
    assert_string_equal(LCDFB("--version").out, "lcdfb " VERSION "\n");
    struct outcome help = LCDFB("--help");
    assert_succeeded(help);
    int commands = 0;
    for (const char *line = help.out; (line = strstr(line, "\n  ")); line++) {
        const char *name = format("%.*s", (int)strcspn(line + 3, " "), line + 3);
        if (*name == '-')
            continue;
        struct outcome own = LCDFB(name, "--help");
        assert_succeeded(own);
        assert_contains(own.out, format("Usage: lcdfb %s", name));
        commands++;
    }
    assert_true(commands >= 9);
}

static void mistaken_options_are_refused(void **state)
{
    (void)state;
    static const char *const cases[][3] = {
        {"--panel", "lcd9000", "unknown panel 'lcd9000'"},
        {"--bus", "4", "BUS=4 is not possible"},
        {"--shoot", "a.png", "unknown option '--shoot'"},
        {"-shot", "a.png", "the option is --shot"},
        {"--run-for", "12", "--run-for"},
        {"--time-limit", "soon", "--time-limit"},
        {"--corner", "medium", "medium"},
        {"--fault", "meteor@1ms", "meteor"},
        {"--seed", "x", "seed"},
        {"--clk-hz", "24MHz", "whole number of hertz"},
        {"--shot", "a.jpg", "a.jpg"},
        {"--shot", "no/such/folder/a.png", "no/such/folder/a.png"},
        {"--record", "a.mp4", "writes a .gif"},
        {"--record", "no/such/folder/a.gif", "cannot write no/such/folder/a.gif"},
        {"--wave", "a.txt", "writes a .fst or a .vcd"},
        {"--fast", "--wave=a.vcd", "--wave needs the whole SoC"},
        {"--fast", "--overhead", "--overhead needs the whole SoC"},
        {"--update-shots", NULL, "needs --script"},
        {"--sensor", "3,3", "two pins from 0 to 15"},
        {"--encoder", "2,16", "two pins from 0 to 15"},
        {"--profile", "app.c", "looks like a source"},
        {"--flash", "app.c", "looks like a source"},
        {"--record-pins", "a.txt", "writes a .vcd"},
        {"--pty", "Makefile", "will not replace it"},
        {"--gdb", "65536", "--gdb"},
        {"--live", NULL, "needs a terminal"},
        {"--run-for", NULL, "--run-for needs a value"},
    };
    const char *source = hello();
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct outcome outcome = SIM(source, cases[i][0], cases[i][1]);
        assert_refused(outcome, cases[i][2]);
        assert_string_equal(outcome.out, "");
    }
    assert_refused(LCDFB("sim", source), "no panel given");
    assert_refused(LCDFB("simulate"), "there is no command 'simulate'");
}

static void a_missing_program_is_named(void **state)
{
    (void)state;
    assert_refused(LCDFB("sim", "--panel", PANEL), "no program");
    assert_refused(SIM("absent.c"), "cannot read the program absent.c");
    assert_refused(SIM("absent.elf"), "cannot read the program absent.elf");
    assert_refused(SIM("tests"), "tests");
}

static void a_broken_program_gets_the_compilers_message(void **state)
{
    (void)state;
    static const char *const cases[][2] = {
        {"int main(void) { return x; }", ".c:1:25: error"},
        {"int main(void) { return lcdfb_flush(); }", "lcdfb_flush"},
        {"int mian(void) { return 0; }", "main"},
        {"char big[1 << 20]; int main(void) { return puts(big); }", "RAM"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct outcome outcome = SIM(program(cases[i][0]));
        assert_int_equal(outcome.status, 1);
        assert_contains(outcome.err, cases[i][1]);
        assert_string_equal(outcome.out, "");
    }
}

static void several_sources_and_flags_with_odd_names(void **state)
{
    (void)state;
    const char *folder = "my $HOME's `files`; é";
    assert_succeeded(RUN(10, "mkdir", scratch_path(folder)));
    scratch_file(format("%s/sum.h", folder), "int sum(int a);\n");
    const char *sum =
        scratch_file(format("%s/a sum.c", folder), "int sum(int a) { return a + B; }");
    const char *source = program("#include <sum.h>\nint main(void) { printf(FORM, sum(2)); }");
    struct outcome outcome =
        SIM(source, "-I", scratch_path(folder), sum, "-DB=40", "--", "-Os", "-DFORM=\"is %d\"");
    assert_succeeded(outcome);
    assert_string_equal(outcome.out, "is 42");
}

static void the_c_library_has_floats_and_a_heap(void **state)
{
    (void)state;
    const char *source = program("#include <math.h>\n#include <stdlib.h>\nint main(void) {"
                                 "volatile float *x = malloc(4); *x = 2;"
                                 "printf(\"%.3f\", sqrtf(*x)); }");
    assert_string_equal(SIM(source).out, "1.414");
}

static void c_and_cpp_make_one_program(void **state)
{
    (void)state;
    const char *cpp = scratch_file(
        "shape.cpp", "#include <lcdfb.h>\n#include <stdio.h>\n"
                     "struct shape { virtual int sides() = 0; virtual ~shape() {} };\n"
                     "struct square : shape { int sides() override { return N; } };\n"
                     "static shape *made = new square;\n"
                     "namespace deep { [[gnu::noipa]] int peek(int *p) {\nreturn *p; } }\n"
                     "extern \"C\" int sides() { int n = made->sides(); delete made;\n"
                     "return n ? n : deep::peek(nullptr); }\n");
    const char *c = program("int sides(void); int main(void) { printf(\"%d\", sides()); }");
    struct outcome outcome = SIM(c, cpp, "-D", "N=4", "-std=c11", "-std=c++17", "-Werror");
    assert_string_equal(outcome.err, "");
    assert_string_equal(outcome.out, "4");
    assert_refused(SIM(c, cpp, "-DN=0"), format("in deep::peek(int*) at %s:7", cpp));
    assert_contains(SIM(c, cpp).err, "shape.cpp:4");
}

static void a_program_that_is_a_little_too_large_gets_a_smaller_stack(void **state)
{
    (void)state;
    const char *source = program("char big[KIB << 10]; int main(void) { return puts(big) < 0; }");
    struct outcome outcome = SIM(source, "-DKIB=114", "--fast");
    assert_succeeded(outcome);
    assert_contains(outcome.err, "too large for a stack of 16384");
    assert_contains(SIM(source, "-DKIB=114", "-Wl,--defsym=__stack_size=16K").err, "overflowed by");
    assert_contains(SIM(source, "-DKIB=125").err, "overflowed by");
}

static void an_app_takes_the_place_of_a_program(void **state)
{
    (void)state;
    assert_refused(SIM("--app", "../examples"), "there is no app '../examples'; there is serial");
    assert_refused(SIM("--app", "serial-display", hello()), "takes the place of a program");
    assert_refused(SIM(hello(), "--app", "serial-display"), "takes the place of a program");
    assert_succeeded(RUN(600, "make", "-s", "BUILD=" BUILD, "VENV=" VENV, "sim", "PANEL=" PANEL,
                         "APP=serial-display", "SIM_ARGS=--fast --run-for 1ms"));
}

static void a_ready_elf_runs(void **state)
{
    (void)state;
    const char *elf = scratch_path("ready made.elf");
    assert_succeeded(LCDFB("compile", hello(), "-o", elf));
    assert_string_equal(SIM(elf).out, "hello\n");
    assert_refused(SIM(elf, "-DX"), "cannot be combined");
}

static void a_wrong_or_damaged_elf_is_refused(void **state)
{
    (void)state;
    const char *elf = scratch_path("bad.elf");
    assert_succeeded(LCDFB("compile", hello(), "-o", elf));
    write_file(elf, read_file(elf, NULL), 200);
    assert_refused(SIM(elf), "cut short");
    assert_refused(SIM(lcdfb_command()), "not a 32-bit RISC-V program");
    assert_refused(SIM("Makefile"), "neither a C source (.c) nor an ELF");
    assert_refused(SIM(hello(), "-march=rv32ic"), "compressed instructions");
}

static void a_failed_compile_keeps_the_old_output(void **state)
{
    (void)state;
    const char *elf = scratch_file("kept.elf", "old"), *source = hello();
    assert_int_equal(LCDFB("compile", program("oops"), "-o", elf).status, 1);
    assert_string_equal(read_file(elf, NULL), "old");
    assert_refused(LCDFB("compile", source, "-o", source), "will not be overwritten");
}

/* More than the SoC's queue holds, to a program that starts reading late. */
static void stdin_reaches_the_uart_whole(void **state)
{
    (void)state;
    char keys[1001] = "";
    for (size_t i = 0; i + 1 < sizeof keys; i++)
        keys[i] = (char)(32 + i * 7 % 224);
    const char *source = program("int main(void) { soc_delay_us(6000);"
                                 "for (int i = 0; i < 1000; i++) putchar(getchar()); }");
    struct outcome outcome = SHELL(120, "\"$1\" sim --panel " PANEL " \"$2\" <\"$3\"",
                                   lcdfb_command(), source, scratch_file("keys", keys));
    assert_succeeded(outcome);
    assert_string_equal(outcome.out, keys);
}

#define MAKE(...) RUN(600, "make", "-s", "BUILD=" BUILD, "VENV=" VENV, __VA_ARGS__)

static void make_sim_keeps_names_as_text_and_stdout_clean(void **state)
{
    (void)state;
    const char *source = scratch_file("it's $(error no) `a` \"b\" #1.c", read_file(hello(), NULL));
    const char *shot = scratch_path("by make.txt");
    struct outcome outcome = MAKE("sim", "PANEL=fdcc1602g", format("APP=%s", source),
                                  format("SIM_ARGS=--shot '%s' --corner slow", shot));
    assert_succeeded(outcome);
    assert_string_equal(outcome.out, "hello\n");
    assert_int_equal(access(shot, R_OK), 0);
    assert_contains(MAKE("sim", "PANEL=fdcc1602g", "APP=~/none.c", "HOME=/home/me").err,
                    "/home/me/none.c");
}

static void make_sim_passes_on_the_wiring_and_the_failure(void **state)
{
    (void)state;
    struct outcome outcome = MAKE("sim", "PANEL=" PANEL, "BUS=4", format("APP=%s", hello()));
    assert_int_not_equal(outcome.status, 0);
    assert_contains(outcome.err, "BUS=4 is not possible");
    assert_contains(MAKE("sim", "PANEL=" PANEL).err, "APP=FILE");
}

/* Their licences do not allow it: see docs/licences.md. */
static void unicorn_and_openssl_are_never_in_one_program(void **state)
{
    (void)state;
    const char *command = RUN(60, "ldd", lcdfb_command()).out;
    const char *fast = RUN(60, "ldd", build_path("lib/lcdfb/lcdfb-fast")).out;
    assert_contains(command, "libzip");
    assert_null(strstr(command, "libunicorn"));
    assert_contains(fast, "libunicorn");
    assert_null(strstr(fast, "libcrypto"));
    assert_null(strstr(fast, "libfreetype"));
    assert_string_equal(LCDFB("sim", "--fast", "--panel", PANEL, hello()).out, "hello\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(help_and_version_go_to_stdout),
        cmocka_unit_test(unicorn_and_openssl_are_never_in_one_program),
        cmocka_unit_test(mistaken_options_are_refused),
        cmocka_unit_test(a_missing_program_is_named),
        cmocka_unit_test(a_broken_program_gets_the_compilers_message),
        cmocka_unit_test(several_sources_and_flags_with_odd_names),
        cmocka_unit_test(the_c_library_has_floats_and_a_heap),
        cmocka_unit_test(c_and_cpp_make_one_program),
        cmocka_unit_test(a_program_that_is_a_little_too_large_gets_a_smaller_stack),
        cmocka_unit_test(an_app_takes_the_place_of_a_program),
        cmocka_unit_test(a_ready_elf_runs),
        cmocka_unit_test(a_wrong_or_damaged_elf_is_refused),
        cmocka_unit_test(a_failed_compile_keeps_the_old_output),
        cmocka_unit_test(stdin_reaches_the_uart_whole),
        cmocka_unit_test(make_sim_keeps_names_as_text_and_stdout_clean),
        cmocka_unit_test(make_sim_passes_on_the_wiring_and_the_failure),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

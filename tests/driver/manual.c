/* The examples in docs/driver.md, docs/healing.md and docs/models.md, taken from the pages. */
#include "manual.h"
#include "check.h"
#include "simulate.h"

static const char *main_of(const char *statements)
{
    return program(format("int main(void) {\n%s}\n", statements));
}

static void a_store_lights_its_dot(void **state)
{
    (void)state;
    const char *source =
        main_of(format("uintptr_t base = SOC_LCD0; int x = 70, y = 19;\n%sreturn lcdfb_sync(&lcd);",
                       example("docs/driver.md", "c", 0)));
    struct dots dots = SIMULATE("fdcg12864b", source, "--fast", WERROR).dots;
    assert_true(dot_at(dots, 70, 19));
    assert_int_equal(count_dots(dots), 1);
}

/* 0x3E turns the chip off, and bit 5 of the status says so. */
static void the_raw_path_turns_a_chip_off_until_it_ends(void **state)
{
    (void)state;
    const char *source =
        main_of(format("struct lcdfb lcd; lcdfb_init(&lcd, SOC_LCD0);\n"
                       "lcd.canvas.pixels[0] = 0x80;\n"
                       "%sprintf(\"%%x\", status & 0x20); return lcdfb_sync(&lcd);",
                       example("docs/driver.md", "c", 1)));
    struct simulation run = SIMULATE("fdcg12864b", source, "--fast", WERROR);
    assert_string_equal(run.outcome.out, "20");
    assert_true(dot_at(run.dots, 0, 0));
    assert_null(example("docs/driver.md", "c", 2));
}

static void the_self_test_names_a_bridge(void **state)
{
    (void)state;
    const char *source = main_of(format("struct lcdfb lcd; lcdfb_init(&lcd, SOC_LCD0);\n%s",
                                        example("docs/healing.md", "c", 0)));
    assert_string_equal(
        TRY_SIMULATE("fdcg12864b", source, "--fast", WERROR, "--miswire", "d2=bridge-d3")
            .outcome.out,
        "DB2 and DB3: bridged\n");
}

static void the_models_example_writes_a_shot(void **state)
{
    (void)state;
    const char *source = scratch_file(
        "model.c",
        format("#include <lcdsim.h>\n#include <stdio.h>\n"
               "#define pins lcdsim_idle_pins(&panel)\n"
               "int main(void) { lcdsim_time now = LCDSIM_MS;\n%s(void)db_in; return !ok; }\n",
               example("docs/models.md", "c", 0)));
    assert_succeeded(SHELL(60,
                           "cc -Wall ${WERROR:+-Werror} -Isim/include \"$1\" \"$2\" -lzip -lpng "
                           "-lz -lm -o \"$3/model\"\n"
                           "cd \"$3\"; ./model; test -s glass.png",
                           source, build_path("lib/liblcdsim.a"), scratch_path("")));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_store_lights_its_dot),
        cmocka_unit_test(the_raw_path_turns_a_chip_off_until_it_ends),
        cmocka_unit_test(the_self_test_names_a_bridge),
        cmocka_unit_test(the_models_example_writes_a_shot),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* Each release's programs print and draw what they did then. */
#include "check.h"
#include "kept.h"
#include "simulate.h"

static void assert_printed(struct simulation run, const char *expected)
{
    assert_string_equal(run.outcome.out, read_file(format("%s.out", expected), NULL));
}

static void assert_as_released(struct simulation run, const char *expected)
{
    assert_printed(run, expected);
    assert_dots_equal(run.dots, read_dots(format("%s.pbm", expected)));
}

static void shapes_fonts_and_converted_assets_keep_their_dots(void **state)
{
    (void)state;
    assert_as_released(SIMULATE("lg12864b", FIRST("programs/graphics.c"),
                                FIRST("programs/constants.c"), FIRST("assets/picture.c"),
                                FIRST("assets/font.c"), WERROR, "--expect",
                                FIRST("expected/graphics.png"), "--diff", scratch_path("diff.png")),
                       FIRST("expected/graphics"));
}

static void a_character_panel_shows_the_same(void **state)
{
    (void)state;
    assert_as_released(SIMULATE("fdcc1602g", FIRST("programs/characters.c"), WERROR, "--expect",
                                FIRST("expected/characters.txt"), "--diff",
                                scratch_path("diff.png")),
                       FIRST("expected/characters"));
}

static void text_over_graphics_shows_the_same(void **state)
{
    (void)state;
    assert_as_released(SIMULATE("fecg240128a", FIRST("programs/layers.c"), WERROR, "--expect",
                                FIRST("expected/layers.pbm"), "--diff", scratch_path("diff.png")),
                       FIRST("expected/layers"));
}

static void the_device_and_soc_calls_answer_the_same(void **state)
{
    (void)state;
    assert_as_released(SIMULATE("fdcc1602g", FIRST("programs/device.c"), WERROR),
                       FIRST("expected/device-fdcc1602g"));
}

/* An ELF holds its release's driver, so this checks the registers. */
static void the_released_elfs_run_on_each_controller(void **state)
{
    (void)state;
    static const char *const panels[] = {"fdcg12864b", "fdcc1602g", "fecg240128a"};
    for (size_t i = 0; i < COUNT(panels); i++) {
        assert_as_released(SIMULATE(panels[i], FIRST("built/device.elf")),
                           format(FIRST("expected/device-%s"), panels[i]));
        assert_as_released(SIMULATE(panels[i], SECOND("built/screen.elf")),
                           format(SECOND("expected/screen-%s"), panels[i]));
    }
}

#define SCREEN_ASSETS SECOND("assets/steps.c"), SECOND("assets/compact.c")

static void menus_frames_and_animations_show_the_same(void **state)
{
    (void)state;
    static const char *const panels[] = {"fdcg12864b", "fdcc1602g"};
    for (size_t i = 0; i < COUNT(panels); i++)
        assert_as_released(SIMULATE(panels[i], SECOND("programs/screen.c"), SCREEN_ASSETS,
                                    SECOND("programs/constants.c"), WERROR),
                           format(SECOND("expected/screen-%s"), panels[i]));
}

static void a_released_object_works_or_the_link_says_to_recompile(void **state)
{
    (void)state;
    struct simulation run = TRY_SIMULATE("fecg240128a", SECOND("built/screen.o"), SCREEN_ASSETS);
    if (run.outcome.status == 0)
        assert_as_released(run, SECOND("expected/screen-fecg240128a"));
    else
        assert_contains(run.outcome.err, "recompile");
}

static void a_program_that_filled_the_ram_still_fits(void **state)
{
    (void)state;
    assert_as_released(SIMULATE("fdcg12864b", SECOND("programs/room.c")), SECOND("expected/room"));
}

static void a_released_script_passes_with_its_shots(void **state)
{
    (void)state;
    assert_succeeded(RUN(10, "cp", "-R", SECOND("script"), scratch_path("script")));
    static const char *const programs[] = {SECOND("programs/inputs.c"), SECOND("built/inputs.elf")};
    for (size_t i = 0; i < COUNT(programs); i++)
        assert_as_released(
            SIMULATE("fdcc1602g", programs[i], "--script", scratch_path("script/inputs.script")),
            SECOND("expected/inputs"));
}

static void saved_settings_open_and_can_be_saved_again(void **state)
{
    (void)state;
    const char *flash = scratch_path("settings.flash");
    static const char *const programs[] = {SECOND("programs/settings.c"),
                                           SECOND("built/settings.elf")};
    for (size_t i = 0; i < COUNT(programs); i++) {
        assert_succeeded(
            SHELL(10, "gzip -dc \"$1\" >\"$2\"", SECOND("built/settings.flash.gz"), flash));
        assert_printed(SIMULATE("fdcc1602g", programs[i], "--fast", "--flash", flash),
                       SECOND("expected/settings"));
    }
}

static void a_released_user_module_answers(void **state)
{
    (void)state;
    assert_printed(SIMULATE("fdcc1602g", SECOND("programs/user.c"), "--fast", "--rtl",
                            SECOND("rtl/lcdfb_user.v")),
                   SECOND("expected/user"));
}

static void a_released_project_passes_its_test(void **state)
{
    assert_succeeded(SHELL(600,
                           "rm -rf \"$2\"; cp -R \"$1/project\" \"$2\"; "
                           "make -C \"$2\" LCDFB=\"$3\" test",
                           *state, scratch_path("project"), lcdfb_command()));
}

static void a_bench_on_the_models_sees_the_same(void **state)
{
    const char *release = *state;
    struct outcome bench =
        SHELL(120,
              "cc -std=c11 -Wall ${WERROR:+-Werror} -Isim/include \"$1\"/programs/model*.c \"$2\" "
              "-lpng -lm -o \"$3/models\"; cd \"$3\"; ./models",
              release, build_path("lib/liblcdsim.a"), scratch_path("."));
    assert_succeeded(bench);

    /* One result of 30fe014 is corrected: the 3.3 V module has times of its own, so its key cannot
       be the 5 V module's. */
    struct outcome expected = RUN(10, "sed", "/^fb12864gl /,/^WIDTH/s/-128x64$/&-mv3300/",
                                  format("%sexpected/models.out", release));
    assert_string_equal(bench.out, expected.out);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(shapes_fonts_and_converted_assets_keep_their_dots),
        cmocka_unit_test(a_character_panel_shows_the_same),
        cmocka_unit_test(text_over_graphics_shows_the_same),
        cmocka_unit_test(the_device_and_soc_calls_answer_the_same),
        cmocka_unit_test(the_released_elfs_run_on_each_controller),
        cmocka_unit_test(menus_frames_and_animations_show_the_same),
        cmocka_unit_test(a_released_object_works_or_the_link_says_to_recompile),
        cmocka_unit_test(a_program_that_filled_the_ram_still_fits),
        cmocka_unit_test(a_released_script_passes_with_its_shots),
        cmocka_unit_test(saved_settings_open_and_can_be_saved_again),
        cmocka_unit_test(a_released_user_module_answers),
        ON_EACH_RELEASE(a_released_project_passes_its_test),
        ON_EACH_RELEASE(a_bench_on_the_models_sees_the_same),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

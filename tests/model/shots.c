/* The glass in files, and the options that lead there. */
#include <png.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "bench.h"
#include "process.h"

static struct lcdsim_error error;

static const char *shot(const char *name)
{
    if (!lcdsim_write_shot(bench.model, scratch_path(name), &error))
        fail_msg("%s", error.text);
    return scratch_path(name);
}

static const char *file_of(const char *name, const char *text)
{
    write_file(scratch_path(name), text, strlen(text));
    return scratch_path(name);
}

static int pixels_of(const char *path, uint32_t colour)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    assert_true(png_image_begin_read_from_file(&image, path));
    image.format = PNG_FORMAT_RGB;
    uint8_t *rgb = malloc(PNG_IMAGE_SIZE(image));
    assert_true(png_image_finish_read(&image, NULL, rgb, 0, NULL));
    int count = 0;
    for (size_t i = 0; i < PNG_IMAGE_SIZE(image); i += 3)
        count += (uint32_t)(rgb[i] << 16 | rgb[i + 1] << 8 | rgb[i + 2]) == colour;
    free(rgb);
    return count;
}

static void a_pbm_is_binary_with_1_for_on(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    write_data(0x02);
    size_t size;
    const char *pbm = read_file(shot("a.PBM"), &size);
    char expected[10 + 1024] = "P4\n128 64\n";
    expected[10 + 16] = (char)0x80;
    assert_int_equal(size, sizeof expected);
    assert_memory_equal(pbm, expected, size);
}

static void a_png_draws_dots_and_icons_in_the_modules_colours(void **state)
{
    (void)state;
    start(PANEL("lg12864b"), CONFIG(0));
    uint32_t on = bench.panel.module->colours->dot_on;
    assert_int_equal(pixels_of(shot("a.png"), on), 0);
    write_data(0x03);
    assert_int_equal(pixels_of(shot("a.png"), on), 2 * 6 * 6);
    select_chips(CS2);
    command(0xbf);
    command(0x40 + 60);
    for (int icon = 0, before = 72; icon < 4; icon++) {
        write_data(0x80);
        int after = pixels_of(shot("a.png"), on);
        assert_true(after - before > 20 * 36);
        before = after;
    }
}

static bool shows(const char *path)
{
    struct lcdsim_shot *loaded = lcdsim_load_shot(&bench.panel, path, &error);
    assert_non_null(loaded);
    bool same = lcdsim_shows(bench.model, loaded);
    lcdsim_free_shot(loaded);
    return same;
}

static void every_module_matches_its_own_shots_and_no_others(void **state)
{
    (void)state;
    for (const struct lcdsim_module *module = lcdsim_modules; module->name; module++) {
        static const uint8_t on[] = {0, 0x3f, 0x0c, 0x9c, 0x0c, 0xaf, 0xaf, 0xaf};
        static const uint8_t off[] = {0, 0x3e, 0x08, 0x90, 0x08, 0xae, 0xae, 0xae};
        plug_in(PANEL(module->name), CONFIG(.start = LCDSIM_POWERED));
        if (module->controller >= LCDSIM_ST7565)
            initialise();
        if (module->controller == LCDSIM_KS0108)
            select_chips(CS1 | CS2 | CS3);
        command(on[module->controller]);
        write_text("Ag");
        const char *paths[] = {shot("b.png"), shot("b.pbm"),
                               shot(bench.panel.rows ? "b.txt" : "b.pbm")};
        for (size_t i = 0; i < COUNT(paths); i++)
            assert_true(lcdsim_expect(bench.model, paths[i], NULL, &error) && shows(paths[i]));
        command(off[module->controller]);
        for (size_t i = 0; i < COUNT(paths); i++) {
            assert_false(lcdsim_expect(bench.model, paths[i], NULL, &error));
            assert_contains(error.text, "the glass differs");
            assert_false(shows(paths[i]));
        }
    }
}

static void a_difference_is_counted_placed_and_drawn(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    write_data(0x04);
    const char *golden = shot("c.pbm"), *picture = scratch_path("c-diff.png");
    assert_true(lcdsim_expect(bench.model, golden, picture, &error));
    assert_int_not_equal(access(picture, F_OK), 0);
    command(0x40);
    write_data(0x18);
    assert_false(lcdsim_expect(bench.model, golden, picture, &error));
    assert_contains(error.text, "in 3 dots; the first, at x 0, y 2, should be on");
    assert_int_equal(pixels_of(picture, 0xff2020), 2 * 36);
    assert_int_equal(pixels_of(picture, 0xff9d00), 36);
}

static void expected_files_may_have_been_through_an_editor(void **state)
{
    (void)state;
    start(PANEL("hd44780-8x2"), CONFIG(0));
    write_text("5\xe4m");
    assert_string_equal(read_file(shot("d.txt"), NULL), "5μm     \n        \n");
    assert_true(lcdsim_expect(bench.model, file_of("d.txt", "\ufeff5μm\r\n"), NULL, &error));
    assert_false(lcdsim_expect(bench.model, file_of("d.txt", "5μm\r  x"), NULL, &error));
    assert_contains(error.text, "row 1, column 2");

    start(PANEL("fdcc1602g"), CONFIG(0));
    write_text("\xa8p\xb8\xb3"
               "e\xbf");
    assert_true(lcdsim_expect(bench.model, file_of("d.txt", "Привет"), NULL, &error));
    assert_false(lcdsim_expect(bench.model, file_of("d.txt", "Привот"), NULL, &error));

    start(PANEL("hd44780-8x2"), CONFIG(0));
    write_text("5\xe4m");
    const char *plain = "P1\r\n# a comment\r\n40 16\r\n";
    for (int i = 0; i < 40 * 16; i++)
        plain = format("%s%d%s", plain, dots_at(i % 40, i / 40, 1), i % 40 == 39 ? "\r\n" : "");
    assert_true(lcdsim_expect(bench.model, file_of("d.pbm", plain), NULL, &error));
}

static void a_file_that_is_no_shot_of_the_panel_is_refused(void **state)
{
    (void)state;
    start(PANEL("fdcg12864b"), CONFIG(0));
    static const char *const cases[][3] = {{"e.pbm", "P4\n128 64\nxx", "ends before its last row"},
                                           {"e.pbm", "P4\n8 1\nx", "it is 8x1 dots"},
                                           {"e.pbm", "P4\n99999999999 1\n", "size"},
                                           {"e.pbm", "P1 1 1 2", "neither 0 nor 1"},
                                           {"e.pbm", "", "not a PBM"},
                                           {"e.png", "text", "not a PNG"},
                                           {"e.txt", "", "no text cells"},
                                           {"e.jpg", "", "must end in"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_false(lcdsim_expect(bench.model, file_of(cases[i][0], cases[i][1]), NULL, &error));
        assert_contains(error.text, cases[i][2]);
    }
    const char *other = shot("e.png");
    start(PANEL("fb12864gl"), CONFIG(0));
    assert_false(lcdsim_expect(bench.model, other, NULL, &error));
    assert_contains(error.text, "not a picture that --shot made of this module");
}

static void bad_options_are_refused_before_a_run_and_lose_nothing(void **state)
{
    (void)state;
    const char *const cases[][3] = {{"corner", "warm", "unknown corner"},
                                    {"busy", "0", "above 0"},
                                    {"busy", "8", "--busy: '8' is not a time"},
                                    {"pins", scratch_path("app.c"), "writes a .vcd"},
                                    {"log", scratch_path("app.c"), "will not write"},
                                    {"seed", "-1", "whole number"},
                                    {"float", "up", "unknown level"},
                                    {"bus", "4", "(KS0108): use 8"},
                                    {"panel", "nokia", "unknown panel"},
                                    {"shot", "a.bmp", "must end in"},
                                    {"shot", scratch_path("none/a.png"), "cannot write"},
                                    {"log", scratch_path("none/a.log"), "cannot write"},
                                    {"expect", scratch_path("none.pbm"), "cannot read"},
                                    {"diff", "a.png", "needs --expect"},
                                    {"fault", "ram:3@1ms", "chip 3"},
                                    {"miswire", "fs=low", "not a miswiring"}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct lcdsim_options options = {.panel.panel = "lg12864b",
                                         .pins = file_of("f.vcd", "old")};
        assert_false(lcdsim_set_option(&options, cases[i][0], cases[i][1], &error) &&
                     lcdsim_session_open(&options, &error));
        assert_contains(error.text, cases[i][2]);
        assert_string_equal(read_file(scratch_path("f.vcd"), NULL), "old");
    }
}

static void a_session_writes_the_pins_and_the_log(void **state)
{
    (void)state;
    struct lcdsim_options options = {
        .panel.panel = "lg12864b",
        .config = {.start = LCDSIM_POWERED, .floating = LCDSIM_FLOAT_LOW},
        .pins = scratch_path("g.vcd"),
        .log = scratch_path("g.log")};
    struct lcdsim_session *session = lcdsim_session_open(&options, &error);
    struct lcdsim *model = lcdsim_session_model(session);
    lcdsim_step(model, 0, (struct lcdsim_pins){.ctl = RST_N | CS2});
    lcdsim_step(model, 12407 * US, (struct lcdsim_pins){RST_N | CS2 | E, 0xbb, .db_oe = true});
    lcdsim_step(model, 12408 * US, (struct lcdsim_pins){RST_N | CS2, 0xbb, true, .led = true});
    assert_true(lcdsim_session_close(session, 13 * MS));

    assert_string_equal(read_file(options.log, NULL), "12.408 ms  chip 2  set page 3\n");
    assert_string_equal(read_file(options.pins, NULL),
                        "$timescale 1 ns $end\n$scope module panel $end\n"
                        "$var wire 1 a rs $end\n$var wire 1 b rw $end\n$var wire 1 c e $end\n"
                        "$var wire 1 d cs1 $end\n$var wire 1 e cs2 $end\n$var wire 1 f rst_n $end\n"
                        "$var wire 8 p db [7:0] $end\n$var wire 1 q led $end\n"
                        "$upscope $end\n$enddefinitions $end\n"
                        "#0\n$dumpvars\n0a\n0b\n0c\n0d\n1e\n1f\nb00000000 p\n0q\n$end\n"
                        "#12407000\n1c\nb10111011 p\n#12408000\n0c\n1q\n#13000000\n");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pbm_is_binary_with_1_for_on),
        cmocka_unit_test(a_png_draws_dots_and_icons_in_the_modules_colours),
        cmocka_unit_test(every_module_matches_its_own_shots_and_no_others),
        cmocka_unit_test(a_difference_is_counted_placed_and_drawn),
        cmocka_unit_test(expected_files_may_have_been_through_an_editor),
        cmocka_unit_test(a_file_that_is_no_shot_of_the_panel_is_refused),
        cmocka_unit_test(bad_options_are_refused_before_a_run_and_lose_nothing),
        cmocka_unit_test(a_session_writes_the_pins_and_the_log),
    };
    return cmocka_run_group_tests_name("model-shots", tests, NULL, NULL);
}

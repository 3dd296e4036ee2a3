/* Describing a panel: any size that its controller allows, and the options of a build. */
#include <stdlib.h>
#include <string.h>

#include "bench.h"
#include "process.h"

static struct lcdsim_panel described(struct lcdsim_panel_options options)
{
    struct lcdsim_panel panel;
    struct lcdsim_error error;
    if (!lcdsim_describe(&panel, &options, &error))
        fail_msg("%s", error.text);
    return panel;
}

static int parameter(struct lcdsim_panel_options options, const char *name)
{
    struct lcdsim_panel panel = described(options);
    struct lcdsim_parameter all[LCDSIM_PARAMETERS];
    lcdsim_parameters(&panel, all);
    for (int i = 0; i < LCDSIM_PARAMETERS; i++)
        if (strcmp(all[i].name, name) == 0)
            return all[i].value;
    return -1;
}

static void a_size_needs_no_entry_in_the_table(void **state)
{
    (void)state;
    static const struct {
        const char *name;
        int width, height, chips;
    } sizes[] = {{"hd44780-24x2", 120, 16, 1},   {"hd44780-27x4", 135, 32, 2},
                 {"hd44780-80x1", 400, 8, 1},    {"hd44780-1x1", 5, 8, 1},
                 {"ks0108-64x64", 64, 64, 1},    {"ks0108-160x32", 160, 32, 3},
                 {"t6963c-160x80", 160, 80, 1},  {"t6963c-128x160", 128, 160, 1},
                 {"t6963c-640x64", 640, 64, 1},  {"t6963c-16x16", 16, 16, 1},
                 {"t6963c-100x256", 100, 256, 1}};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        plug_in(PANEL(sizes[i].name), CONFIG(.start = LCDSIM_POWERED));
        assert_string_equal(bench.panel.module->name, sizes[i].name);
        assert_int_equal(bench.panel.width, sizes[i].width);
        assert_int_equal(bench.panel.height, sizes[i].height);
        assert_int_equal(bench.panel.chips, sizes[i].chips);

        static const uint8_t on[] = {0, 0x3f, 0x0f, 0x9c};
        if (bench.panel.controller == LCDSIM_KS0108)
            select_chips(CS1 | CS2 | CS3);
        command(on[bench.panel.controller]);
        assert_true(dots_on() > 0);
        struct lcdsim_error error;
        const char *path = scratch_path(sizes[i].width < 150 ? "size.png" : "size.pbm");
        assert_true(lcdsim_write_shot(bench.model, path, &error));
        assert_true(lcdsim_expect(bench.model, path, NULL, &error));
    }
    assert_ptr_equal(described(PANEL("HD44780-24X2")).module,
                     described(PANEL("hd44780-24x2")).module);
}

static void the_rows_of_an_unlisted_size_are_where_its_makers_put_them(void **state)
{
    (void)state;
    start(PANEL("hd44780-3x4"), CONFIG(0));
    write_text("abcdef");
    assert_string_equal(shown_text(), "abc\n   \ndef\n   \n");

    start(PANEL("hd44780-27x4"), CONFIG(0));
    bench.enable = E2;
    command(0xc0 + 26);
    write_text("z");
    assert_int_equal(strcspn(shown_text(), "z"), 3 * 28 + 26);
}

static void what_is_impossible_is_refused_with_the_reason(void **state)
{
    (void)state;
    static const struct {
        struct lcdsim_panel_options options;
        const char *reason;
    } cases[] = {
        {{.panel = "hd44780-41x2"}, "40 characters"},
        {{.panel = "hd44780-81x1"}, "80 characters"},
        {{.panel = "hd44780-16x3"}, "1, 2 or 4 rows"},
        {{.panel = "ks0108-128x128"}, "32 to 64 rows"},
        {{.panel = "ks0108-256x64"}, "selects for three"},
        {{.panel = "ks0108-122x32"}, "multiple of 8"},
        {{.panel = "t6963c-240x100"}, "multiple of 8"},
        {{.panel = "t6963c-40x4"}, "in dots"},
        {{.panel = "t6963c-648x16"}, "80 columns"},
        {{.panel = "t6963c-488x16", .font = "6x8"}, "80 columns"},
        {{.panel = "t6963c-16x264"}, "256 rows"},
        {{.panel = "t6963c-320x240"}, "10832 bytes, and RAM=8k has 8192"},
        {{.panel = "fecg240128a", .ram = "4k"}, "4352 bytes, and RAM=4k has 4096"},
        {{.panel = "fecg240128a", .ram = "32k"}, "8k for a module that has that much or more"},
        {{.panel = "fdcg12864b", .ram = "4k"}, "only the T6963C"},
        {{.panel = "fdcg12864b", .poll_after = "80us"}, "only the HD44780"},
        {{.panel = "fdcc1602g", .poll_after = "80us", .readback = "0"}, "never polls"},
        {{.panel = "fdcc1602g", .poll_after = "1.1ms"}, "the most is 1 ms"},
        {{.panel = "fdcc1602g", .chip = "ws0010"}, "use any, splc780d"},
        {{.panel = "fdcc1602g", .margin = "11us"}, "the most is 10 us"},
        {{.panel = "fdcc1602g", .margin = "300"}, "MARGIN: '300' is not a time"},
        {{.panel = "hd44780-0x2"}, "write its size as in"},
        {{.panel = "hd44780-16x"}, "write its size as in"},
        {{.panel = "hd44780-24x2x"}, "write its size as in"},
        {{.panel = "hd44780-99999999999x2"}, "write its size as in"},
        {{.panel = "st7735-128x64"}, "fecg240128a ks0108-WxH hd44780-WxH t6963c-WxH st7920-WxH"},
        {{.panel = "st7920-192x32"}, "are 128x64"},
        {{.panel = "sh1106-128x32"}, "use 128x64"},
        {{.panel = "ssd1306-96x16"}, "use 128x64 or 128x32"},
        {{.panel = "st7565-128x64", .bus = "i2c"}, "use spi"},
        {{.panel = "hd44780-40x4", .bus = "i2c"}, "a pin for one"},
        {{.panel = "st7920-128x64", .bus = "spi", .readback = "1"}, "cannot read"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct lcdsim_panel panel;
        struct lcdsim_error error;
        assert_false(lcdsim_describe(&panel, &cases[i].options, &error));
        assert_contains(error.text, cases[i].reason);
    }
}

static void the_options_of_a_serial_panel_reach_the_parameters_or_are_refused(void **state)
{
    (void)state;
    static const struct {
        const char *panel, *bus, *option, *value;
        const char *parameter_or_reason;
        int number; /* 0 if it is refused */
    } cases[] = {
        {"sh1106-128x64", "i2c", "address", "0x3d", "ADDRESS", 0x3d},
        {"ssd1306-128x32", "spi", "bus-hz", "10000000", "BUS_HZ", 10000000},
        {"st7920-128x64", "spi", "wait", "20us", "T_WAIT_NS", 20000},
        {"st7565-128x64", "spi", "bias", "7", "BIAS", 7},
        {"st7565-128x64", "spi", "direction", "mirror-y", "MIRRORED", 2},
        {"sh1106-128x64", "spi", "address", "0x3d", "has no addresses", 0},
        {"hd44780-16x2", "i2c", "address", "0x78", "ADDRESS=0x78", 0},
        {"hd44780-16x2", "4", "bus-hz", "100000", "has no clock", 0},
        {"st7920-128x64", "spi", "bus-hz", "3000000", "1500000", 0},
        {"st7565-128x64", "spi", "column-offset", "5", "COLUMN_OFFSET=5", 0},
        {"ssd1306-128x64", "spi", "bias", "7", "only the ST7565", 0},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct lcdsim_panel_options options = PANEL(cases[i].panel, .bus = cases[i].bus);
        *lcdsim_panel_option(&options, cases[i].option) = cases[i].value;
        struct lcdsim_panel panel;
        struct lcdsim_error error;
        assert_int_equal(lcdsim_describe(&panel, &options, &error), cases[i].number != 0);
        if (cases[i].number)
            assert_int_equal(lcdsim_parameter_value(&panel, cases[i].parameter_or_reason),
                             cases[i].number);
        else
            assert_contains(error.text, cases[i].parameter_or_reason);
    }
}

static void ram_times_and_supply_reach_the_parameters_and_the_key(void **state)
{
    (void)state;
    static const struct {
        struct lcdsim_panel_options options;
        const char *name;
        int value;
        const char *key;
    } cases[] = {
        {{.panel = "fdcg12864b"}, "T_MARGIN_NS", 20, "ks0108-128x64"},
        {{.panel = "fdcg12864b", .margin = "0"}, "T_MARGIN_NS", 0, "ks0108-128x64-margin0"},
        {{.panel = "fdcg12864b", .margin = "0.3001us"},
         "T_MARGIN_NS",
         301,
         "ks0108-128x64-margin301"},
        {{.panel = "fb12864gl"}, "SUPPLY_MV", 3300, "ks0108-128x64-mv3300"},
        {{.panel = "hd44780-24x2"}, "T_READY_WAIT_NS", 15000, "hd44780-24x2-poll80000-wait15000"},
        {{.panel = "hd44780-24x2", .chip = "splc780d"}, "T_READY_WAIT_NS", 0, "hd44780-24x2"},
        {{.panel = "hd44780-24x2", .chip = "splc780d", .poll_after = "80us"},
         "T_POLL_AFTER_NS",
         80000,
         "hd44780-24x2-poll80000"},
        {{.panel = "t6963c-240x64", .ram = "4K"}, "RAM_BYTES", 4096, "t6963c-240x64-ram4096"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        struct lcdsim_panel panel = described(cases[i].options);
        assert_int_equal(parameter(cases[i].options, cases[i].name), cases[i].value);
        assert_string_equal(lcdsim_panel_key(&panel).text, cases[i].key);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_size_needs_no_entry_in_the_table),
        cmocka_unit_test(the_rows_of_an_unlisted_size_are_where_its_makers_put_them),
        cmocka_unit_test(what_is_impossible_is_refused_with_the_reason),
        cmocka_unit_test(the_options_of_a_serial_panel_reach_the_parameters_or_are_refused),
        cmocka_unit_test(ram_times_and_supply_reach_the_parameters_and_the_key),
    };
    return cmocka_run_group_tests_name("model-panels", tests, NULL, NULL);
}

#include <string.h>

#include "bench.h"

enum { TEXT = 0x1500, AREA = 40 };

static int start_module(void **state)
{
    (void)state;
    start(PANEL("fecg240128a"), CONFIG(0));
    return 0;
}

static void poke(uint16_t address, uint8_t value)
{
    command_with(0x24, address);
    write_data(value);
    command(0xc4);
}

static uint8_t peek(uint16_t address)
{
    command_with(0x24, address);
    command(0xc5);
    return read_data();
}

/* Code 0x80 in the top left cell, with 0xcc as its top row. */
static void show_custom_glyph(void)
{
    command_with(0x22, 3);
    for (int row = 0; row < 8; row++)
        poke(0x1c00 + row, row ? 0 : 0xcc);
    poke(TEXT, 0x80);
}

static void single_writes_and_reads_move_the_pointer_three_ways(void **state)
{
    (void)state;
    command_with(0x24, 1);
    static const uint8_t steps[][2] = {
        {0x11, 0xc0}, {0x22, 0xc2}, {0x33, 0xc2}, {0x44, 0xc4}, {0x55, 0xc4}};
    for (size_t i = 0; i < COUNT(steps); i++) {
        write_data(steps[i][0]);
        command(steps[i][1]);
    }
    assert_int_equal(dots_at(0, 0, 24), 0x553322);
    static const uint8_t reads[][2] = {{0xc1, 0x55}, {0xc5, 0x33}, {0xc3, 0x33}, {0xc5, 0x55}};
    for (size_t i = 0; i < COUNT(reads); i++) {
        command(reads[i][0]);
        assert_int_equal(read_data(), reads[i][1]);
    }
    assert_no_breach();
    read_data();
    assert_breach("read with nothing fetched");
}

static void auto_mode_streams_and_takes_no_other_command(void **state)
{
    (void)state;
    command_with(0x24, AREA);
    command(0xb0);
    assert_int_equal(read_status() & 0x08, 0x08);
    write_data(0x12);
    assert_int_equal(strobe(true, false, 0) & 0x0f, 0);
    command(0x90);
    assert_breach("command in auto mode");
    read_data();
    assert_breach("auto mode direction");
    write_data(0x34);
    command(0xb3);
    assert_int_equal(dots_at(0, 1, 16), 0x1234);

    command_with(0x24, AREA);
    command(0xb1);
    assert_int_equal(read_status() & 0x04, 0x04);
    assert_int_equal(read_data(), 0x12);
    write_data(0);
    assert_breach("auto mode direction");
    assert_int_equal(read_data(), 0x34);
    command(0xb2);
    command(0xb2);
    assert_int_equal(read_status() & 0x73, 0x23);
    assert_no_breach();
}

static void sta0_and_sta1_mean_nothing_in_auto_mode(void **state)
{
    (void)state;
    int seen = 0;
    for (int i = 0; i < 40; i++) {
        command(0xb0);
        seen |= 1 << (read_status() & 3);
        command(0xb2);
    }
    assert_int_equal(seen, 15);
}

static void a_command_takes_its_last_operands_and_needs_enough(void **state)
{
    (void)state;
    write_data(0x99);
    poke(2, 0xff);
    assert_int_equal(dots_at(16, 0, 8), 0xff);
    assert_no_breach();
    write_data(0);
    command(0x24);
    assert_breach("missing operand");
    command(0xc0);
    assert_breach("missing operand");
}

static void only_the_listed_codes_are_commands(void **state)
{
    (void)state;
    static const uint8_t listed[] = {0x21, 0x22, 0x24, 0x40, 0x41, 0x42, 0x43, 0x80, 0x81,
                                     0x83, 0x84, 0x88, 0x89, 0x8b, 0x8c, 0xe0, 0xe8};
    for (int code = 0; code < 256; code++) {
        command_with((uint8_t)code, AREA);
        bool defined = memchr(listed, code, sizeof listed) || (code >= 0x90 && code <= 0xa7) ||
                       (code >= 0xb0 && code <= 0xb3) || (code >= 0xc0 && code <= 0xc5) ||
                       code >= 0xf0;
        assert_int_equal(strcmp(take_breach(1), "undefined instruction") != 0, defined);
        command(0xb2);
    }
}

static void bits_are_set_and_cleared_at_the_pointer(void **state)
{
    (void)state;
    poke(0, 0x0f);
    command(0xf8 + 7);
    command(0xf0 + 1);
    assert_int_equal(dots_at(0, 0, 16), 0x8d00);
}

static void the_layers_combine_in_three_modes_and_switch_alone(void **state)
{
    (void)state;
    show_custom_glyph();
    poke(0, 0xf0);
    static const uint8_t cases[][3] = {{0x80, 0x9c, 0xfc}, {0x81, 0x9c, 0x3c}, {0x83, 0x9c, 0xc0},
                                       {0x83, 0x94, 0xcc}, {0x83, 0x98, 0xf0}, {0x80, 0x90, 0x00},
                                       {0x84, 0x98, 0x00}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        command(cases[i][0]);
        command(cases[i][1]);
        assert_int_equal(dots_at(0, 0, 8), cases[i][2]);
    }
}

static void attributes_reverse_hide_and_blink(void **state)
{
    (void)state;
    static const uint8_t cases[][3] = {{0x0, 0xcc, 0xcc}, {0x5, 0x33, 0x33}, {0x3, 0, 0},
                                       {0x8, 0xcc, 0},    {0xd, 0x33, 0xff}, {0xb, 0, 0}};
    show_custom_glyph();
    command(0x84);
    for (int phase = 0; phase < 2; phase++) {
        for (size_t i = 0; i < COUNT(cases); i++) {
            poke(0, 0xf0 | cases[i][0]);
            assert_int_equal(dots_at(0, 0, 8), cases[i][1 + phase]);
        }
        assert_int_equal(read_status() >> 7, !phase);
        pass(500 * MS);
    }
}

static void text_comes_from_rom_unless_all_of_it_is_in_cg_ram(void **state)
{
    (void)state;
    poke(TEXT + AREA + 1, 'T' - ' ');
    poke(TEXT + AREA + 2, 0x61);
    assert_int_equal(dots_at(8, 8, 8), 0x3e);
    assert_memory_equal(shown_text() + 31, " Tü ", strlen(" Tü "));
    command_with(0x22, 3);
    poke(0x1800 + ('T' - ' ') * 8, 0xa5);
    command(0x88);
    assert_int_equal(dots_at(8, 8, 8), 0xa5);
}

static void the_cursor_has_a_place_a_height_and_a_blink(void **state)
{
    (void)state;
    command_with(0x21, 2 << 8 | 3);
    command(0xa2);
    command(0x9e);
    poke(0x1f00, 0);
    assert_int_equal(dots_on(), 24);
    assert_int_equal(dots_at(24, 21, 8), 0xff);
    pass(500 * MS);
    assert_int_equal(dots_on(), 24);
    command(0x9f);
    assert_int_equal(dots_on(), 0);
}

static void home_moves_the_view_and_area_is_only_the_stride(void **state)
{
    (void)state;
    poke(100, 0xff);
    command_with(0x42, 60);
    assert_int_equal(dots_at(0, 1, 8), 0xff);
    command_with(0x43, 20);
    assert_int_equal(dots_at(0, 2, 8), 0xff);
    assert_int_equal(dots_at(160, 1, 8), 0xff);
    poke(TEXT + 45, 'x' - ' ');
    command_with(0x40, TEXT + 10);
    command_with(0x41, 35);
    assert_int_equal(shown_text()[31], 'x');
}

static void fs_high_shows_six_bits_of_each_byte(void **state)
{
    (void)state;
    poke(0, 0xe1);
    poke(39, 0x01);
    set_pins(FS, true);
    assert_int_equal(dots_at(0, 0, 8), 0x84);
    assert_int_equal(dots_at(239, 0, 1), 1);
    assert_int_equal(strcspn(shown_text(), "\n"), 40);
}

static void addresses_alias_above_8_kib(void **state)
{
    (void)state;
    poke(0x2005, 0x5a);
    assert_int_equal(peek(5), 0x5a);
}

static void peek_and_copy_take_what_is_shown(void **state)
{
    (void)state;
    show_custom_glyph();
    poke(0, 0x01);
    command(0xe0);
    assert_int_equal(read_status() & 0x40, 0);
    assert_int_equal(read_data(), 0xcd);
    command(0xe8);
    assert_int_equal(peek(0), 0xcd);
    command_with(0x24, AREA * 128);
    command(0xe0);
    assert_int_equal(read_status() & 0x40, 0x40);
    command_with(0x24, AREA * 128 - 1);
    command(0xe0);
    assert_int_equal(read_status() & 0x40, 0);
    assert_no_breach();
}

static void peek_and_copy_have_conditions(void **state)
{
    (void)state;
    command_with(0x24, 0);
    command(0x84);
    command(0xe8);
    assert_breach("screen copy");
    command_with(0x43, 30);
    command(0xe0);
    assert_breach("screen peek");
}

static void a_byte_sent_too_early_is_lost(void **state)
{
    (void)state;
    command_with(0x24, 0);
    command(0xb0);
    write_data(1);
    strobe(false, true, 2);
    assert_breach("write while busy");
    write_data(3);
    assert_int_equal(dots_at(0, 0, 24), 0x010300);
}

static void reset_ends_auto_mode_and_blanks_but_keeps_the_areas(void **state)
{
    (void)state;
    poke(AREA, 0xff);
    command(0xb0);
    set_pins(RST_N, false);
    assert_int_equal(read_status() & 0x2f, 0);
    write_data(0);
    set_pins(RST_N, true);
    assert_int_equal(dots_on(), 0);
    command(0x98);
    assert_int_equal(dots_at(0, 1, 8), 0xff);
    pulse_reset(1031250);
    assert_no_breach();
    pulse_reset(1031249);
    assert_too_short("reset pulse", 1031249, 1031250);
}

static void power_on_needs_a_long_reset(void **state)
{
    (void)state;
    plug_in(PANEL("fecg240128a"), CONFIG(0));
    command(0x90);
    assert_breach("power-on reset");
    plug_in(PANEL("fecg240128a"), CONFIG(0));
    pulse_reset(MS - 1);
    assert_too_short("power-on reset", MS - 1, MS);
}

static void the_last_dot_of_every_geometry_is_in_place(void **state)
{
    (void)state;
    static const char *const panels[] = {"t6963c-128x64", "t6963c-128x128", "t6963c-160x128",
                                         "t6963c-240x64", "t6963c-240x128"};
    for (size_t i = 0; i < 2 * COUNT(panels); i++) {
        start(PANEL(panels[i / 2], .font = i % 2 ? "6x8" : "8x8"), CONFIG(0));
        int x = bench.panel.width - 1, y = bench.panel.height - 1, cell = i % 2 ? 6 : 8;
        poke((uint16_t)(y * AREA + x / cell), (uint8_t)((1 << (cell - x % cell)) - 1));
        assert_int_equal(dots_at(x, y, 1), 1);
        assert_int_equal(dots_on(), 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_setup(single_writes_and_reads_move_the_pointer_three_ways, start_module),
        cmocka_unit_test_setup(auto_mode_streams_and_takes_no_other_command, start_module),
        cmocka_unit_test_setup(sta0_and_sta1_mean_nothing_in_auto_mode, start_module),
        cmocka_unit_test_setup(a_command_takes_its_last_operands_and_needs_enough, start_module),
        cmocka_unit_test_setup(only_the_listed_codes_are_commands, start_module),
        cmocka_unit_test_setup(bits_are_set_and_cleared_at_the_pointer, start_module),
        cmocka_unit_test_setup(the_layers_combine_in_three_modes_and_switch_alone, start_module),
        cmocka_unit_test_setup(attributes_reverse_hide_and_blink, start_module),
        cmocka_unit_test_setup(text_comes_from_rom_unless_all_of_it_is_in_cg_ram, start_module),
        cmocka_unit_test_setup(the_cursor_has_a_place_a_height_and_a_blink, start_module),
        cmocka_unit_test_setup(home_moves_the_view_and_area_is_only_the_stride, start_module),
        cmocka_unit_test_setup(fs_high_shows_six_bits_of_each_byte, start_module),
        cmocka_unit_test_setup(addresses_alias_above_8_kib, start_module),
        cmocka_unit_test_setup(peek_and_copy_take_what_is_shown, start_module),
        cmocka_unit_test_setup(peek_and_copy_have_conditions, start_module),
        cmocka_unit_test_setup(a_byte_sent_too_early_is_lost, start_module),
        cmocka_unit_test_setup(reset_ends_auto_mode_and_blanks_but_keeps_the_areas, start_module),
        cmocka_unit_test_setup(power_on_needs_a_long_reset, start_module),
        cmocka_unit_test_setup(the_last_dot_of_every_geometry_is_in_place, start_module),
    };
    return cmocka_run_group_tests_name("model-t6963c", tests, NULL, NULL);
}

/* lcdfb_print, glyph slots, bars and big digits, on planes in ordinary memory. */
#include <limits.h>
#include <locale.h>
#include <string.h>
#include <wchar.h>

#include "mock.h"
#include "model/rom/rom.h"

static const uint8_t smile[8] = {0, 10, 10, 0, 17, 14, 0, 0};

/* None of these is in ROM A00. */
static const char *const foreign[] = {"Б", "Г", "Д", "Ж", "И", "Л", "П", "Ф", "Ц", "Ш", "Ю", "Я"};

static void each_rom_gets_its_own_codes(void **state)
{
    (void)state;
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 8, 1);
    assert_int_equal(lcdfb_print(&lcd, 0, 0, "25°Cäüß"), LCDFB_OK);
    assert_cells(&lcd, "25\337C\341\365\342 |");
    lcd = mock_cells(LCDFB_ROM_A02, 8, 1);
    assert_int_equal(lcdfb_print(&lcd, 0, 0, "25°Cä\\🔔"), LCDFB_OK);
    assert_cells(&lcd, "25\260C\344\\\230 |");
    lcd = mock_cells(LCDFB_ROM_CYRILLIC, 8, 1);
    assert_int_equal(lcdfb_print(&lcd, 0, 0, "Привет!"), LCDFB_OK);
    assert_cells(&lcd, "\250p\270\263e\277! |");
    lcd = mock_cells(LCDFB_ROM_T6963C, 8, 1);
    assert_int_equal(lcdfb_print(&lcd, 0, 0, "Aü"), LCDFB_OK);
    assert_cells(&lcd, "A\201      |");
}

static void every_character_of_the_models_roms_is_printed_from_the_rom(void **state)
{
    (void)state;
    assert_non_null(setlocale(LC_CTYPE, "C.UTF-8"));
    for (int rom = 0; rom < ROM_COUNT; rom++) {
        struct lcdfb lcd = mock_cells(rom, 8, 1);
        for (int code = 0; code < 256; code++) {
            uint32_t character = lcdsim_rom_character(rom, code);
            if (character == NO_CHARACTER || character == ' ')
                continue;
            assert_int_equal(lcdfb_printf(&lcd, 0, 0, "%lc", (wint_t)character), LCDFB_OK);
            uint8_t printed = cell_at(&lcd, 0, 0) - (rom == LCDFB_ROM_T6963C ? 0x20 : 0);
            assert_int_equal(lcdsim_rom_character(rom, printed), character);
        }
    }
}

static void no_yen_sign_stands_in_for_a_backslash(void **state)
{
    (void)state;
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 16, 2);
    assert_int_equal(lcdfb_print(&lcd, 0, 0, "\\~¥"), LCDFB_OK);
    assert_drawn(&lcd, 0, 0, "\\");
    assert_drawn(&lcd, 1, 0, "~");
    assert_int_equal(cell_at(&lcd, 2, 0), 0x5C);

    for (int rom = 0; rom < ROM_COUNT; rom++) {
        for (char ascii = ' '; ascii <= '~'; ascii++) {
            lcd = mock_cells(rom, 8, 1);
            assert_int_equal(lcdfb_print(&lcd, 0, 0, (char[]){ascii, 0}), LCDFB_OK);
            uint8_t code = ascii - (rom == LCDFB_ROM_T6963C ? 0x20 : 0);
            if (lcdsim_rom_character(rom, code) == (uint32_t)ascii)
                assert_int_equal(cell_at(&lcd, 0, 0), ascii);
            else
                assert_drawn(&lcd, 0, 0, (char[]){ascii, 0});
        }
    }
}

static void broken_utf8_gives_one_substitute_and_loses_no_letter(void **state)
{
    (void)state;
    static const char *const broken[] = {
        "\303",         "\342\202",     "\360\237\224",     "\200", "\377",
        "\340\200\257", "\355\240\200", "\364\220\200\200", "漢",   "\t"};
    for (size_t i = 0; i < COUNT(broken); i++) {
        struct lcdfb lcd = mock_cells(LCDFB_ROM_A02, 4, 2);
        assert_int_equal(lcdfb_printf(&lcd, 0, 0, "a%sz", broken[i]), LCDFB_REPLACED);
        assert_int_equal(lcdfb_print(&lcd, 0, 1, broken[i]), LCDFB_REPLACED);
        assert_cells(&lcd, "a?z |?   |");
    }
}

static void text_is_cut_at_the_edges_and_never_spills(void **state)
{
    (void)state;
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 6, 3);
    assert_int_equal(lcdfb_print(&lcd, 3, 0, "abcdefghijklmnopqrstuvwxyz"), LCDFB_OK);
    assert_int_equal(lcdfb_print(&lcd, -2, 1, "漢ёxy"), LCDFB_OK);
    assert_int_equal(lcdfb_print(&lcd, 4, 1, "123\r\n4\n5"), LCDFB_OK);
    assert_int_equal(lcdfb_print(&lcd, INT_MIN, 2, "far"), LCDFB_OK);
    assert_int_equal(lcdfb_print(&lcd, 6, 0, "x"), LCDFB_INVALID);
    assert_int_equal(lcdfb_print(&lcd, 0, 3, "x"), LCDFB_INVALID);
    assert_int_equal(lcdfb_print(&lcd, 0, -1, "x"), LCDFB_INVALID);
    assert_int_equal(lcdfb_printf(&lcd, 0, 0, "%512d", 1), LCDFB_INVALID);
    assert_cells(&lcd, "   abc|xy  12|    4 |");
}

static void the_programs_font_adds_to_the_usual_one(void **state)
{
    (void)state;
    static const uint8_t bar[8] = {0x1F};
    const struct lcdfb_font georgian = {.ranges =
                                            &(struct lcdfb_font_range){.first = 0x10D0, .count = 1},
                                        .range_count = 1,
                                        .glyphs = &(struct lcdfb_glyph){.width = 5, .height = 1},
                                        .bits = (const uint8_t[]){0xF8}};
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 16, 2);
    lcd.text.font = &georgian;
    assert_int_equal(lcdfb_print(&lcd, 0, 0, "აЖ"), LCDFB_OK);
    assert_memory_equal(glyph_at(&lcd, 0, 0), bar, sizeof bar);
    assert_drawn(&lcd, 1, 0, "Ж");
}

static void the_ninth_letter_is_replaced_and_changes_no_visible_one(void **state)
{
    (void)state;
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 16, 2);
    assert_int_equal(lcdfb_print(&lcd, 0, 0, "БГДЖИЛПФЦБ"), LCDFB_REPLACED);
    assert_int_equal(lcdfb_print(&lcd, 0, 1, "Ш"), LCDFB_REPLACED);
    for (int i = 0; i < 8; i++)
        assert_drawn(&lcd, i, 0, foreign[i]);
    assert_int_equal(cell_at(&lcd, 8, 0), '?');
    assert_int_equal(cell_at(&lcd, 9, 0), cell_at(&lcd, 0, 0));
    assert_int_equal(cell_at(&lcd, 0, 1), '?');

    lcd = mock_cells(LCDFB_ROM_A00, 16, 2);
    assert_int_equal(lcdfb_print(&lcd, 0, 0, "БГДЖИЛП\10Ф"), LCDFB_REPLACED);
    for (int i = 0; i < 7; i++)
        assert_drawn(&lcd, i, 0, foreign[i]);
}

/* The model is simple: a letter needs a slot of its own for as long as some cell shows it. */
static void slots_are_reused_once_off_screen(void **state)
{
    (void)state;
    enum { COLUMNS = 14, BLANK = COUNT(foreign) };
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, COLUMNS, 1);
    int shown[COLUMNS], refusals = 0;
    for (int i = 0; i < COLUMNS; i++)
        shown[i] = BLANK;
    seed_random(5);
    for (int step = 0; step < 3000; step++) {
        int start = random_between(0, COLUMNS - 1), end = random_between(start + 1, COLUMNS);
        char text[2 * COLUMNS + 1] = "";
        for (int i = start; i < end; i++) {
            shown[i] = random_between(0, BLANK);
            strcat(text, shown[i] == BLANK ? " " : foreign[shown[i]]);
        }
        unsigned wanted = 0;
        for (int i = 0; i < COLUMNS; i++)
            wanted |= shown[i] == BLANK ? 0 : 1u << shown[i];
        bool fits = __builtin_popcount(wanted) <= 8;
        assert_int_equal(lcdfb_print(&lcd, start, 0, text), fits ? LCDFB_OK : LCDFB_REPLACED);
        refusals += !fits;
        for (int i = 0; i < COLUMNS; i++) {
            if (!fits && i >= start && i < end && cell_at(&lcd, i, 0) == '?')
                shown[i] = BLANK;
            if (shown[i] != BLANK)
                assert_drawn(&lcd, i, 0, foreign[shown[i]]);
        }
    }
    assert_in_range(refusals, 100, 2900);
}

static void the_programs_glyphs_are_never_borrowed(void **state)
{
    (void)state;
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 16, 2);
    assert_int_equal(lcdfb_define_glyph(&lcd, 7, smile), LCDFB_OK);
    memcpy(lcd.text.glyphs + 8 * 6, smile, 8); /* stored directly */
    lcd.text.cells[30] = 8 + 5;                /* out of sight, and by its second code */
    assert_int_equal(lcdfb_print(&lcd, 0, 1, "\4"), LCDFB_OK);
    lcdfb_print(&lcd, 0, 1, " ");

    assert_int_equal(lcdfb_print(&lcd, 0, 0, "БГДЖ"), LCDFB_OK);
    assert_int_equal(lcdfb_print(&lcd, 4, 0, "И"), LCDFB_REPLACED);
    assert_memory_equal(lcd.text.glyphs + 8 * 6, smile, 8);
    assert_memory_equal(lcd.text.glyphs + 8 * 7, smile, 8);

    assert_int_equal(lcdfb_release_glyph(&lcd, 7), LCDFB_OK);
    assert_int_equal(lcdfb_print(&lcd, 4, 0, "И"), LCDFB_OK);
    assert_int_equal(cell_at(&lcd, 4, 0), 7);
    assert_int_equal(lcdfb_define_glyph(&lcd, 8, smile), LCDFB_INVALID);
    assert_int_equal(lcdfb_release_glyph(&lcd, -1), LCDFB_INVALID);
}

static void a_letter_moves_when_the_program_takes_its_slot(void **state)
{
    (void)state;
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 16, 2);
    lcdfb_print(&lcd, 0, 0, "БГДЖИЛП");
    assert_int_equal(lcdfb_define_glyph(&lcd, cell_at(&lcd, 2, 0), smile), LCDFB_OK);
    for (int i = 0; i < 7; i++)
        assert_drawn(&lcd, i, 0, foreign[i]);
    assert_int_equal(lcdfb_define_glyph(&lcd, cell_at(&lcd, 0, 0), smile), LCDFB_REPLACED);
    assert_int_equal(cell_at(&lcd, 0, 0), '?');

    lcd = mock_cells(LCDFB_ROM_A00, 16, 2);
    assert_int_equal(lcdfb_print(&lcd, 0, 0, "Б\7Г\10\uE001"), LCDFB_OK);
    lcdfb_define_glyph(&lcd, 7, smile);
    assert_drawn(&lcd, 0, 0, "Б");
    assert_memory_equal(glyph_at(&lcd, 1, 0), smile, 8);
    assert_drawn(&lcd, 2, 0, "Г");
    assert_int_equal(cell_at(&lcd, 3, 0), 0);
    assert_int_equal(cell_at(&lcd, 4, 0), 1);
}

static void the_tall_font_has_four_slots_and_the_t6963c_many(void **state)
{
    (void)state;
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 16, 1);
    lcd.text.glyph_count = 4;
    lcd.text.glyph_stride = 16;
    lcd.text.glyph_height = 11;
    assert_int_equal(lcdfb_print(&lcd, 0, 0, "БГДЖИ"), LCDFB_REPLACED);
    for (int i = 0; i < 4; i++)
        assert_drawn(&lcd, i, 0, foreign[i]);

    lcd = mock_cells(LCDFB_ROM_T6963C, 30, 16);
    assert_int_equal(lcdfb_print(&lcd, 0, 9, "БГДЖИЛПФЦШЮЯ"), LCDFB_OK);
    for (int i = 0; i < (int)COUNT(foreign); i++)
        assert_drawn(&lcd, i, 9, foreign[i]);
}

static void a_frame_of_cells_changes_nothing_until_it_is_shown(void **state)
{
    (void)state;
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 4, 2), frame, other = lcd;
    uint8_t storage[8];
    assert_int_equal(lcdfb_text_frame_init(&frame, &lcd, storage, 7), LCDFB_INVALID);
    assert_int_equal(lcdfb_text_frame_init(&frame, &lcd, storage, 8), LCDFB_OK);
    for (int i = 1; i < (int)COUNT(foreign); i++) {
        uint8_t steady = cell_at(&lcd, 3, 1);
        lcdfb_clear_text(&frame);
        assert_int_equal(lcdfb_printf(&frame, 0, 0, "%s\nabcБ", foreign[i]), LCDFB_OK);
        if (i > 1)
            assert_drawn(&lcd, 0, 0, foreign[i - 1]);
        assert_int_equal(lcdfb_show_text(&lcd, &frame), LCDFB_OK);
        assert_drawn(&lcd, 0, 0, foreign[i]);
        assert_drawn(&lcd, 3, 1, "Б");
        assert_true(i == 1 || cell_at(&lcd, 3, 1) == steady);
    }
    assert_int_equal(lcdfb_show_text(&other, &frame), LCDFB_INVALID);
}

static bool dot_of(const struct lcdfb *lcd, int x, int y)
{
    uint8_t cell = cell_at(lcd, x / 5, y / 8);
    return cell == 0xFF || (cell != ' ' && glyph_at(lcd, x / 5, y / 8)[y % 8] & 16 >> x % 5);
}

static void bars_fill_to_the_nearest_dot(void **state)
{
    (void)state;
    for (enum lcdfb_rom rom = LCDFB_ROM_A00; rom <= LCDFB_ROM_A02; rom++) {
        struct lcdfb lcd = mock_cells(rom, 8, 4);
        for (int value = -10; value <= 110; value++) {
            assert_int_equal(lcdfb_bar(&lcd, 1, 0, 6, value, 100), LCDFB_OK);
            assert_int_equal(lcdfb_vertical_bar(&lcd, 0, 3, 3, value, 100), LCDFB_OK);
            int part = value > 100 ? 100 : value;
            int across = (30 * part + 50) / 100, up = (24 * part + 50) / 100;
            for (int y = 0; y < 32; y++)
                for (int x = 0; x < 40; x++)
                    assert_int_equal(dot_of(&lcd, x, y),
                                     x < 5 ? y >= 32 - up : y < 8 && x - 5 < across);
        }
    }
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A00, 4, 2);
    assert_int_equal(lcdfb_bar(&lcd, 0, 0, 4, 1, 0), LCDFB_INVALID);
    assert_int_equal(lcdfb_bar(&lcd, 2 - INT_MAX, 0, INT_MAX, INT_MAX, INT_MAX), LCDFB_OK);
    assert_int_equal(lcdfb_vertical_bar(&lcd, 3, 1, INT_MAX, 1, 2), LCDFB_OK);
    assert_cells(&lcd, "\377\377 \377|   \377|");
}

static void big_digits_light_the_right_segments(void **state)
{
    (void)state;
    /* A dot in each of the segments a to g, and which of them each digit has. */
    static const struct lcdfb_point probes[] = {{7, 0},  {12, 4}, {12, 11}, {7, 15},
                                                {2, 11}, {2, 4},  {7, 7}};
    static const char *const lit[] = {"abcdef", "",       "abdeg", "abcdg",   "bcfg",
                                      "acdfg",  "acdefg", "abc",   "abcdefg", "abcdfg"};
    struct lcdfb lcd = mock_cells(LCDFB_ROM_A02, 16, 2);
    for (int digit = 0; digit < 10; digit++) {
        assert_int_equal(lcdfb_big_digits(&lcd, 0, 0, (char[]){'0' + digit, 0}), LCDFB_OK);
        for (int i = 0; i < 7 && digit != 1; i++) /* a 1 stands in the middle */
            assert_int_equal(dot_of(&lcd, probes[i].x, probes[i].y), !!strchr(lit[digit], 'a' + i));
        assert_int_equal(dot_of(&lcd, 7, 4) && dot_of(&lcd, 7, 11), digit == 1);
    }
    assert_int_equal(lcdfb_big_digits(&lcd, 0, 0, "-8:0.8"), LCDFB_OK);
    assert_true(dot_of(&lcd, 7 * 5 + 2, 4) && dot_of(&lcd, 7 * 5 + 2, 12));
    assert_true(!dot_of(&lcd, 11 * 5 + 2, 4) && dot_of(&lcd, 11 * 5 + 2, 15));
    assert_true(dot_of(&lcd, 14 * 5, 0) && !dot_of(&lcd, 15 * 5, 0));
    assert_int_equal(lcdfb_big_digits(&lcd, 0, 0, "1x"), LCDFB_INVALID);
}

static void a_panel_without_cells_prints_on_its_canvas(void **state)
{
    (void)state;
    struct sheet sheet = blank_sheet(128, 64);
    struct lcdfb lcd = {.canvas = sheet.canvas};
    assert_int_equal(lcdfb_columns(&lcd), 21);
    assert_int_equal(lcdfb_rows(&lcd), 8);
    lcdfb_print(&lcd, 16, 7, "#####");
    assert_int_equal(lcdfb_print(&lcd, 16, 7, "Жü\377°Cut"), LCDFB_REPLACED);
    assert_int_equal(lcdfb_define_glyph(&lcd, 0, smile), LCDFB_UNSUPPORTED);

    struct lcdfb_canvas expected = sheet.canvas;
    expected.pixels = sheet.expected;
    lcdfb_draw_text(&expected, 96, 56, &lcdfb_font_6x8, "Жü?°C", LCDFB_SET);
    finish_sheet(&sheet, "cells on a canvas");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rom_gets_its_own_codes),
        cmocka_unit_test(every_character_of_the_models_roms_is_printed_from_the_rom),
        cmocka_unit_test(no_yen_sign_stands_in_for_a_backslash),
        cmocka_unit_test(broken_utf8_gives_one_substitute_and_loses_no_letter),
        cmocka_unit_test(text_is_cut_at_the_edges_and_never_spills),
        cmocka_unit_test(the_programs_font_adds_to_the_usual_one),
        cmocka_unit_test(the_ninth_letter_is_replaced_and_changes_no_visible_one),
        cmocka_unit_test(slots_are_reused_once_off_screen),
        cmocka_unit_test(the_programs_glyphs_are_never_borrowed),
        cmocka_unit_test(a_letter_moves_when_the_program_takes_its_slot),
        cmocka_unit_test(the_tall_font_has_four_slots_and_the_t6963c_many),
        cmocka_unit_test(a_frame_of_cells_changes_nothing_until_it_is_shown),
        cmocka_unit_test(bars_fill_to_the_nearest_dot),
        cmocka_unit_test(big_digits_light_the_right_segments),
        cmocka_unit_test(a_panel_without_cells_prints_on_its_canvas),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#include <lcdfb/t6963c.h>

#include "run.h"

#define T6963C(name, value, ...) RUN_CASE("fecg240128a", "t6963c", name, value, __VA_ARGS__)
#define TEXT(x, y)               cell_dot(x, y, 8, 8)
#define IN_CELL(column, row)     (x / 8 == (column) && y / 8 == (row))

static void the_layers_blend(void **state)
{
    (void)state;
    ASSERT_DOTS(T6963C(blend, LCDFB_BLEND_OR, NULL), TEXT(x, y) || scene_dot(x, y));
    ASSERT_DOTS(T6963C(blend, LCDFB_BLEND_XOR, NULL), TEXT(x, y) != scene_dot(x, y));
    ASSERT_DOTS(T6963C(blend, LCDFB_BLEND_AND, NULL), TEXT(x, y) && scene_dot(x, y));
}

static void each_layer_shows_alone(void **state)
{
    (void)state;
    ASSERT_DOTS(T6963C(layers, LCDFB_LAYER_TEXT, NULL), TEXT(x, y));
    ASSERT_DOTS(T6963C(layers, LCDFB_LAYER_GRAPHICS, NULL), scene_dot(x, y));
    ASSERT_DOTS(T6963C(layers, 0, NULL), false);
}

static void attributes_reverse_hide_and_blink(void **state)
{
    (void)state;
    for (int shown = 0; shown < 2; shown++)
        ASSERT_DOTS(T6963C(attributes, shown, NULL),
                    !IN_CELL(3, 4) && (shown || !IN_CELL(5, 6)) && TEXT(x, y) != IN_CELL(1, 2));
}

static void the_cursor_has_a_place_a_height_and_a_blink(void **state)
{
    (void)state;
    for (int shown = 0; shown < 3; shown++)
        ASSERT_DOTS(T6963C(cursor, shown, NULL), shown && x >= 232 && y >= 125);
}

static void cg_ram_moves_and_replaces_the_rom(void **state)
{
    (void)state;
    ASSERT_DOTS(T6963C(glyph_offset, 0, NULL), TEXT(x, y));
    ASSERT_DOTS(T6963C(own_font, 0, NULL), TEXT(x, y));
}

static void homes_and_areas_move_the_view(void **state)
{
    (void)state;
    ASSERT_DOTS(T6963C(text_view, 0, NULL), TEXT(x, 8 + y / 8 * 16 + y % 8));
    ASSERT_DOTS(T6963C(graphic_view, 0, NULL),
                scene_dot((120 * y + x) % 240, 5 + (120 * y + x) / 240));
}

static void pages_flip(void **state)
{
    (void)state;
    for (int page = 0; page < 2; page++)
        ASSERT_DOTS(T6963C(pages, page, "--pages", "2"), page && scene_dot(x, y));
}

/* K10 */
static void the_canvas_is_the_same_with_the_narrow_font(void **state)
{
    (void)state;
    ASSERT_DOTS(T6963C(blend, LCDFB_BLEND_XOR, "--font", "6x8"),
                cell_dot(x, y, 6, 8) != scene_dot(x, y));
}

static void single_and_auto_transfers_step_rightly(void **state)
{
    static const uint8_t rows[4][5] = {
        {0, 0, 0x12, 0x34, 0x56}, {0, 0, 0x12, 0x34, 0x56}, {0x56, 0x34, 0x12}, {0, 0, 0x56}};
    (void)state;
    ASSERT_DOTS(T6963C(transfers, 0, NULL), y < 4 && x < 40 && rows[y][x / 8] << x % 8 & 0x80);
}

static void bits_are_set_and_reset(void **state)
{
    (void)state;
    const char *log = scratch_path("bits.log");
    ASSERT_DOTS(T6963C(bits, 0, "--log", log), y == 0 && x < 8 && 0x8E << x & 0x80);
    assert_contains(read_file(log, NULL), "set bit 7");
    assert_contains(read_file(log, NULL), "bit 0");
}

static void the_screen_is_peeked_and_copied(void **state)
{
    (void)state;
    for (int width = 6; width <= 8; width += 2)
        ASSERT_DOTS(T6963C(peek_and_copy, 0, "--font", format("%dx8", width)),
                    scene_dot(x, y) != ((y == 12 || y == 127) && cell_dot(x, y, width, 8)));
}

static void the_status_bits_read(void **state)
{
    (void)state;
    ASSERT_DOTS(T6963C(status, 0, NULL), false);
}

int main(int argc, char **argv)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_layers_blend),
        cmocka_unit_test(each_layer_shows_alone),
        cmocka_unit_test(attributes_reverse_hide_and_blink),
        cmocka_unit_test(the_cursor_has_a_place_a_height_and_a_blink),
        cmocka_unit_test(cg_ram_moves_and_replaces_the_rom),
        cmocka_unit_test(homes_and_areas_move_the_view),
        cmocka_unit_test(pages_flip),
        cmocka_unit_test(the_canvas_is_the_same_with_the_narrow_font),
        cmocka_unit_test(single_and_auto_transfers_step_rightly),
        cmocka_unit_test(bits_are_set_and_reset),
        cmocka_unit_test(the_screen_is_peeked_and_copied),
        cmocka_unit_test(the_status_bits_read),
    };
    return run_filtered("t6963c", tests, COUNT(tests), argc > 1 ? argv[1] : NULL);
}

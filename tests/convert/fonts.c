/* `lcdfb font` on good files. */
#include <string.h>

#include "bdf.h"
#include "converted.h"

#define TINY "tests/convert/samples/tiny.bdf"

static void assert_same_glyph(const struct lcdfb_font *font, uint32_t character,
                              const struct bdf *bdf, const struct bdf_glyph *expected)
{
    struct lcdfb_bitmap bitmap;
    const struct lcdfb_glyph *glyph = lcdfb_find_glyph(font, character, &bitmap);
    if (!glyph)
        fail_msg("U+%04X is missing", character);
    assert_int_equal(glyph->advance, expected->advance > 0 ? expected->advance : 0);

    int unmatched = 0, top = bdf->ascent - expected->bottom - expected->height;
    for (int y = 0; y < expected->height; y++)
        for (int x = 0; x < expected->width; x++)
            unmatched += bdf_dot(bdf, expected, expected->left + x, top + y);
    for (int y = 0; y < bitmap.height; y++) {
        for (int x = 0; x < bitmap.width; x++) {
            if (!(bitmap.bits[y * ((bitmap.width + 7) / 8) + x / 8] & 0x80 >> x % 8))
                continue;
            if (!bdf_dot(bdf, expected, glyph->left + x, glyph->top + y))
                fail_msg("U+%04X has a stray dot", character);
            unmatched--;
        }
    }
    assert_int_equal(unmatched, 0);
}

static void assert_same_font(const struct lcdfb_font *font, const char *pcf_path)
{
    struct bdf bdf = bdf_read(pcf_path);
    assert_int_equal(font->ascent, bdf.ascent);
    assert_int_equal(font->height, bdf.ascent + bdf.descent);
    int unseen = 0;
    for (int i = 0; i < font->range_count; i++)
        unseen += font->ranges[i].count;
    for (struct bdf_glyph glyph; bdf_next(&bdf, &glyph);) {
        if (glyph.code > 0) { /* no string can hold a 0 */
            assert_same_glyph(font, (uint32_t)glyph.code, &bdf, &glyph);
            unseen--;
        }
    }
    assert_int_equal(unseen, 0);
}

static void every_unicode_or_latin1_x11_font_converts_to_what_pcf2bdf_reads(void **state)
{
    (void)state;
    const char *list =
        file_from("list", "awk 'tolower($0) ~ /iso(10646|8859)-1$/ { print $1 }' \"$1\"",
                  x11_font("fonts.dir"));
    int count = 0;
    for (const char *name = read_file(list, NULL); *name; name = strchr(name, '\n') + 1, count++) {
        const char *path = x11_font(format("%.*s", (int)strcspn(name, "\n"), name));
        print_message("# %s\n", path);
        assert_same_font(CONVERT_FONT(path), path);
    }
    assert_true(count >= 50);
}

static void bdf_gives_the_same_as_pcf(void **state)
{
    (void)state;
    const char *pcf = x11_font("6x13O.pcf.gz");
    assert_same_font(CONVERT_FONT(file_from("font.bdf", "pcf2bdf \"$1\"", pcf)), pcf);
}

static void a_one_byte_encoding_is_mapped_to_unicode(void **state)
{
    (void)state;
    const struct lcdfb_font *font = CONVERT_FONT(x11_font("6x13-KOI8-R.pcf.gz"));
    struct bdf bdf = bdf_read(x11_font("6x13.pcf.gz"));
    for (struct bdf_glyph glyph; bdf_next(&bdf, &glyph);)
        if (glyph.code >= 0x410 && glyph.code <= 0x44F)
            assert_same_glyph(font, (uint32_t)glyph.code, &bdf, &glyph);
    assert_null(lcdfb_find_glyph(font, 0xE4, NULL));
}

static void only_the_chosen_characters_are_kept(void **state)
{
    (void)state;
    const char *path = x11_font("6x10.pcf.gz"), *text = file_of("text", "\357\273\277Жa\r\n");
    const struct lcdfb_font *font =
        CONVERT_FONT(path, "--chars", "°a", "--chars-from", text, "--range", "48-0x31, U+20AC");
    for (uint32_t character = 0; character < 0x10000; character++)
        assert_int_equal(!!lcdfb_find_glyph(font, character, NULL),
                         character == '0' || character == '1' || character == 'a' ||
                             character == U'°' || character == U'Ж' || character == U'€');
    assert_contains(TRY_CONVERT("font", path, "--chars", "a漢").err, "lacks U+6F22");
}

static void an_outline_font_is_drawn_at_the_size_asked_for(void **state)
{
    (void)state;
    const struct lcdfb_font *font = CONVERT_FONT(TRUETYPE, "--size", "50", "--chars", "HLg ");
    struct lcdfb_bitmap dots;
    const struct lcdfb_glyph *l = lcdfb_find_glyph(font, 'L', &dots);
    assert_in_range(l->height, 35, 37); /* Lato's capitals are 0.72 em */
    assert_int_equal(l->top + l->height, font->ascent);
    struct dots shape = {dots.width, dots.height, (dots.width + 7) / 8, dots.bits};
    assert_true(dot_at(shape, 1, 1) && dot_at(shape, shape.width - 2, shape.height - 2));
    assert_false(dot_at(shape, shape.width - 2, 1));

    const struct lcdfb_glyph *g = lcdfb_find_glyph(font, 'g', NULL);
    assert_in_range(g->top + g->height, font->ascent + 5, font->height);
    assert_true(lcdfb_text_width(font, "H") > lcdfb_text_width(font, "L"));
}

static void assert_draws(const struct lcdfb_font *font, const char *text, const char *rows)
{
    uint8_t pixels[6][2] = {{0}};
    struct lcdfb_canvas canvas = {.pixels = pixels[0], .width = 14, .height = 6, .stride = 2};
    assert_int_equal(lcdfb_draw_text(&canvas, 1, 0, font, text, LCDFB_SET), LCDFB_OK);
    char seen[6 * 15 + 1] = {0};
    for (int i = 0; i < font->height * 15; i++)
        seen[i] = i % 15 == 14 ? '|' : lcdfb_get_pixel(&canvas, i % 15, i / 15) ? '#' : '.';
    assert_string_equal(seen, rows);
}

static void a_font_kept_from_format_1_still_draws(void **state)
{
    (void)state;
    assert_draws(load("tests/convert/kept/font_format1.c", "font_tiny"), "j→",
                 ".#............|"
                 "...........#..|"
                 ".#.##########.|"
                 ".#.........#..|"
                 "#.............|"
                 "..............|");
}

static void letters_are_respaced_and_shortened_on_request(void **state)
{
    (void)state;
    assert_draws(CONVERT_FONT(TINY, "--proportional", "--ascent", "3", "--descent", "1"), "j→",
                 "..#.........#.|"
                 "....##########|"
                 "..#.........#.|"
                 ".#............|");
}

static void a_bdf_converts_alike_however_it_was_saved(void **state)
{
    (void)state;
    assert_any_saved_form_converts_alike("font", TINY, "COMMENT ENDFONT");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_unicode_or_latin1_x11_font_converts_to_what_pcf2bdf_reads),
        cmocka_unit_test(bdf_gives_the_same_as_pcf),
        cmocka_unit_test(a_one_byte_encoding_is_mapped_to_unicode),
        cmocka_unit_test(only_the_chosen_characters_are_kept),
        cmocka_unit_test(an_outline_font_is_drawn_at_the_size_asked_for),
        cmocka_unit_test(a_font_kept_from_format_1_still_draws),
        cmocka_unit_test(letters_are_respaced_and_shortened_on_request),
        cmocka_unit_test(a_bdf_converts_alike_however_it_was_saved),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

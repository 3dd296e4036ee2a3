/* Converted pictures and fonts on the simulated glass, against netpbm and pcf2bdf. */
#include <string.h>

#include "bdf.h"
#include "converted.h"

#define LOPSIDED "tests/convert/samples/lopsided"

static struct {
    uint8_t rows[128][30];
    struct dots dots;
} expected;

static void expect_blank(int width, int height)
{
    memset(expected.rows, 0, sizeof expected.rows);
    expected.dots = (struct dots){width, height, 30, expected.rows[0]};
}

static void expect_dot(int x, int y)
{
    if (x >= 0 && x < expected.dots.width && y >= 0 && y < expected.dots.height)
        expected.rows[y][x / 8] |= 0x80 >> x % 8;
}

static void expect_picture(int left, int top, const char *script, const char *path)
{
    struct dots dots = read_dots(file_from("expected.pbm", script, path));
    for (int y = 0; y < dots.height; y++)
        for (int x = 0; x < dots.width; x++)
            if (dot_at(dots, x, y))
                expect_dot(left + x, top + y);
}

static void expect_text(int left, int top, const char *font, const uint32_t *text)
{
    const struct bdf whole = bdf_read(x11_font(font));
    for (; *text; text++) {
        struct bdf bdf = whole;
        struct bdf_glyph glyph;
        do
            assert_true(bdf_next(&bdf, &glyph));
        while (glyph.code != (int)*text);
        for (int y = -8; y < 40; y++)
            for (int x = -8; x < 40; x++)
                if (bdf_dot(&bdf, &glyph, x, y))
                    expect_dot(left + x, top + y);
        left += glyph.advance;
    }
}

/* Gives the line that includes the converted file. */
static const char *included(const char *kind, const char *path, const char *name,
                            const char *option)
{
    const char *header = scratch_path(format("%s.h", name));
    assert_succeeded(TRY_CONVERT(kind, path, "--name", name, "-o", header, option));
    return format("#include \"%s.h\"\n", name);
}

static void assert_drawn(const char *panel, const char *declarations, const char *statements)
{
    const char *source = program(format("%s\nint main(void) {\n"
                                        "    struct lcdfb lcd;\n"
                                        "    if (lcdfb_init(&lcd, SOC_LCD0)) return 1;\n"
                                        "    struct lcdfb_canvas *canvas = &lcd.canvas;\n"
                                        "    %s;\n"
                                        "    return lcdfb_sync(&lcd);\n"
                                        "}",
                                        declarations, statements));
    assert_dots_equal(SIMULATE(panel, source, "-Itests/convert/samples").dots, expected.dots);
}

/* Each format goes both ways: through the converter, and as it is, with its padding bits set. */
static void a_lopsided_picture_is_the_same_from_xbm_and_pbm_on_both_controllers(void **state)
{
    (void)state;
    struct dots plain = read_dots(file_from("plain.pbm", "pamtopnm \"$1\"", LOPSIDED ".pbm"));
    uint8_t file[9 + 22] = "P4 13 11\n";
    const char *bytes = "";
    for (int i = 0; i < 22; i++) {
        file[9 + i] = plain.bits[i] | (i % 2 ? 7 : 0);
        bytes = format("%s%d,", bytes, file[9 + i]);
    }
    write_file(scratch_path("padded.pbm"), file, sizeof file);
    const char *declarations =
        format("%s%s#include <lopsided.xbm>\nstatic const uint8_t rows[] = {%s};",
               included("picture", LOPSIDED ".xbm", "from_xbm", NULL),
               included("picture", scratch_path("padded.pbm"), "from_pbm", NULL), bytes);

    for (int large = 0; large < 2; large++) {
        expect_blank(large ? 240 : 128, large ? 128 : 64);
        for (int i = 0; i < 4; i++)
            expect_picture(3 + 19 * i, 5, "pamtopnm \"$1\"", LOPSIDED ".pbm");
        assert_drawn(large ? "fecg240128a" : "fdcg12864b", declarations,
                     "lcdfb_blit(canvas, 3, 5, &from_xbm);"
                     "lcdfb_blit(canvas, 22, 5, &from_pbm);"
                     "lcdfb_blit(canvas, 41, 5, &(struct lcdfb_bitmap){rows, 13, 11});"
                     "lcdfb_blit(canvas, 60, 5,"
                     "    &(struct lcdfb_bitmap){lopsided_bits, 13, 11, .layout = LCDFB_XBM})");
    }
}

static void xbitmaps_on_the_glass_are_what_netpbm_reads(void **state)
{
    (void)state;
    static const struct {
        const char *name;
        int x, y;
    } samples[] = {
        {"escherknot", 85, -40}, {"woman", 3, 1}, {"weird_size", 70, 80}, {"mailfull", 5, 79}};
    const char *declarations = "", *statements = "";
    expect_blank(240, 128);
    for (size_t i = 0; i < COUNT(samples); i++) {
        const char *name = samples[i].name, *path = format(XBITMAPS "%s", name);
        declarations = format("%s%s", declarations, included("picture", path, name, NULL));
        statements = format("%s lcdfb_blit(canvas, %d, %d, &%s);", statements, samples[i].x,
                            samples[i].y, name);
        expect_picture(samples[i].x, samples[i].y, "xbmtopbm \"$1\"", path);
    }
    assert_drawn("fecg240128a", declarations, statements);
}

static void fonts_on_the_glass_are_what_pcf2bdf_reads(void **state)
{
    (void)state;
    expect_blank(128, 64);
    expect_text(1, 0, "10x20.pcf.gz", U"Привет! 25°C");
    expect_text(-2, 19, "cu12.pcf.gz", U"Привет! 25°C fj");
    expect_text(3, 41, "7x13O-ISO8859-1.pcf.gz", U"Grüße");
    expect_text(60, 42, "18x18ja.pcf.gz", U"液晶");
    assert_drawn("fdcg12864b",
                 format("%s%s%s",
                        included("font", x11_font("cu12.pcf.gz"), "clear", "--range=32-0x44F"),
                        included("font", x11_font("7x13O-ISO8859-1.pcf.gz"), "slanted", NULL),
                        included("font", x11_font("18x18ja.pcf.gz"), "kanji", "--chars=液晶")),
                 "lcdfb_draw_text(canvas, 1, 0, &lcdfb_font_10x20, \"Привет! 25°C\", LCDFB_SET);"
                 "lcdfb_draw_text(canvas, -2, 19, &clear, \"Привет! 25°C fj\", LCDFB_SET);"
                 "lcdfb_draw_text(canvas, 3, 41, &slanted, \"Grüße\", LCDFB_SET);"
                 "lcdfb_draw_text(canvas, 60, 42, &kanji, \"液晶\", LCDFB_SET)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lopsided_picture_is_the_same_from_xbm_and_pbm_on_both_controllers),
        cmocka_unit_test(xbitmaps_on_the_glass_are_what_netpbm_reads),
        cmocka_unit_test(fonts_on_the_glass_are_what_pcf2bdf_reads),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

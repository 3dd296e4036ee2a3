/* Prints lcdfb_font_6x8 as the whole cells that sw/text/grid.h describes. */
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

#include <lcdfb/font.h>

static const struct lcdfb_font *const font = &lcdfb_font_6x8;

static void print_cell(uint32_t character, bool packed)
{
    uint8_t rows[8] = {0};
    struct lcdfb_bitmap dots;
    const struct lcdfb_glyph *glyph = lcdfb_find_glyph(font, character, &dots);
    assert(character <= UINT16_MAX && glyph->left >= 0 && glyph->left + glyph->width <= 6);
    assert(glyph->top >= 0 && glyph->top + glyph->height <= 8);
    for (int y = 0; y < glyph->height; y++)
        rows[glyph->top + y] = dots.bits[y] >> glyph->left;
    printf("    {");
    for (int y = 0; y < 8; y++)
        if (!packed || y % 4 != 3)
            printf("0x%02X, ", rows[y] | (packed ? rows[y | 3] >> (6 - y % 4 * 2) & 3 : 0));
    printf("}, /* U+%04X */\n", character);
}

int main(void)
{
    const struct lcdfb_font_range *rest = font->ranges + 1, *end = font->ranges + font->range_count;
    printf("/* Made from lcdfb_font_6x8. */\n#include <stdint.h>\n\n"
           "const uint8_t lcdfb_grid_font_ascii_[][8] = {\n");
    for (uint32_t character = ' '; character <= '~'; character++)
        print_cell(character, false);
    printf("};\n\nconst uint8_t lcdfb_grid_font_rest_[][6] = {\n");
    for (const struct lcdfb_font_range *range = rest; range != end; range++)
        for (int i = 0; i < range->count; i++)
            print_cell(range->first + i, true);
    printf("};\n\nconst uint16_t lcdfb_grid_font_ranges_[][2] = {\n");
    for (const struct lcdfb_font_range *range = rest; range != end; range++)
        printf("    {0x%04X, %d},\n", range->first, range->count);
    printf("    {0, 0},\n};\n");
    return fflush(stdout) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

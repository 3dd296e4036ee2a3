/* Made by `lcdfb font`. */
/* Not  / the end   / */
#include <lcdfb/font.h>

#if LCDFB_ASSET_FORMAT < 1
#error "this font needs a newer lcdfb"
#endif

extern const struct lcdfb_font font_compact;

#if defined __GNUC__ && !defined __cplusplus
#define LCDFB_SHARED __attribute__((weak))
#else
#define LCDFB_SHARED static
#endif

#ifndef HAVE_lcdfb_bits_32e3f8c742c841da
#define HAVE_lcdfb_bits_32e3f8c742c841da
LCDFB_SHARED const uint8_t lcdfb_bits_32e3f8c742c841da[] = {
    0x40, 0x00, 0x40, 0x40, 0x80, 0x00, 0x80, 0xFF, 0xC0, 0x00, 0x80,
};
#endif

static const struct lcdfb_glyph font_compact_glyphs[] = {
    {0, 0, -1, 2, 5, 2}, /* U+006A */
    {5, 1, 0, 10, 3, 11}, /* U+2192 */
};

#ifndef HAVE_lcdfb_ranges_880f45614bced861
#define HAVE_lcdfb_ranges_880f45614bced861
LCDFB_SHARED const struct lcdfb_font_range lcdfb_ranges_880f45614bced861[] = {
    {0x006A, 1, 0, 0},
    {0x2192, 1, 1, 0},
};
#endif

const struct lcdfb_font font_compact = {
    .width = 11,
    .height = 6,
    .ascent = 4,
    .range_count = 2,
    .ranges = lcdfb_ranges_880f45614bced861,
    .glyphs = font_compact_glyphs,
    .bits = lcdfb_bits_32e3f8c742c841da,
};

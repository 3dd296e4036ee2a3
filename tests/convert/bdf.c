#include "bdf.h"

#include <stdlib.h>
#include <string.h>

#include "converted.h"

/* What follows the keyword, on the next line that starts with it. Null if there is none. */
static const char *after(const char *text, const char *keyword)
{
    size_t length = strlen(keyword);
    for (; *text; text++)
        if (text[0] == '\n' && text[1] == keyword[0] && strncmp(text + 1, keyword, length) == 0)
            return text + 1 + length;
    return NULL;
}

static int number(const char **text)
{
    assert_non_null(*text);
    char *end;
    long value = strtol(*text, &end, 10);
    *text = end;
    return (int)value;
}

struct bdf bdf_read(const char *pcf_path)
{
    struct outcome outcome = RUN(120, "pcf2bdf", pcf_path);
    assert_succeeded(outcome);
    const char *ascent = after(outcome.out, "FONT_ASCENT ");
    const char *descent = after(outcome.out, "FONT_DESCENT ");
    return (struct bdf){number(&ascent), number(&descent), outcome.out};
}

bool bdf_next(struct bdf *font, struct bdf_glyph *glyph)
{
    const char *text = after(font->glyphs, "ENCODING ");
    if (!text)
        return false;
    glyph->code = number(&text);
    text = after(text, "DWIDTH ");
    glyph->advance = number(&text);
    text = after(text, "BBX ");
    glyph->width = number(&text);
    glyph->height = number(&text);
    glyph->left = number(&text);
    glyph->bottom = number(&text);
    font->glyphs = glyph->rows = after(text, "BITMAP\n");
    return true;
}

bool bdf_dot(const struct bdf *font, const struct bdf_glyph *glyph, int x, int y)
{
    x -= glyph->left;
    y -= font->ascent - glyph->bottom - glyph->height;
    if (x < 0 || x >= glyph->width || y < 0 || y >= glyph->height)
        return false;
    char digit = glyph->rows[y * ((glyph->width + 7) / 8 * 2 + 1) + x / 4];
    return (digit <= '9' ? digit - '0' : (digit | 0x20) - 'a' + 10) & 8 >> x % 4;
}

/* Finding, measuring and drawing the glyphs of a font. */
#include <string.h>

#include "../graphics/raster.h"
#include "line.h"
#include "utf8.h"

/* No glyph lies further than this from its pen, so a pen within it of the limits draws nothing. */
#define REACH (INT16_MAX + UINT8_MAX)

const struct lcdfb_glyph *lcdfb_find_glyph(const struct lcdfb_font *font, uint32_t character,
                                           struct lcdfb_bitmap *bitmap)
{
    /* The first range is tried first: it is ASCII in most fonts, as most text is. */
    for (int low = 0, high = font->range_count, i = 0; low < high; i = (low + high) >> 1) {
        const struct lcdfb_font_range *range = &font->ranges[i];
        if (character < range->first) {
            high = i;
        } else if (character - range->first >= range->count) {
            low = i + 1;
        } else {
            const struct lcdfb_glyph *glyph =
                &font->glyphs[range->glyph + (character - range->first)];
            if (bitmap)
                *bitmap =
                    (struct lcdfb_bitmap){.bits = font->bits + range->bits_at + glyph->bits_at,
                                          .width = glyph->width,
                                          .height = glyph->height};
            return glyph;
        }
    }
    return NULL;
}

/* A font of spaces or marks alone must still have a substitute that shows. */
static int substitute_advance(const struct lcdfb_font *font)
{
    return font->width > 1 ? font->width : 2;
}

int lcdfb_font_advance(const struct lcdfb_font *font, uint32_t character)
{
    if (character == '\r')
        return 0;
    const struct lcdfb_glyph *glyph = lcdfb_find_glyph(font, character, NULL);
    return glyph ? glyph->advance : substitute_advance(font);
}

bool lcdfb_font_draw(struct lcdfb_canvas *canvas, int *x, int y, const struct lcdfb_font *font,
                     uint32_t character, enum lcdfb_ink ink)
{
    if (character == '\r')
        return true;
    struct lcdfb_bitmap bitmap;
    const struct lcdfb_glyph *glyph = lcdfb_find_glyph(font, character, &bitmap);
    if (!glyph) {
        lcdfb_rect(canvas, *x, y, substitute_advance(font) - 1, font->ascent > 0 ? font->ascent : 1,
                   ink);
        *x += substitute_advance(font);
        return false;
    }
    lcdfb_stamp(canvas, *x + glyph->left, y + glyph->top, &bitmap, ink);
    *x += glyph->advance;
    return true;
}

bool lcdfb_font_draw_line(struct lcdfb_canvas *canvas, int64_t x, int64_t y,
                          const struct lcdfb_font *font, const char *text, const char *end,
                          enum lcdfb_ink ink)
{
    struct box window = window_of(canvas);
    bool in_reach = y > -REACH && y < (int64_t)window.bottom + REACH, complete = true;
    while (text < end) {
        uint32_t character = utf8_next(&text);
        if (in_reach && x > -REACH && x + INT8_MIN < window.right) {
            int pen = (int)x;
            complete &= lcdfb_font_draw(canvas, &pen, (int)y, font, character, ink);
            x = pen;
        } else {
            complete &= character == '\r' || lcdfb_find_glyph(font, character, NULL);
            if (x < 0)
                x += lcdfb_font_advance(font, character);
        }
    }
    return complete;
}

struct lcdfb_canvas lcdfb_font_confine(const struct lcdfb_canvas *canvas, int x, int y, int width,
                                       int height)
{
    struct lcdfb_canvas confined = *canvas;
    struct box box = window_of(canvas);
    if (!crop(&box, x, y, width, height))
        box = (struct box){0};
    lcdfb_clip(&confined, box.left, box.top, box.right - box.left, box.bottom - box.top);
    return confined;
}

enum lcdfb_result lcdfb_draw_text(struct lcdfb_canvas *canvas, int x, int y,
                                  const struct lcdfb_font *font, const char *text,
                                  enum lcdfb_ink ink)
{
    bool complete = true;
    for (int64_t top = y;; top += font->height) {
        const char *end = strchr(text, '\n');
        if (!end)
            end = text + strlen(text);
        complete &= lcdfb_font_draw_line(canvas, x, top, font, text, end, ink);
        if (!*end)
            return complete ? LCDFB_OK : LCDFB_REPLACED;
        text = end + 1;
    }
}

int lcdfb_text_width(const struct lcdfb_font *font, const char *text)
{
    int64_t width = 0, widest = 0;
    while (*text) {
        uint32_t character = utf8_next(&text);
        width = character == '\n' ? 0 : width + lcdfb_font_advance(font, character);
        if (width > widest)
            widest = width;
    }
    return saturated(widest);
}

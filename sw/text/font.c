/* Text in a font: decode a character, choose its glyph, place that at the pen, and draw it. */
#include "../graphics/glyph.h"
#include "decode.h"
#include "glyph.h"
#include "line.h"
#include "unicode.h"

/* A pen further than this from 0 draws nothing on any canvas, and within it no sum overflows. */
#define FAR (1 << 30)

/* A place in a text with a NUL. One character may come to several glyphs, and `text` moves past it
 * only with the last of them. */
struct reader {
    const char *text;
    int glyphs_taken;
    bool replaced; /* anywhere so far */
};

static bool font_has(const void *font, uint32_t character)
{
    return character == '\r' || lcdfb_choose_glyph(font, character).glyph;
}

RARE struct choice decode_and_choose(const struct lcdfb_font *font, struct reader *reader)
{
    static const struct lcdfb_glyph nothing;
    const char *after = reader->text;
    struct decoded decoded;
    lcdfb_decode(&decoded, &(struct repertoire){font_has, font, font}, &after, NULL);
    reader->replaced |= decoded.replaced;
    uint32_t character = decoded.count ? decoded.characters[reader->glyphs_taken++] : '\r';
    if (reader->glyphs_taken == decoded.count) {
        reader->text = after;
        reader->glyphs_taken = 0;
    }
    return character == '\r' ? (struct choice){&nothing, NULL}
                             : lcdfb_choose_glyph(font, character);
}

/* Most characters are in the font and have no accent after them, which is quick to see. */
NOINLINE struct choice next_glyph(const struct lcdfb_font *font, struct reader *reader)
{
    const char *after = reader->text;
    uint32_t character = lcdfb_utf8_next(&after, NULL);
    struct choice choice = lcdfb_choose_glyph(font, character);
    if (!choice.glyph || character == '\r' || may_start_mark(*after))
        return decode_and_choose(font, reader);
    reader->text = after;
    return choice;
}

/* A font of spaces or marks alone must still have a substitute that shows. */
static int advance_of_missing(const struct lcdfb_font *font)
{
    return larger(font->width, 2);
}

/* As glyphs of one repeated row, since lcdfb_rect would add 2 kB to a program that draws only text.
 */
COLD void lcdfb_font_draw_missing(const struct lcdfb_canvas *canvas, int x, int y,
                                  const struct lcdfb_font *font, enum lcdfb_ink ink)
{
    int bottom = smaller(larger(font->ascent, 1), INT16_MAX) - 1;
    int rest = smaller(advance_of_missing(font), INT16_MAX) - 1;
    for (unsigned left = 0x80; rest > 0; rest -= 8, x += 8, left = 0) {
        for (int top = 0, rows; top <= bottom; top += rows) {
            bool across = top == 0 || top == bottom;
            uint8_t bits = across ? 0xFF : left | 0x100u >> smaller(rest, 9);
            rows = across ? 1 : bottom - 1;
            lcdfb_raster_glyph(canvas, x, y + top, &bits, 0, smaller(rest, 8), rows, ink);
        }
    }
}

int lcdfb_font_measure(const struct lcdfb_font *font, const char **text)
{
    const struct lcdfb_font_range *range = font->ranges;
    uint32_t first = (uint8_t) * *text;
    if (first >= ' ' && first <= '~' && font->range_count > 0 &&
        first - range->first < range->count && !may_start_mark((*text)[1])) {
        ++*text;
        return font->glyphs[range->glyph + first - range->first].advance;
    }
    struct reader reader = {*text, 0, false};
    int advance = 0;
    do {
        const struct lcdfb_glyph *glyph = next_glyph(font, &reader).glyph;
        advance += glyph ? glyph->advance : advance_of_missing(font);
    } while (reader.glyphs_taken);
    *text = reader.text;
    return advance;
}

bool lcdfb_font_draw_line(struct lcdfb_canvas *canvas, int x, int y, const struct lcdfb_font *font,
                          const char **text, const char *end, enum lcdfb_ink ink)
{
    x = smaller(larger(x, -FAR), FAR);
    y = smaller(larger(y, -FAR), FAR);
    struct pen pen;
    lcdfb_raster_pen(&pen, canvas, y, ink);

    const struct ascii ascii = ascii_of(font);
    struct reader reader = {*text, 0, false};
    const char *next = *text;
    while (next != end) {
        struct choice choice;
        if (LIKELY(has_ascii(&ascii, *next) && (uint8_t)next[1] < FIRST_MARK_BYTE)) {
            choice = choose_ascii(&ascii, *next++);
        } else if (*next == '\0' || *next == '\n') {
            break;
        } else {
            reader.text = next;
            choice = next_glyph(font, &reader);
            next = reader.text;
            if (!choice.glyph) {
                lcdfb_font_draw_missing(canvas, x, y, font, ink);
                x = smaller(saturated((int64_t)x + advance_of_missing(font)), FAR);
                continue;
            }
        }

        const struct lcdfb_glyph *glyph = choice.glyph;
        if (!draw_whole_glyph(&pen, x, glyph, choice.bits))
            lcdfb_raster_glyph(canvas, x + glyph->left, y + glyph->top, choice.bits,
                               (glyph->width + 7) >> 3, glyph->width, glyph->height, ink);
        x += x < FAR ? glyph->advance : 0;
    }
    *text = next;
    return !reader.replaced;
}

enum lcdfb_result lcdfb_draw_text(struct lcdfb_canvas *canvas, int x, int y,
                                  const struct lcdfb_font *font, const char *text,
                                  enum lcdfb_ink ink)
{
    for (bool complete = true;; y = saturated((int64_t)y + font->height)) {
        complete &= lcdfb_font_draw_line(canvas, x, y, font, &text, NULL, ink);
        if (!*text++)
            return complete ? LCDFB_OK : LCDFB_REPLACED;
    }
}

int lcdfb_text_width(const struct lcdfb_font *font, const char *text)
{
    int width = 0, widest = 0;
    while (*text) {
        if (*text == '\n') {
            width = 0;
            text++;
        } else {
            int advance = lcdfb_font_measure(font, &text);
            width = smaller(width, INT_MAX - advance) + advance;
        }
        widest = larger(widest, width);
    }
    return widest;
}

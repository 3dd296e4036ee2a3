#include "decode.h"

#include "glyph.h"
#include "unicode.h"

static bool append(struct decoded *out, const struct repertoire *repertoire, uint32_t character);

/* All of what the character leads to, or nothing. */
static bool append_mapped(struct decoded *out, const struct repertoire *repertoire,
                          const struct mapping *mapping, uint32_t character)
{
    uint32_t to[MAX_MAPPED];
    int count = lcdfb_unicode_map(mapping, character, to), before = out->count;
    for (int i = 0; i < count; i++) {
        if (!append(out, repertoire, to[i])) {
            out->count = before;
            return false;
        }
    }
    return count > 0;
}

static bool append(struct decoded *out, const struct repertoire *repertoire, uint32_t character)
{
    if (out->count == MAX_DECODED)
        return false;
    if (repertoire->has(repertoire->owner, character)) {
        out->characters[out->count++] = character;
        return true;
    }
    if (append_mapped(out, repertoire, &lcdfb_equivalents, character) ||
        lcdfb_unicode_is_invisible(character))
        return true;

    out->replaced = true;
    if (append_mapped(out, repertoire, &lcdfb_approximations, character))
        return true;
    uint32_t base = lcdfb_unicode_base(character);
    return base && append(out, repertoire, base);
}

void lcdfb_transliterate(struct decoded *out, const struct repertoire *repertoire,
                         uint32_t character)
{
    out->count = 0;
    out->replaced = false;
    if (!append(out, repertoire, character))
        out->characters[out->count++] = character;
}

static bool is_overlaid(const struct lcdfb_font *font, uint32_t mark)
{
    const struct lcdfb_glyph *glyph = font ? lcdfb_choose_glyph(font, mark).glyph : NULL;
    return glyph && glyph->advance == 0;
}

void lcdfb_decode(struct decoded *out, const struct repertoire *repertoire, const char **text,
                  const char *end)
{
    uint32_t character = lcdfb_utf8_next(text, end);
    bool dropped = false;
    while (*text != end && may_start_mark(**text) && character >= ' ') {
        const char *after = *text;
        uint32_t mark = lcdfb_utf8_next(&after, end);
        if (!lcdfb_unicode_is_mark(mark) || is_overlaid(repertoire->overlays, mark))
            break;
        uint32_t whole = lcdfb_unicode_compose(character, mark);
        character = whole ? whole : character;
        dropped |= !whole && !lcdfb_unicode_is_invisible(mark);
        *text = after;
    }
    lcdfb_transliterate(out, repertoire, character);
    out->replaced |= dropped;
}

/* Reading the chosen characters of a font. */
#include <stdlib.h>

#include "charset.h"
#include "cosim/command/error.h"
#include "cosim/command/words.h"
#include "font_file.h"
#include "typeface.h"

enum { FIRST_NON_ASCII = 0x80 };

static bool is_wanted(const struct selection *selection, uint32_t character)
{
    return !selection->any || selection->wish[character] != UNWANTED;
}

static bool needs_ascii_alone(const struct font_file *file, const struct selection *selection)
{
    for (uint32_t character = FIRST_NON_ASCII; selection->any && character < CHARACTERS;
         character++)
        if (is_wanted(selection, character))
            return false;
    for (size_t i = 0; !selection->any && i < file->count; i++)
        if (file->codes[i] >= FIRST_NON_ASCII)
            return false;
    return true;
}

static struct charset choose_charset(const struct font_file *file, const char *encoding,
                                     const struct selection *selection)
{
    struct charset charset = {0};
    const char *name = encoding ? encoding : file->charset;
    if (!name || charset_open(&charset, name))
        return charset;
    if (encoding || !needs_ascii_alone(file, selection))
        input_refuse(file->input, NULL,
                     "the encoding '%s' is unknown; with --encoding, name one that iconv has, such "
                     "as CP437, or take the font's codes as they are with 'unicode'",
                     name);
    input_warn(file->input, "the encoding '%s' is unknown, and is taken for ASCII", name);
    return charset;
}

/* For each character, 1 + the index of its glyph; or 0. */
static uint32_t *map_characters(const struct font_file *file, const struct charset *charset,
                                const struct selection *selection)
{
    uint32_t *map = allocated(calloc(CHARACTERS, sizeof *map));
    size_t meaningless = 0, repeated = 0;
    for (size_t i = 0; i < file->count; i++) {
        uint32_t character = charset_character(charset, file->codes[i]);
        if (character == 0 || character >= CHARACTERS) {
            meaningless +=
                file->codes[i] > UINT8_MAX; /* one-byte fonts fill the gaps with blanks */
            continue;
        }
        repeated += map[character] && is_wanted(selection, character);
        map[character] = (uint32_t)i + 1;
    }
    if (meaningless > 0 && !selection->any)
        input_warn(file->input,
                   "%zu of its codes are no character in its encoding, and are left out",
                   meaningless);
    if (repeated > 0)
        input_warn(file->input, "%zu of its glyphs repeat a character; the last of each is kept",
                   repeated);
    return map;
}

static int count_wanted(const struct input *input, const uint32_t *map,
                        const struct selection *selection)
{
    int count = 0;
    for (uint32_t character = 1; character < CHARACTERS; character++)
        count += map[character] && is_wanted(selection, character);
    if (count > MAX_GLYPHS)
        input_refuse(input, NULL,
                     "%d characters are more than the limit of %d; choose with --range or --chars",
                     count, MAX_GLYPHS);
    return count;
}

struct typeface typeface_read(const struct input *input, int size, const char *encoding,
                              const struct selection *selection)
{
    struct font_file file = is_bdf(input) ? open_bdf(input, size) : open_with_freetype(input, size);
    struct charset charset = choose_charset(&file, encoding, selection);
    uint32_t *map = map_characters(&file, &charset, selection);
    charset_close(&charset);

    int count = count_wanted(input, map, selection);
    struct typeface face = {file.ascent, file.descent, file.copyright,
                            allocated(calloc((size_t)count + 1, sizeof(struct letter))), 0};
    for (uint32_t character = 1; face.count < count; character++) {
        if (map[character] && is_wanted(selection, character)) {
            face.letters[face.count] = file.load(&file, map[character] - 1, character);
            letter_trim(&face.letters[face.count++]);
        }
    }
    free(map);
    return face;
}

void typeface_check_choice(const struct typeface *face, const struct input *input,
                           const struct selection *selection)
{
    enum { LISTED = 10 };
    if (face->count == 0)
        input_refuse(input, NULL, "the font has no characters%s",
                     selection->any ? " among those chosen" : "");
    const char *list = "";
    int next = 0, missing = 0;
    for (uint32_t character = 0; selection->any && character < CHARACTERS; character++) {
        if (next < face->count && face->letters[next].character == character)
            next++;
        else if (selection->wish[character] == NAMED && missing++ < LISTED)
            list = formatted("%s U+%04X", list, character);
    }
    if (missing > 0)
        report("warning: %s lacks%s%s", input->path, list,
               missing > LISTED ? formatted(" and %d more", missing - LISTED) : "");
}

/* PCF, TrueType, OpenType, Windows bitmap fonts and whatever else FreeType reads. */
#include <stdlib.h>

#include <ft2build.h>
#include FT_FREETYPE_H
#include FT_BDF_H
#include FT_WINFONTS_H

#include "cosim/command/error.h"
#include "cosim/command/words.h"
#include "font_file.h"

enum { MAX_FACES = 64 };

static const char *cause_of(FT_Error error)
{
#undef FTERRORS_H_
#define FT_ERROR_START_LIST switch (FT_ERROR_BASE(error)) {
#define FT_ERRORDEF(name, value, text)                                                             \
    case value:                                                                                    \
        return text;
#define FT_ERROR_END_LIST }
#include FT_ERRORS_H
    return "unknown error";
}

static int pixels(FT_Pos sixty_fourths)
{
    return (int)((sixty_fourths + 32) >> 6);
}

static FT_Face open_face(FT_Library library, const struct input *input, int index)
{
    FT_Face face = NULL;
    FT_Error error = FT_New_Memory_Face(library, input->data, (FT_Long)input->size, index, &face);
    if (error)
        input_refuse(input, NULL, "not a whole BDF, PCF, TrueType, OpenType or Windows font: %s",
                     cause_of(error));
    return face;
}

/* A Windows file has a face for each size. */
static FT_Face open_at_size(const struct input *input, int size)
{
    static FT_Library library;
    if (!library && FT_Init_FreeType(&library))
        die("out of memory");
    FT_Face face = open_face(library, input, 0);
    if (FT_IS_SCALABLE(face)) {
        if (!size)
            input_refuse(input, NULL, "an outline font needs --size, in pixels");
        if (FT_Set_Pixel_Sizes(face, 0, (FT_UInt)size))
            input_refuse(input, NULL, "the font cannot be set to %d pixels", size);
        return face;
    }
    const char *sizes = "";
    for (int next = 1;; face = open_face(library, input, next++)) {
        for (int i = 0; i < face->num_fixed_sizes && i < MAX_FACES; i++) {
            const FT_Bitmap_Size *own = &face->available_sizes[i];
            if ((!size || size == own->height || size == pixels(own->y_ppem)) &&
                FT_Select_Size(face, i) == 0)
                return face;
            sizes = formatted("%s %d", sizes, own->height);
        }
        if (next >= face->num_faces || next == MAX_FACES)
            input_refuse(input, NULL, "a bitmap font cannot be scaled; its sizes are:%s", sizes);
    }
}

/* OEM is whichever page the maker's DOS had, so it gets a name that no converter knows. */
static const char *windows_charset(int id)
{
    static const char *const pages[256] = {
        [FT_WinFNT_ID_CP1252] = "CP1252", [FT_WinFNT_ID_SYMBOL] = "FontSpecific",
        [FT_WinFNT_ID_MAC] = "MACINTOSH", [FT_WinFNT_ID_CP932] = "CP932",
        [FT_WinFNT_ID_CP949] = "CP949",   [FT_WinFNT_ID_CP1361] = "JOHAB",
        [FT_WinFNT_ID_CP936] = "CP936",   [FT_WinFNT_ID_CP950] = "CP950",
        [FT_WinFNT_ID_CP1253] = "CP1253", [FT_WinFNT_ID_CP1254] = "CP1254",
        [FT_WinFNT_ID_CP1258] = "CP1258", [FT_WinFNT_ID_CP1255] = "CP1255",
        [FT_WinFNT_ID_CP1256] = "CP1256", [FT_WinFNT_ID_CP1257] = "CP1257",
        [FT_WinFNT_ID_CP1251] = "CP1251", [FT_WinFNT_ID_CP874] = "CP874",
        [FT_WinFNT_ID_CP1250] = "CP1250", [FT_WinFNT_ID_OEM] = "OEM"};
    return pages[id] ? pages[id] : formatted("Windows charset %d", id);
}

/* Selects the best of the font's maps, and says what its codes mean. */
static const char *choose_charset(FT_Face face, const struct input *input)
{
    if (face->num_charmaps < 1)
        input_refuse(input, NULL, "the font does not say which glyph is which character");
    if (FT_Select_Charmap(face, FT_ENCODING_UNICODE) == 0)
        return NULL;
    FT_Set_Charmap(face, face->charmaps[0]);

    FT_WinFNT_HeaderRec header;
    const char *part = NULL, *registry = NULL;
    if (FT_Get_WinFNT_Header(face, &header) == 0)
        return windows_charset(header.charset);
    if (FT_Get_BDF_Charset_ID(face, &part, &registry) == 0)
        return part && registry && *registry ? formatted("%s-%s", registry, part) : NULL;
    switch (face->charmaps[0]->encoding) {
    case FT_ENCODING_APPLE_ROMAN:
        return "MACINTOSH";
    case FT_ENCODING_SJIS:
        return "CP932";
    case FT_ENCODING_PRC:
        return "CP936";
    case FT_ENCODING_WANSUNG:
        return "CP949";
    case FT_ENCODING_BIG5:
        return "CP950";
    case FT_ENCODING_JOHAB:
        return "JOHAB";
    default:
        return NULL;
    }
}

static bool dot_of(const FT_Bitmap *bitmap, int x, int y)
{
    const uint8_t *row = bitmap->buffer + y * bitmap->pitch;
    if (bitmap->pixel_mode == FT_PIXEL_MODE_MONO)
        return row[x / 8] & 0x80 >> x % 8;
    return row[x] >= bitmap->num_grays / 2;
}

static struct letter load(const struct font_file *file, size_t index, uint32_t character)
{
    FT_Face face = file->reader;
    const struct input *input = file->input;
    FT_Error error = FT_Load_Char(face, file->codes[index], FT_LOAD_TARGET_MONO);
    FT_GlyphSlot slot = face->glyph;
    /* FreeType takes a Windows font's characters of no width for broken ones. */
    if (error && !FT_IS_SCALABLE(face) &&
        !FT_Load_Char(face, file->codes[index], FT_LOAD_BITMAP_METRICS_ONLY) &&
        slot->bitmap.width == 0)
        return (struct letter){.character = character};
    if (!error && (slot->bitmap.width > MAX_GLYPH_SIDE || slot->bitmap.rows > MAX_GLYPH_SIDE))
        input_refuse(input, NULL, "U+%04X is %ux%u dots; the limit is %d a side", character,
                     slot->bitmap.width, slot->bitmap.rows, MAX_GLYPH_SIDE);
    if (!error)
        error = FT_Render_Glyph(slot, FT_RENDER_MODE_MONO);
    if (error)
        input_refuse(input, NULL, "U+%04X is broken: %s", character, cause_of(error));
    if (slot->bitmap.pixel_mode != FT_PIXEL_MODE_MONO &&
        slot->bitmap.pixel_mode != FT_PIXEL_MODE_GRAY)
        input_refuse(input, NULL, "U+%04X is in colour, or in 2 or 4 bits of grey", character);

    struct letter letter = {.character = character,
                            .left = slot->bitmap_left,
                            .top = -slot->bitmap_top,
                            .width = (int)slot->bitmap.width,
                            .height = (int)slot->bitmap.rows,
                            .advance = slot->advance.x > 0 ? pixels(slot->advance.x) : 0};
    letter.dots = allocated(malloc((size_t)letter.width * (size_t)letter.height + 1));
    for (int y = 0; y < letter.height; y++)
        for (int x = 0; x < letter.width; x++)
            letter.dots[y * letter.width + x] = dot_of(&slot->bitmap, x, y);
    return letter;
}

struct font_file open_with_freetype(const struct input *input, int size)
{
    FT_Face face = open_at_size(input, size);
    struct font_file file = {.input = input,
                             .ascent = pixels(face->size->metrics.ascender),
                             .descent = pixels(-face->size->metrics.descender),
                             .charset = choose_charset(face, input),
                             .codes = allocated(calloc(CHARACTERS, sizeof *file.codes)),
                             .load = load,
                             .reader = face};
    BDF_PropertyRec notice;
    if (FT_Get_BDF_Property(face, "COPYRIGHT", &notice) == 0 &&
        notice.type == BDF_PROPERTY_TYPE_ATOM)
        file.copyright = notice.u.atom;

    FT_UInt glyph;
    for (FT_ULong code = FT_Get_First_Char(face, &glyph);
         glyph && code < CHARACTERS && file.count < CHARACTERS;
         code = FT_Get_Next_Char(face, code, &glyph))
        file.codes[file.count++] = (uint32_t)code;
    return file;
}

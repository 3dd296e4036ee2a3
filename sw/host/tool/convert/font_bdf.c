/*
 * BDF. FreeType refuses much that font editors and icon tools write, is silent about missing rows
 * of dots, and stops at 65,535 glyphs, so it is not used here.
 */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "bdf_text.h"
#include "cosim/command/error.h"
#include "cosim/command/words.h"
#include "font_file.h"

enum { WIDTH, HEIGHT, LEFT, BOTTOM }; /* in a box */
enum { NOT_GIVEN = INT32_MIN, SHORTEST_GLYPH = sizeof "STARTCHAR\nENCODING 0\nENDCHAR" };

struct glyph {
    int box[4], advance;
    const char *rows;
};

struct reader {
    const struct input *input;
    const char *line;
    struct glyph usual, *glyphs; /* the first has the font's own box and advance */
    int point_size, pixel_size, depth, announced, seen;
    int highest, lowest;
    const char *registry, *encoding;
};

static void advance(struct reader *reader)
{
    reader->line = bdf_next_line(reader->line);
    if (!*reader->line && reader->line != (const char *)reader->input->data + reader->input->size)
        input_refuse(reader->input, reader->line, "there is a NUL byte in the text");
}

/* Whether the line has that keyword, whose numbers are then read. */
static bool take(const struct reader *reader, const char *keyword, int *numbers, int count)
{
    return bdf_is(reader->line, keyword) &&
           bdf_numbers(reader->input, reader->line, numbers, count, count);
}

static void read_header_line(struct reader *reader, struct font_file *file)
{
    const char *line = reader->line;
    int size[4];
    if (bdf_is(line, "SIZE")) {
        if (bdf_numbers(reader->input, line, size, 1, 4) == 4)
            reader->depth = size[3];
        reader->point_size = size[0];
    } else if (bdf_is(line, "COPYRIGHT")) {
        file->copyright = bdf_string(line);
    } else if (bdf_is(line, "CHARSET_REGISTRY")) {
        reader->registry = bdf_string(line);
    } else if (bdf_is(line, "CHARSET_ENCODING")) {
        reader->encoding = bdf_string(line);
    } else if (bdf_is(line, "BITMAP") || bdf_is(line, "ENDCHAR")) {
        input_refuse(reader->input, line, "a glyph has no STARTCHAR");
    }
    take(reader, "FONTBOUNDINGBOX", reader->usual.box, 4);
    take(reader, "DWIDTH", &reader->usual.advance, 1);
    take(reader, "FONT_ASCENT", &file->ascent, 1);
    take(reader, "FONT_DESCENT", &file->descent, 1);
    take(reader, "PIXEL_SIZE", &reader->pixel_size, 1);
    take(reader, "BITS_PER_PIXEL", &reader->depth, 1);
    take(reader, "CHARS", &reader->announced, 1);
}

static void advance_in_glyph(struct reader *reader)
{
    advance(reader);
    if (!*reader->line || (!*bdf_next_line(reader->line) && !bdf_is(reader->line, "ENDCHAR")))
        input_refuse(reader->input, reader->line, "the file ends inside a glyph");
    if (bdf_is(reader->line, "STARTCHAR") || bdf_is(reader->line, "ENDFONT"))
        input_refuse(reader->input, reader->line, "the glyph before this line has no ENDCHAR");
}

/* Reads from BITMAP, if there is one, to ENDCHAR. Blank rows may be left over. */
static void check_rows(struct reader *reader, struct glyph *glyph)
{
    int width = glyph->box[WIDTH], height = glyph->box[HEIGHT], rows = 0;
    if (bdf_is(reader->line, "BITMAP"))
        advance_in_glyph(reader);
    for (glyph->rows = reader->line; !bdf_is(reader->line, "ENDCHAR"); advance_in_glyph(reader)) {
        size_t length = bdf_line_length(reader->line);
        if (strspn(reader->line, "0123456789abcdefABCDEF") != length ||
            length * 4 < (size_t)(width * reader->depth))
            input_refuse(reader->input, reader->line, "expected a row of %d dots in hexadecimal",
                         width);
        rows += rows < height || strspn(reader->line, "0") != length;
    }
    if (rows != height && width > 0)
        input_refuse(reader->input, reader->line, "the glyph has %d rows, and its BBX says %d",
                     rows, height);
}

static void read_glyph(struct reader *reader, struct font_file *file)
{
    struct glyph glyph = {{NOT_GIVEN}, reader->usual.advance, NULL};
    int code[2] = {NOT_GIVEN, -1}, *box = glyph.box;
    for (advance_in_glyph(reader);
         !bdf_is(reader->line, "BITMAP") && !bdf_is(reader->line, "ENDCHAR");
         advance_in_glyph(reader)) {
        if (bdf_is(reader->line, "ENCODING"))
            bdf_numbers(reader->input, reader->line, code, 1, 2);
        take(reader, "DWIDTH", &glyph.advance, 1);
        if (take(reader, "BBX", box, 4) &&
            ((unsigned)box[WIDTH] > MAX_GLYPH_SIDE || (unsigned)box[HEIGHT] > MAX_GLYPH_SIDE))
            input_refuse(reader->input, reader->line,
                         "a glyph of %dx%d dots; the limit is %d a side", box[WIDTH], box[HEIGHT],
                         MAX_GLYPH_SIDE);
    }
    if (code[0] == NOT_GIVEN || box[WIDTH] == NOT_GIVEN)
        input_refuse(reader->input, reader->line, "the glyph has no %s",
                     code[0] == NOT_GIVEN ? "ENCODING" : "BBX");
    check_rows(reader, &glyph);

    reader->seen++;
    if (box[HEIGHT] + box[BOTTOM] > reader->highest)
        reader->highest = box[HEIGHT] + box[BOTTOM];
    if (box[BOTTOM] < reader->lowest)
        reader->lowest = box[BOTTOM];
    if (code[0] >= 0 || code[1] >= 0) { /* after -1, a code of the font's own may follow */
        reader->glyphs[file->count] = glyph;
        file->codes[file->count++] = (uint32_t)code[code[0] < 0];
    }
}

/* One sign of a short file is a common slip of the program that wrote it. Two are a short file. */
static void check_count(const struct reader *reader)
{
    const struct input *input = reader->input;
    bool ended = *reader->line, counted = reader->announced != NOT_GIVEN;
    if (!ended && counted && reader->seen < reader->announced)
        input_refuse(input, reader->line, "the file ends before ENDFONT, after %d of its %d glyphs",
                     reader->seen, reader->announced);
    if (counted && reader->seen != reader->announced)
        input_warn(input, "it has %d glyphs, and CHARS says %d", reader->seen, reader->announced);
    else if (!ended || !counted)
        input_warn(input, "it has no %s; its %d glyphs are taken to be all",
                   ended     ? "CHARS"
                   : counted ? "ENDFONT"
                             : "CHARS and no ENDFONT",
                   reader->seen);
    if (ended && strstr(reader->line, "STARTCHAR"))
        input_warn(input, "the glyphs after its first ENDFONT are left out");
}

/* Icon fonts give their lines no height. */
static void settle_line(const struct reader *reader, struct font_file *file)
{
    const int *box = reader->usual.box;
    if (file->ascent == NOT_GIVEN)
        file->ascent = box[HEIGHT] + box[BOTTOM];
    if (file->descent == NOT_GIVEN)
        file->descent = -box[BOTTOM];
    if (file->ascent + file->descent < 1) {
        file->ascent = reader->highest;
        file->descent = -reader->lowest;
    }
}

static struct letter load(const struct font_file *file, size_t index, uint32_t character)
{
    const struct reader *reader = file->reader;
    const struct glyph *glyph = &reader->glyphs[index];
    int width = glyph->box[WIDTH], height = width ? glyph->box[HEIGHT] : 0;
    int advance = glyph->advance == NOT_GIVEN ? width : glyph->advance;
    uint8_t *dots = allocated(malloc((size_t)(width * height) + 1));
    const char *row = glyph->rows;
    for (int y = 0; y < height; y++, row = bdf_next_line(row)) {
        for (int x = 0; x < width; x++) { /* a grey dot is on if its top bit is */
            int bit = x * reader->depth, digit = tolower((unsigned char)row[bit / 4]);
            dots[y * width + x] =
                (isdigit(digit) ? digit - '0' : digit - 'a' + 10) >> (3 - bit % 4) & 1;
        }
    }
    return (struct letter){character, glyph->box[LEFT], -glyph->box[BOTTOM] - height,
                           width,     height,           advance > 0 ? advance : 0,
                           dots};
}

bool is_bdf(const struct input *input)
{
    return strncmp(bdf_first_line(input), "STARTFONT", strlen("STARTFONT")) == 0;
}

struct font_file open_bdf(const struct input *input, int size)
{
    input_plain_spaces(input);
    size_t room = input->size / SHORTEST_GLYPH + 1;
    struct reader *reader = allocated(malloc(sizeof *reader));
    *reader = (struct reader){input,
                              bdf_first_line(input),
                              .usual.advance = NOT_GIVEN,
                              .glyphs = allocated(calloc(room, sizeof(struct glyph))),
                              .depth = 1,
                              .announced = NOT_GIVEN};
    struct font_file file = {input,        NOT_GIVEN,
                             NOT_GIVEN,    .codes = allocated(calloc(room, sizeof *file.codes)),
                             .load = load, .reader = reader};
    for (advance(reader); *reader->line && !bdf_is(reader->line, "ENDFONT"); advance(reader)) {
        if (bdf_is(reader->line, "STARTCHAR"))
            read_glyph(reader, &file);
        else if (reader->seen == 0)
            read_header_line(reader, &file);
        else
            input_refuse(input, reader->line, "expected STARTCHAR or ENDFONT");
        if (reader->depth < 1 || reader->depth > 8)
            input_refuse(input, reader->line, "%d bits a dot cannot be read", reader->depth);
    }
    check_count(reader);
    settle_line(reader, &file);

    int height = file.ascent + file.descent;
    if (size && size != height && size != reader->pixel_size && size != reader->point_size)
        input_refuse(input, NULL, "a bitmap font cannot be scaled; its sizes are: %d", height);
    if (reader->registry && *reader->registry && reader->encoding)
        file.charset = formatted("%s-%s", reader->registry, reader->encoding);
    return file;
}

#include "font_write.h"

#include <inttypes.h>
#include <stdlib.h>

#include "cosim/command/error.h"
#include "cosim/command/words.h"
#include "font_tables.h"

/* An array that is being written. Its name may follow from its contents, so those come first. */
struct array {
    FILE *items;
    char *text;
    size_t size;
};

static FILE *array_start(struct array *array)
{
    return array->items = allocated(open_memstream(&array->text, &array->size));
}

/* FNV-1a. */
static uint64_t hash_of(const char *text)
{
    uint64_t hash = 0xCBF29CE484222325;
    while (*text)
        hash = (hash ^ (uint8_t)*text++) * 0x100000001B3;
    return hash;
}

/* Returns its name. A shared one is weak, so that the linker keeps one for all fonts that have it.
 */
static const char *array_end(struct array *array, struct c_file *file, const char *type,
                             const char *part, bool shared)
{
    if (fclose(array->items) != 0)
        die("out of memory");
    const char *name = shared ? formatted("lcdfb_%s_%016" PRIx64, part, hash_of(array->text))
                              : formatted("%s_%s", file->name, part);
    if (shared)
        fprintf(file->stream, "\n#ifndef HAVE_%s\n#define HAVE_%s", name, name);
    fprintf(file->stream, "\n%s const %s %s[] = {%s};\n%s", shared ? "LCDFB_SHARED" : "static",
            type, name, array->size ? formatted("%s\n", array->text) : "0",
            shared ? "#endif\n" : "");
    return name;
}

static const char *write_bytes(struct c_file *file, const char *part, const uint8_t *bytes,
                               size_t count, bool shared)
{
    struct array array;
    c_file_list_bytes(array_start(&array), bytes, count);
    return array_end(&array, file, "uint8_t", part, shared);
}

static const char *write_glyphs(struct c_file *file, const struct font_tables *tables,
                                const struct typeface *face)
{
    struct array array;
    FILE *items = array_start(&array);
    for (int i = 0; i < tables->glyph_count; i++) {
        const struct lcdfb_glyph *glyph = &tables->glyphs[i];
        fprintf(items, "\n    {%d, %d, %d, %d, %d, %d}, /* U+%04X */", glyph->bits_at, glyph->top,
                glyph->left, glyph->width, glyph->height, glyph->advance,
                face->letters[i].character);
    }
    return array_end(&array, file, "struct lcdfb_glyph", "glyphs", false);
}

static const char *write_ranges(struct c_file *file, const struct font_tables *tables, bool shared)
{
    struct array array;
    FILE *items = array_start(&array);
    for (int i = 0; i < tables->range_count; i++) {
        const struct lcdfb_font_range *range = &tables->ranges[i];
        fprintf(items, "\n    {0x%04X, %d, %d, %u},", range->first, range->count, range->glyph,
                range->bits_at);
    }
    return array_end(&array, file, "struct lcdfb_font_range", "ranges", shared);
}

int font_write(const struct typeface *face, bool compact, struct c_file *file)
{
    int height = face->ascent + face->descent;
    if (height < 1 || height > 4 * MAX_GLYPH_SIDE)
        die("%s: its lines are %d dots high; set that with --ascent and --descent", file->source,
            height);
    struct font_tables tables = font_tables_of(face, file->source);
    if (compact)
        font_tables_compact(&tables, file->source);

    c_file_open(file, "lcdfb_font", FIRST_FORMAT, face->copyright);
    if (compact)
        fputs("\n#if defined __GNUC__ && !defined __cplusplus\n"
              "#define LCDFB_SHARED __attribute__((weak))\n"
              "#else\n#define LCDFB_SHARED static\n#endif\n",
              file->stream);
    const char *bits = write_bytes(file, "bits", tables.bits, tables.size, compact);
    const char *glyphs = write_glyphs(file, &tables, face);
    const char *ranges = write_ranges(file, &tables, compact);

    c_file_define(file, "lcdfb_font");
    fprintf(file->stream,
            "    .width = %d,\n    .height = %d,\n    .ascent = %d,\n    .range_count = %d,\n"
            "    .ranges = %s,\n    .glyphs = %s,\n    .bits = %s,\n",
            tables.widest, height, face->ascent, tables.range_count, ranges, glyphs, bits);
    return c_file_close(file);
}

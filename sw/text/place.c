#include "place.h"

#include "decode.h"
#include "grid.h"
#include "unicode.h"

/* Characters that are decoded ahead: the longest row of a panel with few glyph slots. */
enum { BATCH = 80 };

/* As store_plain, but it only counts them, up to `room`. */
static int count_plain(const char *text, const char *end, int room)
{
    if (end && end - text < room)
        room = (int)(end - text);
    const char *next = text;
    while (is_plain(*next) && ++next != text + room)
        continue;
    return (int)(next - text) - (next != text && next != end && (uint8_t)*next >= FIRST_MARK_BYTE);
}

/* Prints one batch of a line, and moves *column and *text past it. False if any was replaced. */
static bool print_batch(struct lcdfb *lcd, int *column, int columns, int row, const char **text,
                        const char *end)
{
    const struct repertoire repertoire = {lcdfb_grid_kind(&lcd->text)->has, &lcd->text, NULL};
    uint32_t letters[BATCH + MAX_DECODED];
    int count = 0;
    bool complete = true;
    while (*text != end && count < BATCH && *column < columns) {
        const char *after = *text;
        uint32_t character = lcdfb_utf8_next(&after, end);
        if (*column >= 0 && is_common(character) && (after == end || !may_start_mark(*after))) {
            letters[count++] = character;
            ++*column;
            *text = after;
            continue;
        }
        struct decoded decoded;
        lcdfb_decode(&decoded, &repertoire, text, end);
        for (int i = 0; i < decoded.count && *column < columns; i++, ++*column) {
            if (*column >= 0) {
                letters[count++] = decoded.characters[i];
                complete &= !decoded.replaced;
            }
        }
    }

    struct region region;
    int left = *column - count;
    lcdfb_region_open(&region, &lcd->text, &lcd->canvas, left, row, count, 1);
    region.letters = letters;
    region.letter_count = count;
    for (int i = 0; i < count; i++)
        region.kind->put_character(&region, left + i, row, letters[i]);
    return complete && !region.replaced;
}

/* Prints to the end of the line, and moves *text past its newline. False if any was replaced. */
static bool print_rest(struct lcdfb *lcd, int column, int columns, int row, const char **text,
                       const char *end)
{
    const char *next = *text, *line_end = next;
    while (!is_over(line_end, end) && *line_end != '\n')
        line_end++;
    *text = line_end;
    if (!is_over(line_end, end)) {
        ++*text;
        line_end -= line_end != next && line_end[-1] == '\r';
    }

    bool complete = true;
    while (next != line_end && column < columns)
        complete &= print_batch(lcd, &column, columns, row, &next, line_end);
    return complete;
}

enum lcdfb_result lcdfb_place_text(struct lcdfb *lcd, int column, int row, const char *text,
                                   const char *end, int stored)
{
    const struct lcdfb_text *plane = &lcd->text;
    int columns = lcdfb_columns(lcd), rows = lcdfb_rows(lcd);
    if (row < 0 || row >= rows || column >= columns)
        return LCDFB_INVALID;
    if (!lcdfb_grid_kind(plane))
        return LCDFB_UNSUPPORTED;
    enum lcdfb_result result = LCDFB_OK;
    for (; row < rows && !is_over(text, end); row++, stored = 0) {
        if (column >= 0 && plane->cells && !stored) {
            stored = store_plain(plane, column, row, text, end);
        } else if (column >= 0 && !plane->cells && !plane->font) {
            stored = count_plain(text, end, columns - column);
            lcdfb_grid_kind(plane)->put_plain(&lcd->canvas, column, row, text, stored);
        }
        text += stored;
        if (!is_over(text, end) && !print_rest(lcd, column + stored, columns, row, &text, end))
            result = LCDFB_REPLACED;
    }
    return result;
}

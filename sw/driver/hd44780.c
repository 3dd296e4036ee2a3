#include <lcdfb/hd44780.h>
#include <lcdfb/raw.h>

#include <string.h>

#include "core.h"

enum { CELLS = 80, LINE = 40, SECOND_LINE = 0x40, HALF = 8, GLYPH_BYTES = 64, GLYPH_DOTS = 0x1F };
enum { SET_GLYPH_ADDRESS = 0x40, SET_CELL_ADDRESS = 0x80 };

/* A cell as the controller knows it. Its index runs through both lines, from 0 to 79. */
struct place {
    int chip, index;
};

static bool is_split(const struct lcdfb *lcd)
{
    return READ_FIELD(lcd, BUILD, SPLIT);
}

static int line_length(const struct lcdfb *lcd)
{
    return lcd->text.rows > 1 || is_split(lcd) ? LINE : CELLS;
}

static int wrap(int value, int count)
{
    value %= count;
    return value < 0 ? value + count : value;
}

static int address_of(const struct lcdfb *lcd, struct place place)
{
    return place.index < line_length(lcd) ? place.index : place.index - LINE + SECOND_LINE;
}

/* This and cell_at follow rtl/hd44780/lcdfb_hd44780_layout.v. */
static bool place_of(const struct lcdfb *lcd, int column, int row, struct place *place)
{
    if (!within(row, lcd->text.rows) || !within(column, lcd->text.stride))
        return false;

    int line = row % 2, first = 0, end = line_length(lcd);
    if (is_split(lcd) && column >= SECOND_LINE) {
        column -= SECOND_LINE;
        first = HALF;
    } else if (is_split(lcd) && column >= HALF) {
        column -= HALF;
        line = 1;
    } else if (lcd->text.rows > 2 && lcd->chips == 1) {
        if (row < 2)
            end = lcd->text.columns;
        else
            column += lcd->text.columns;
    }
    *place = (struct place){lcd->chips > 1 && row >= 2, line * LINE + column};
    return column >= first && column < end;
}

static void cell_at(const struct lcdfb *lcd, struct place place, int *column, int *row)
{
    int line = place.index >= line_length(lcd);
    *column = place.index - line * LINE;
    *row = 2 * place.chip + line;
    if (is_split(lcd)) {
        *column += line ? HALF : *column >= HALF ? SECOND_LINE : 0;
        *row = 0;
    } else if (lcd->text.rows > 2 && *column >= lcd->text.columns) {
        *column -= lcd->text.columns;
        *row += 2;
    }
}

static struct place cursor_of(const struct lcdfb *lcd)
{
    int address = SETTING(lcd, CURSOR);
    return (struct place){SETTING(lcd, CURSOR_CHIP),
                          address < line_length(lcd) ? address : address - SECOND_LINE + LINE};
}

static void put_cursor(struct lcdfb *lcd, struct place place)
{
    change_settings(lcd, LCDFB_REG_SETTINGS_CURSOR | LCDFB_REG_SETTINGS_CURSOR_CHIP,
                    TO_FIELD(LCDFB_REG_SETTINGS_CURSOR, address_of(lcd, place)) |
                        TO_FIELD(LCDFB_REG_SETTINGS_CURSOR_CHIP, place.chip));
}

static void blank_cells(struct lcdfb *lcd)
{
    memset(lcd->text.cells, ' ', (size_t)(lcd->text.rows * lcd->text.stride));
}

void lcdfb_hd44780_start_(struct lcdfb *lcd)
{
    bool tall = READ_FIELD(lcd, BUILD, FONT) > 8;
    lcd->text.glyph_width = 5;
    lcd->text.glyph_height = tall ? 11 : 8;
    lcd->text.glyph_stride = tall ? 16 : 8;
    if (lcd->text.rows <= 2 || lcd->chips > 1)
        lcd->text.hidden_columns = line_length(lcd) + is_split(lcd) * HALF - lcd->text.columns;
    blank_cells(lcd);
    memset(lcd->text.glyphs, 0, GLYPH_BYTES);
}

enum lcdfb_result lcdfb_hd44780_set_cursor_(struct lcdfb *lcd, int column, int row)
{
    struct place place;
    if (!place_of(lcd, column, row, &place))
        return LCDFB_INVALID;
    put_cursor(lcd, place);
    return LCDFB_OK;
}

void lcdfb_hd44780_get_cursor_(const struct lcdfb *lcd, int *column, int *row)
{
    cell_at(lcd, cursor_of(lcd), column, row);
}

enum lcdfb_result lcdfb_hd44780_clear(struct lcdfb *lcd)
{
    TRY(lcdfb_hd44780_home(lcd));
    blank_cells(lcd);
    lcd->driver.entry_mode &= ~LCDFB_ENTRY_BACKWARDS;
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_hd44780_home(struct lcdfb *lcd)
{
    TRY(lcdfb_hd44780_set_shift(lcd, 0));
    put_cursor(lcd, (struct place){0, 0});
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_hd44780_set_entry_mode(struct lcdfb *lcd, unsigned mode)
{
    TRY(need(lcd, LCDFB_HD44780));
    if (mode > (LCDFB_ENTRY_BACKWARDS | LCDFB_ENTRY_SHIFT))
        return LCDFB_INVALID;
    lcd->driver.entry_mode = (uint8_t)mode;
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_hd44780_put(struct lcdfb *lcd, uint8_t code)
{
    TRY(need(lcd, LCDFB_HD44780));
    int column, row, step = lcd->driver.entry_mode & LCDFB_ENTRY_BACKWARDS ? -1 : 1;
    cell_at(lcd, cursor_of(lcd), &column, &row);
    lcd->text.cells[row * lcd->text.stride + column] = code;
    if (lcd->driver.entry_mode & LCDFB_ENTRY_SHIFT)
        TRY(lcdfb_hd44780_shift(lcd, step));
    return lcdfb_hd44780_move_cursor(lcd, step);
}

enum lcdfb_result lcdfb_hd44780_move_cursor(struct lcdfb *lcd, int cells)
{
    TRY(need(lcd, LCDFB_HD44780));
    struct place place = cursor_of(lcd);
    place.index = wrap(place.index + cells % CELLS, CELLS);
    put_cursor(lcd, place);
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_hd44780_shift(struct lcdfb *lcd, int cells)
{
    TRY(need(lcd, LCDFB_HD44780));
    return lcdfb_hd44780_set_shift(lcd, SETTING(lcd, SCROLL) + cells % CELLS);
}

enum lcdfb_result lcdfb_hd44780_set_shift(struct lcdfb *lcd, int cells)
{
    TRY(need(lcd, LCDFB_HD44780));
    change_settings(lcd, LCDFB_REG_SETTINGS_SCROLL,
                    TO_FIELD(LCDFB_REG_SETTINGS_SCROLL, wrap(cells, line_length(lcd))));
    return LCDFB_OK;
}

static enum lcdfb_result read_cells(struct lcdfb *lcd, int column, int row, uint8_t *codes,
                                    int count)
{
    struct place place = {0, 0};
    for (int i = 0; i < count; i++) {
        int next = place.index + 1;
        place_of(lcd, column + i, row, &place);
        if (i == 0 || place.index != next)
            TRY(lcdfb_raw_command(lcd, place.chip, SET_CELL_ADDRESS | address_of(lcd, place)));
        TRY(lcdfb_raw_read(lcd, place.chip, &codes[i]));
    }
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_hd44780_read_cells(struct lcdfb *lcd, int column, int row, uint8_t *codes,
                                           int count)
{
    TRY(need(lcd, LCDFB_HD44780));
    if (!within(row, lcd->text.rows) || !span_within(column, count, lcd->text.stride))
        return LCDFB_INVALID;
    struct place place;
    for (int i = 0; i < count; i++)
        if (!place_of(lcd, column + i, row, &place))
            return LCDFB_INVALID;
    TRY(lcdfb_borrow_(lcd, true));
    return lcdfb_give_back_(lcd, read_cells(lcd, column, row, codes, count));
}

static enum lcdfb_result read_glyph(struct lcdfb *lcd, int slot, uint8_t *rows)
{
    TRY(lcdfb_raw_command(lcd, 0, SET_GLYPH_ADDRESS | slot * lcd->text.glyph_stride));
    for (int i = 0; i < lcd->text.glyph_stride; i++) {
        TRY(lcdfb_raw_read(lcd, 0, &rows[i]));
        rows[i] &= GLYPH_DOTS; /* a clone need not keep the other bits */
    }
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_hd44780_read_glyph(struct lcdfb *lcd, int slot, uint8_t *rows)
{
    TRY(need(lcd, LCDFB_HD44780));
    if (!within(slot, GLYPH_BYTES / lcd->text.glyph_stride))
        return LCDFB_INVALID;
    TRY(lcdfb_borrow_(lcd, true));
    return lcdfb_give_back_(lcd, read_glyph(lcd, slot, rows));
}

enum lcdfb_result lcdfb_hd44780_read_address(struct lcdfb *lcd, int chip, uint8_t *address)
{
    TRY(need(lcd, LCDFB_HD44780));
    TRY(lcdfb_read_status_(lcd, chip, address));
    *address &= 0x7F;
    return LCDFB_OK;
}

#include <lcdfb/settings.h>

#include <string.h>

#include "operations.h"
#include "t6963c_core.h"

enum { SAMPLED_CELLS = 2 };

static void start(struct lcdfb *lcd)
{
    lcd->text.glyph_width = READ_FIELD(lcd, BUILD, FONT);
    lcd->text.glyph_height = T6963C_GLYPH_BYTES;
    lcd->text.glyph_stride = T6963C_GLYPH_BYTES;
    lcd->text.glyph_cell = ' ' + T6963C_SLOTS;

    struct lcdfb_t6963c_map map = t6963c_map(lcd);
    uint8_t *ram = window_at(lcd, LCDFB_CORE_MIRROR_AT);
    memset(ram + map.text, ' ', (size_t)(map.graphics - map.text));
    memset(ram + map.graphics, 0, (size_t)(map.end - map.graphics));
    memset(ram, 0, (size_t)map.text);

    t6963c_set_operand(lcd, LCDFB_CORE_T6963C_CURSOR, 0);
    t6963c_set_operand(lcd, LCDFB_CORE_T6963C_GLYPH_OFFSET, 0);
    t6963c_set_operand(lcd, LCDFB_CORE_T6963C_TEXT_HOME, map.text);
    t6963c_set_operand(lcd, LCDFB_CORE_T6963C_TEXT_AREA, lcd->text.stride);
    t6963c_set_operand(lcd, LCDFB_CORE_T6963C_GRAPHIC_HOME, map.graphics);
    t6963c_set_operand(lcd, LCDFB_CORE_T6963C_GRAPHIC_AREA, lcd->text.stride);
    uint8_t *settings = t6963c_settings(lcd);
    settings[LCDFB_CORE_T6963C_MODE] = LCDFB_BLEND_OR;
    settings[LCDFB_CORE_T6963C_CURSOR_PATTERN] = 0;
    t6963c_change_display(lcd, 0, LCDFB_LAYER_TEXT | LCDFB_LAYER_GRAPHICS);
}

static void set_display(struct lcdfb *lcd, bool on)
{
    lcd->driver.off = !on;
    t6963c_change_display(lcd, 0, 0);
}

static void set_cursor_style(struct lcdfb *lcd, unsigned style)
{
    t6963c_change_display(lcd, T6963C_CURSOR_SHOWN | T6963C_CURSOR_BLINKS,
                          (style ? T6963C_CURSOR_SHOWN : 0) |
                              (style & LCDFB_CURSOR_BLINK ? T6963C_CURSOR_BLINKS : 0));
}

static enum lcdfb_result set_cursor(struct lcdfb *lcd, int column, int row)
{
    if (!within(column, lcd->text.columns) || !within(row, lcd->text.rows))
        return LCDFB_INVALID;
    t6963c_set_operand(lcd, LCDFB_CORE_T6963C_CURSOR, row << 8 | column);
    return LCDFB_OK;
}

static void get_cursor(const struct lcdfb *lcd, int *column, int *row)
{
    int place = t6963c_operand(lcd, LCDFB_CORE_T6963C_CURSOR);
    *column = place & 0xFF;
    *row = place >> 8;
}

/* A ready chip's status has both ones and zeros, so a steady one is proof enough. */
static enum lcdfb_result probe(struct lcdfb *lcd, int chip, bool *differs)
{
    int cells_at = READ_FIELD(lcd, PLANES, CELLS_AT);
    TRY(t6963c_send(lcd, T6963C_SET_ADDRESS, cells_at - (int)LCDFB_CORE_MIRROR_AT));
    for (int i = 0; i < SAMPLED_CELLS; i++) {
        uint8_t code;
        TRY(t6963c_read_next(lcd, &code));
        if ((uint8_t)(code + ' ') != window_at(lcd, cells_at)[i])
            *differs = true;
    }
    return lcdfb_expect_status_(lcd, chip, T6963C_READY, T6963C_READY);
}

/* In auto mode, another bit of the status says "ready". */
static uint16_t flags_after(const struct lcdfb *lcd, uint32_t op)
{
    uint8_t command = (uint8_t)op;
    if (!is_command(op))
        return lcd->driver.raw_flags;
    if (command == T6963C_AUTO_RESET || command == T6963C_AUTO_RESET + 1)
        return 0;
    if (lcd->driver.raw_flags || (command != T6963C_AUTO_READ && command != T6963C_AUTO_WRITE))
        return lcd->driver.raw_flags;
    return TO_FIELD(LCDFB_REG_RAW_POLL, command == T6963C_AUTO_READ ? LCDFB_CORE_POLL_AUTO_READ
                                                                    : LCDFB_CORE_POLL_AUTO_WRITE);
}

const struct lcdfb_operations lcdfb_T6963C_operations_ = {
    .start = start,
    .set_display = set_display,
    .set_cursor_style = set_cursor_style,
    .set_cursor = set_cursor,
    .get_cursor = get_cursor,
    .probe = probe,
    .status_ones = LCDFB_T6963C_RUNNING,
    .flags_after = flags_after,
};

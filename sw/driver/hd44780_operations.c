#include <lcdfb/settings.h>

#include "echo.h"
#include "hd44780_layout.h"
#include "operations.h"

enum { LAST_HOME_CODE = 0x03, ENTRY_MODE_INCREMENT = 0x06 };
enum { DB4 = 0x10, DB5 = 0x20, LOW_NIBBLE = 0x0F, HIGH_NIBBLE = 0xF0 };

static void start(struct lcdfb *lcd)
{
    bool tall = READ_FIELD(lcd, BUILD, FONT) > 8;
    lcd->text.glyph_width = 5;
    lcd->text.glyph_height = tall ? 11 : 8;
    lcd->text.glyph_stride = tall ? 16 : 8;
    lcd->text.hidden_columns = lcdfb_hd44780_hidden_columns_(lcd);
    change_settings(lcd, UINT32_MAX, LCDFB_REG_SETTINGS_ON);
    blank_cells(lcd);
    memset(lcd->text.glyphs, 0, GLYPH_BYTES);
}

static void set_cursor_style(struct lcdfb *lcd, unsigned style)
{
    change_settings(lcd, LCDFB_REG_SETTINGS_UNDERLINE | LCDFB_REG_SETTINGS_BLINK,
                    (style & LCDFB_CURSOR_STEADY ? LCDFB_REG_SETTINGS_UNDERLINE : 0) |
                        (style & LCDFB_CURSOR_BLINK ? LCDFB_REG_SETTINGS_BLINK : 0));
}

static enum lcdfb_result set_cursor(struct lcdfb *lcd, int column, int row)
{
    struct place place;
    if (!lcdfb_hd44780_place_of_(lcd, column, row, &place))
        return LCDFB_INVALID;
    lcdfb_hd44780_put_cursor_(lcd, place);
    return LCDFB_OK;
}

static void get_cursor(const struct lcdfb *lcd, int *column, int *row)
{
    lcdfb_hd44780_cell_at_(lcd, lcdfb_hd44780_cursor_of_(lcd), column, row);
}

/*
 * Reads the 40th cell, and then the address that the counter has gone on to. That is the second
 * line's only if the chip has kept its mode, so this also finds one that has been without power.
 */
static enum lcdfb_result probe(struct lcdfb *lcd, int chip, bool *differs)
{
    const struct place sampled = {chip, LINE - 1}, next = {chip, LINE};
    uint8_t code;
    int column, row;
    TRY(send_command(lcd, chip, SET_CELL_ADDRESS | sampled.index));
    TRY(lcdfb_transfer_(lcd, chip, RAW_READ, &code));
    lcdfb_hd44780_cell_at_(lcd, sampled, &column, &row);
    if (code != window_at(lcd, LCDFB_CORE_MIRROR_AT)[row * lcd->text.stride + column])
        *differs = true;
    return lcdfb_expect_status_(lcd, chip, 0xFF, (uint8_t)lcdfb_hd44780_address_of_(lcd, next));
}

/* Clear and Home are slow. */
static uint16_t flags_after(const struct lcdfb *lcd, uint32_t op)
{
    (void)lcd;
    return is_command(op) && (uint8_t)op <= LAST_HOME_CODE ? LCDFB_REG_RAW_LONG : 0;
}

/*
 * Upkeep moves the cursor and the shift. Blind on four bits, it also sets the mode from scratch.
 * The eye misses that, but a program that ends now would have it in its picture.
 */
static void await_gap(const struct lcdfb *lcd)
{
    enum { DEADLINE_MS = 50 };
    const uint32_t moved =
        LCDFB_REG_SETTINGS_UNDERLINE | LCDFB_REG_SETTINGS_BLINK | LCDFB_REG_SETTINGS_SCROLL;
    if (!(lcd->driver.settings & moved) && (lcd->readback || !READ_FIELD(lcd, BUILD, NIBBLES)))
        return;
    lcdfb_await_(lcd, 0, 1);
    read_register(lcd, LCDFB_REG_STATUS); /* upkeep takes a few clocks to start after a tick */
    lcdfb_await_(lcd, LCDFB_REG_STATUS_IDLE, DEADLINE_MS);
}

const struct lcdfb_operations lcdfb_HD44780_operations_ = {
    .start = start,
    .set_cursor_style = set_cursor_style,
    .set_cursor = set_cursor,
    .get_cursor = get_cursor,
    .probe = probe,
    .harmless_command = ENTRY_MODE_INCREMENT,
    .flags_after = flags_after,
    .await_gap = await_gap,
};

/*
 * DDRAM keeps all eight bits. A bad line may leave the chip in 4-bit mode, where its 80 cells take
 * 160 strobes, and at either nibble. So the later routes send the nibbles 8 and 0 in each phase.
 */
static enum lcdfb_result echo(struct path path, int route, uint8_t echoed[ECHO_BYTES])
{
    bool narrow = READ_FIELD(path.lcd, BUILD, NIBBLES);
    if (route == 2 && !narrow)
        TRY(step(path, RAW_COMMAND, NULL));
    TRY(step(path, RAW_COMMAND | (route == 2 && narrow ? 0x08 : SET_CELL_ADDRESS), NULL));
    if (route > 0)
        TRY(step(path, RAW_COMMAND, NULL));
    return lcdfb_loopback_(path, narrow ? CELLS : 2 * CELLS, echoed);
}

static void allow_for_mode(uint8_t moving, uint8_t *wired, uint8_t *sound)
{
    /* With DB4 low, a 4-bit bus can never get back into step, and echoes the pattern in part. */
    if (*wired == HIGH_NIBBLE && (moving & HIGH_NIBBLE) == (HIGH_NIBBLE & ~DB4))
        *sound = HIGH_NIBBLE & ~DB4;
    /* A bad DB4 or DB5 puts the chip into 4-bit mode, where it leaves the low lines alone. */
    if (!(*sound & LOW_NIBBLE) && (~*sound & (DB4 | DB5)))
        *wired = HIGH_NIBBLE;
}

const struct lcdfb_tests lcdfb_HD44780_tests_ = {
    .routes = 3,
    .echo = echo,
    .allow_for_mode = allow_for_mode,
};

/* The T6963C's commands that read and write its RAM, sent while the scan-out is held. */
#include <lcdfb/raw.h>

#include "t6963c_core.h"

enum { MOST_STRAPPED_COLUMNS = 80, MOST_POLLS = 10000 };

/* The two homes and areas, in the order of their commands and of their settings. */
struct view {
    int text_home, text_area, graphic_home, graphic_area;
};

static enum lcdfb_result send(struct lcdfb *lcd, int command, int operand)
{
    TRY(lcdfb_raw_write(lcd, 0, (uint8_t)operand));
    TRY(lcdfb_raw_write(lcd, 0, (uint8_t)(operand >> 8)));
    return lcdfb_raw_command(lcd, 0, (uint8_t)command);
}

/* The core subtracts this from a byte of the mirror on its way to the panel. */
static uint8_t bias_at(const struct lcdfb *lcd, int address)
{
    struct lcdfb_t6963c_map map = lcdfb_t6963c_map(lcd);
    return address >= map.text && address < map.graphics ? ' ' : 0;
}

static uint8_t mirrored(const struct lcdfb *lcd, int address)
{
    return window_at(lcd, LCDFB_CORE_MIRROR_AT)[address] - bias_at(lcd, address);
}

static void mirror(struct lcdfb *lcd, int address, uint8_t byte)
{
    window_at(lcd, LCDFB_CORE_MIRROR_AT)[address] = byte + bias_at(lcd, address);
}

static int distance_of(enum lcdfb_step step)
{
    return step == LCDFB_STEP_STAY ? 0 : step == LCDFB_STEP_DOWN ? -1 : 1;
}

static uint8_t write_command_of(enum lcdfb_step step)
{
    return (uint8_t)(T6963C_WRITE_UP + 2 * (step - LCDFB_STEP_UP));
}

static enum lcdfb_result check_span(const struct lcdfb *lcd, int address, enum lcdfb_step step,
                                    int count)
{
    TRY(need(lcd, LCDFB_T6963C));
    int end = lcdfb_t6963c_map(lcd).end;
    if ((unsigned)step > LCDFB_STEP_STAY || !within(address, end) || !within(count, end + 1))
        return LCDFB_INVALID;
    return !count || within(address + (count - 1) * distance_of(step), end) ? LCDFB_OK
                                                                            : LCDFB_INVALID;
}

static enum lcdfb_result write_bytes(struct lcdfb *lcd, int address, enum lcdfb_step step,
                                     const uint8_t *bytes, int count)
{
    TRY(send(lcd, T6963C_SET_ADDRESS, address));
    if (step == LCDFB_STEP_AUTO)
        TRY(lcdfb_raw_command(lcd, 0, T6963C_AUTO_WRITE));
    for (int i = 0; i < count; i++) {
        TRY(lcdfb_raw_write(lcd, 0, bytes[i]));
        if (step != LCDFB_STEP_AUTO)
            TRY(lcdfb_raw_command(lcd, 0, write_command_of(step)));
    }
    return step == LCDFB_STEP_AUTO ? lcdfb_raw_command(lcd, 0, T6963C_AUTO_RESET) : LCDFB_OK;
}

static enum lcdfb_result read_bytes(struct lcdfb *lcd, int address, enum lcdfb_step step,
                                    uint8_t *bytes, int count)
{
    TRY(send(lcd, T6963C_SET_ADDRESS, address));
    if (step == LCDFB_STEP_AUTO)
        TRY(lcdfb_raw_command(lcd, 0, T6963C_AUTO_READ));
    for (int i = 0; i < count; i++) {
        if (step != LCDFB_STEP_AUTO)
            TRY(lcdfb_raw_command(lcd, 0, write_command_of(step) + 1));
        TRY(lcdfb_raw_read(lcd, 0, &bytes[i]));
    }
    return step == LCDFB_STEP_AUTO ? lcdfb_raw_command(lcd, 0, T6963C_AUTO_RESET) : LCDFB_OK;
}

enum lcdfb_result lcdfb_t6963c_write(struct lcdfb *lcd, int address, enum lcdfb_step step,
                                     const uint8_t *bytes, int count)
{
    TRY(check_span(lcd, address, step, count));
    TRY(lcdfb_borrow_(lcd, false));
    enum lcdfb_result result = write_bytes(lcd, address, step, bytes, count);
    for (int i = 0; i < count; i++, address += distance_of(step))
        mirror(lcd, address, bytes[i]);
    return lcdfb_give_back_(lcd, result);
}

enum lcdfb_result lcdfb_t6963c_read(struct lcdfb *lcd, int address, enum lcdfb_step step,
                                    uint8_t *bytes, int count)
{
    TRY(check_span(lcd, address, step, count));
    TRY(lcdfb_borrow_(lcd, true));
    return lcdfb_give_back_(lcd, read_bytes(lcd, address, step, bytes, count));
}

enum lcdfb_result lcdfb_t6963c_write_bit(struct lcdfb *lcd, int address, int bit, bool on)
{
    TRY(check_span(lcd, address, LCDFB_STEP_STAY, 1));
    if (!within(bit, 8))
        return LCDFB_INVALID;
    TRY(lcdfb_borrow_(lcd, false));
    enum lcdfb_result result = send(lcd, T6963C_SET_ADDRESS, address);
    if (result == LCDFB_OK)
        result = lcdfb_raw_command(lcd, 0, (uint8_t)(T6963C_BIT_RESET + 8 * on + bit));
    mirror(lcd, address, (uint8_t)((mirrored(lcd, address) & ~(1 << bit)) | on << bit));
    return lcdfb_give_back_(lcd, result);
}

/* No register tells this. A module is strapped for the fewest columns that its 6x8 font fills. */
static int strapped_columns(const struct lcdfb *lcd)
{
    int needed = (lcd->canvas.width + 5) / 6;
    return needed <= 32 ? 32 : needed <= 40 ? 40 : needed <= 64 ? 64 : MOST_STRAPPED_COLUMNS;
}

static struct view view_of(const struct lcdfb *lcd)
{
    return (struct view){t6963c_operand(lcd, LCDFB_CORE_T6963C_TEXT_HOME),
                         t6963c_operand(lcd, LCDFB_CORE_T6963C_TEXT_AREA),
                         t6963c_operand(lcd, LCDFB_CORE_T6963C_GRAPHIC_HOME),
                         t6963c_operand(lcd, LCDFB_CORE_T6963C_GRAPHIC_AREA)};
}

static int row_address(struct view view, int y)
{
    return view.graphic_home + y * view.graphic_area;
}

static enum lcdfb_result send_view(struct lcdfb *lcd, struct view view)
{
    TRY(send(lcd, T6963C_SET_TEXT_HOME, view.text_home));
    TRY(send(lcd, T6963C_SET_TEXT_HOME + 1, view.text_area));
    TRY(send(lcd, T6963C_SET_TEXT_HOME + 2, view.graphic_home));
    return send(lcd, T6963C_SET_TEXT_HOME + 3, view.graphic_area);
}

/* Polls from here, since the core's fixed wait would keep the view switched for 2 ms. */
static enum lcdfb_result await_ready(struct lcdfb *lcd, uint8_t *status)
{
    const uint8_t ready = LCDFB_T6963C_COMMAND_READY | LCDFB_T6963C_DATA_READY;
    for (int polls = 0; polls < MOST_POLLS; polls++) {
        TRY(lcdfb_raw_status(lcd, 0, status));
        if ((*status & ready) == ready)
            return LCDFB_OK;
    }
    return *status ? LCDFB_STUCK_BUSY : LCDFB_NO_PANEL;
}

/* Sends Screen Peek or Screen Copy, under a view that has the strapped areas and the same row y. */
static enum lcdfb_result sample_screen(struct lcdfb *lcd, int column, int y, uint8_t *peeked)
{
    struct view view = view_of(lcd);
    int strapped = strapped_columns(lcd);
    bool switches = view.text_area != strapped || view.graphic_area != strapped;
    if (switches)
        TRY(send_view(lcd, (struct view){view.text_home + y / 8 * view.text_area, strapped,
                                         row_address(view, y) - y % 8 * strapped, strapped}));

    uint8_t status;
    TRY(send(lcd, T6963C_SET_ADDRESS, row_address(view, y) + column));
    TRY(lcdfb_raw_command(lcd, 0, peeked ? T6963C_PEEK : T6963C_COPY));
    TRY(await_ready(lcd, &status));
    if (peeked && !(status & LCDFB_T6963C_ERROR))
        TRY(lcdfb_raw_read(lcd, 0, peeked));
    if (switches)
        TRY(send_view(lcd, view));
    return status & LCDFB_T6963C_ERROR ? LCDFB_REFUSED : LCDFB_OK;
}

enum lcdfb_result lcdfb_t6963c_peek(struct lcdfb *lcd, int column, int y, uint8_t *dots)
{
    TRY(need(lcd, LCDFB_T6963C));
    if (!within(column, lcd->text.columns) || !within(y, lcd->canvas.height))
        return LCDFB_INVALID;
    TRY(lcdfb_borrow_(lcd, true));
    return lcdfb_give_back_(lcd, sample_screen(lcd, column, y, dots));
}

/* The controller copies as many bytes as it is strapped for, so it may spoil the next row. */
static enum lcdfb_result copy_row(struct lcdfb *lcd, int y)
{
    struct view view = view_of(lcd);
    int address = row_address(view, y), copied = strapped_columns(lcd);
    int kept = view.graphic_area < copied ? view.graphic_area : copied;
    uint8_t row[MOST_STRAPPED_COLUMNS];

    TRY(sample_screen(lcd, 0, y, NULL));
    TRY(read_bytes(lcd, address, LCDFB_STEP_AUTO, row, kept));
    for (int i = 0; i < copied; i++) {
        if (i < kept)
            mirror(lcd, address + i, row[i]);
        else
            row[i] = mirrored(lcd, address + i);
    }
    return write_bytes(lcd, address + kept, LCDFB_STEP_AUTO, row + kept, copied - kept);
}

enum lcdfb_result lcdfb_t6963c_copy_row(struct lcdfb *lcd, int y)
{
    TRY(need(lcd, LCDFB_T6963C));
    if (!within(y, lcd->canvas.height))
        return LCDFB_INVALID;
    if (t6963c_settings(lcd)[LCDFB_CORE_T6963C_MODE] & LCDFB_BLEND_ATTRIBUTES)
        return LCDFB_REFUSED;
    TRY(check_span(lcd, row_address(view_of(lcd), y), LCDFB_STEP_AUTO, strapped_columns(lcd)));
    TRY(lcdfb_borrow_(lcd, true));
    return lcdfb_give_back_(lcd, copy_row(lcd, y));
}

enum lcdfb_result lcdfb_t6963c_read_status(struct lcdfb *lcd, uint8_t *status)
{
    TRY(need(lcd, LCDFB_T6963C));
    return lcdfb_read_status_(lcd, 0, status);
}

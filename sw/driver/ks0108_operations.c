#include <lcdfb/ks0108.h>

#include "echo.h"
#include "ks0108_core.h"
#include "operations.h"

static enum lcdfb_result expect_display(struct lcdfb *lcd, int chip, bool on)
{
    const uint8_t flags = LCDFB_KS0108_BUSY | LCDFB_KS0108_OFF | LCDFB_KS0108_IN_RESET;
    return lcdfb_expect_status_(lcd, chip, flags, on ? 0 : LCDFB_KS0108_OFF);
}

/* A chip that has been reset, or without power, says that it is off. */
static enum lcdfb_result probe(struct lcdfb *lcd, int chip, bool *differs)
{
    (void)differs;
    return expect_display(lcd, chip, SETTING(lcd, ON));
}

/* Reads a column that should have a dot. A chip with none can go off for a moment unseen. */
static enum lcdfb_result drive_a_line_high(struct lcdfb *lcd, int chip)
{
    const uint8_t *row = window_at(lcd, LCDFB_CORE_MIRROR_AT) + chip * KS0108_COLUMNS / 8;
    int stride = READ_FIELD(lcd, CANVAS, STRIDE), y = 0, x = 0;
    for (; y < KS0108_LINES; y++, row += stride)
        if (((const volatile uint32_t *)row)[0] | ((const volatile uint32_t *)row)[1])
            break;

    uint8_t dots = 0;
    if (y < KS0108_LINES) {
        while (x < KS0108_COLUMNS - 1 && !(row[x / 8] << x % 8 & 0x80))
            x++;
        TRY(ks0108_read_from(lcd, chip, y / 8, x));
        TRY(lcdfb_transfer_(lcd, chip, RAW_READ, &dots));
    }
    if (dots)
        return LCDFB_OK;
    TRY(send_command(lcd, chip, KS0108_OFF));
    TRY(expect_display(lcd, chip, false));
    return send_command(lcd, chip, KS0108_ON);
}

/* A chip that is on and ready has a status of 0, like a bus that floats low. */
static enum lcdfb_result confirm_presence(struct lcdfb *lcd)
{
    for (int chip = 0; chip < lcd->chips && SETTING(lcd, ON); chip++) {
        uint8_t status;
        TRY(send_command(lcd, chip, KS0108_SET_COLUMN));
        TRY(lcdfb_transfer_(lcd, chip, RAW_STATUS, &status));
        TRY(status == LCDFB_KS0108_BUSY ? LCDFB_OK : drive_a_line_high(lcd, chip));
    }
    return LCDFB_OK;
}

const struct lcdfb_operations lcdfb_KS0108_operations_ = {
    .start = start_canvas,
    .probe = probe,
    .confirm_presence = confirm_presence,
};

static enum lcdfb_result echo(struct path path, int route, uint8_t echoed[ECHO_BYTES])
{
    (void)route;
    return lcdfb_loopback_(path, KS0108_COLUMNS, echoed);
}

const struct lcdfb_tests lcdfb_KS0108_tests_ = {.routes = 1, .echo = echo};

#include "echo.h"
#include "operations.h"

enum { SET_ADDRESS = 0x80, CLEAR = 0x01, LINE_BYTES = 32, ANY_TEXT_ADDRESS = 0x15 };

/* Function sets that leave the graphics on. The core keeps the chip in the extended set. */
enum { BASIC = 0x22, EXTENDED = 0x26, EIGHT_BITS = 0x10 };

/* An address of the graphics is two commands: the line, and then the word. */
static enum lcdfb_result go_to_first_word(struct path path)
{
    TRY(step(path, RAW_COMMAND | SET_ADDRESS, NULL));
    return step(path, RAW_COMMAND | SET_ADDRESS, NULL);
}

/*
 * Reads the first byte of the graphics. A chip that has been without power gives a byte of its text
 * instead, which is a space. Then the status has to show a text address that has just been set.
 */
static enum lcdfb_result probe(struct lcdfb *lcd, int chip, bool *differs)
{
    const int width = READ_FIELD(lcd, BUILD, NIBBLES) ? 0 : EIGHT_BITS;
    uint8_t dots;
    TRY(go_to_first_word((struct path){lcd, chip, 0}));
    TRY(lcdfb_transfer_(lcd, chip, RAW_READ, NULL)); /* a dummy read */
    TRY(lcdfb_transfer_(lcd, chip, RAW_READ, &dots));
    if (dots != *window_at(lcd, LCDFB_CORE_MIRROR_AT) || dots == ' ')
        *differs = true;

    TRY(send_command(lcd, chip, BASIC | width));
    TRY(send_command(lcd, chip, SET_ADDRESS | ANY_TEXT_ADDRESS));
    TRY(lcdfb_expect_status_(lcd, chip, 0xFF, ANY_TEXT_ADDRESS));
    return send_command(lcd, chip, EXTENDED | width);
}

static uint16_t flags_after(const struct lcdfb *lcd, uint32_t op)
{
    (void)lcd;
    return is_command(op) && (uint8_t)op == CLEAR ? LCDFB_REG_RAW_LONG : 0;
}

const struct lcdfb_operations lcdfb_ST7920_operations_ = {
    .start = start_canvas,
    .probe = probe,
    .flags_after = flags_after,
};

static enum lcdfb_result echo(struct path path, int route, uint8_t echoed[ECHO_BYTES])
{
    (void)route;
    TRY(go_to_first_word(path));
    return lcdfb_loopback_(path, LINE_BYTES, echoed);
}

const struct lcdfb_tests lcdfb_ST7920_tests_ = {.routes = 1, .echo = echo};

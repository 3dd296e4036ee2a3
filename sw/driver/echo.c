#include "echo.h"

#include "t6963c_core.h"

struct path {
    struct lcdfb *lcd;
    int chip;
    uint32_t wait;
};

static enum lcdfb_result step(struct path path, uint32_t op, uint8_t *byte)
{
    return lcdfb_transfer_(path.lcd, path.chip, op | path.wait, byte);
}

/*
 * DDRAM keeps all eight bits. A bad line may leave the chip in 4-bit mode at either nibble, so the
 * later routes send the nibbles 8 and 0 in each of the two phases.
 */
static enum lcdfb_result point_at_ddram(struct path path, int route, bool narrow)
{
    if (route == 2 && !narrow)
        TRY(step(path, RAW_COMMAND, NULL));
    TRY(step(path, RAW_COMMAND | (route == 2 && narrow ? 0x08 : 0x80), NULL));
    return route > 0 ? step(path, RAW_COMMAND, NULL) : LCDFB_OK;
}

/*
 * The address counter of a KS0108 or an HD44780 runs in a ring. With the ring full of the pattern,
 * reading on returns it, and no command has to arrive whole. A bad line may put an HD44780 into
 * 4-bit mode, where its 80 cells take 160 strobes. On a 4-bit bus both halves of a byte are alike,
 * so it does not matter which of them the panel takes first.
 */
static enum lcdfb_result round_the_ring(struct path path, int route, uint8_t echo[ECHO_BYTES])
{
    bool narrow = READ_FIELD(path.lcd, BUILD, NIBBLES);
    int ring = path.lcd->controller == LCDFB_KS0108 ? 64 : narrow ? 80 : 160;
    if (path.lcd->controller == LCDFB_HD44780)
        TRY(point_at_ddram(path, route, narrow));

    for (int i = 0; i < ring; i++) {
        uint8_t byte = echo_pattern(i);
        TRY(step(path, RAW_WRITE | (narrow ? (byte & 0xF0) | byte >> 4 : byte), NULL));
    }
    TRY(step(path, RAW_READ, NULL)); /* the first byte after a write is stale */
    TRY(step(path, RAW_READ, NULL));
    for (int i = 0; i < ECHO_BYTES; i++)
        TRY(step(path, RAW_READ, &echo[i]));
    return LCDFB_OK;
}

static enum lcdfb_result point_at_start(struct path path)
{
    TRY(step(path, RAW_WRITE, NULL));
    TRY(step(path, RAW_WRITE, NULL));
    return step(path, RAW_COMMAND | T6963C_SET_ADDRESS, NULL);
}

static enum lcdfb_result by_auto_mode(struct path path, uint8_t echo[ECHO_BYTES])
{
    TRY(point_at_start(path));
    TRY(step(path, RAW_COMMAND | T6963C_AUTO_WRITE, NULL));
    for (int i = 0; i < ECHO_BYTES; i++)
        TRY(step(path, RAW_WRITE | echo_pattern(i), NULL));
    TRY(step(path, RAW_COMMAND | T6963C_AUTO_RESET, NULL));
    TRY(point_at_start(path));
    TRY(step(path, RAW_COMMAND | T6963C_AUTO_READ, NULL));
    for (int i = 0; i < ECHO_BYTES; i++)
        TRY(step(path, RAW_READ, &echo[i]));
    return step(path, RAW_COMMAND | T6963C_AUTO_RESET, NULL);
}

/* Wherever the pointer is. It either stays, or steps up and then down twice to get back. */
static enum lcdfb_result by_single_bytes(struct path path, bool stays, uint8_t echo[ECHO_BYTES])
{
    const uint8_t write = stays ? T6963C_WRITE_UP + 4 : T6963C_WRITE_UP;
    const uint8_t read = stays ? T6963C_WRITE_UP + 5 : T6963C_WRITE_UP + 3;
    for (int i = 0; i < ECHO_BYTES; i++) {
        TRY(step(path, RAW_WRITE | echo_pattern(i), NULL));
        TRY(step(path, RAW_COMMAND | write, NULL));
        for (int reads = stays ? 1 : 2; reads > 0; reads--) {
            TRY(step(path, RAW_COMMAND | read, NULL));
            TRY(step(path, RAW_READ, &echo[i]));
        }
    }
    return LCDFB_OK;
}

enum lcdfb_result lcdfb_echo_(struct lcdfb *lcd, int chip, int route, uint32_t wait,
                              uint8_t echo[ECHO_BYTES])
{
    struct path path = {lcd, chip, wait};
    if (lcd->controller != LCDFB_T6963C)
        return round_the_ring(path, route, echo);
    if (route < 2)
        return by_single_bytes(path, route == 0, echo);
    return by_auto_mode(path, echo);
}

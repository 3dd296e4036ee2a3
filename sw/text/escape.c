/* Telling ANSI escape sequences from text, as ECMA-48 lays them out. */
#include "screen.h"

#include <string.h>

enum state {
    IDLE = ESCAPE_IDLE,
    STARTED,
    IN_NUMBERS,
    IN_OTHER_SHORT,   /* such as ESC ( B */
    IN_OTHER_CONTROL, /* such as ESC [ ? 25 l */
    IN_STRING,        /* such as a window's title */
};

enum { CANCEL = 0x18, CANCEL_WITH_ERROR = 0x1A, DELETE = 0x7F, LARGEST_NUMBER = 9999 };

static enum escape_verdict go(struct lcdfb_escape *escape, enum state state,
                              enum escape_verdict verdict)
{
    escape->state = state;
    return verdict;
}

static enum escape_verdict take_second(struct lcdfb_escape *escape, uint8_t byte)
{
    if (byte == '[') {
        escape->count = 1;
        escape->numbers[0] = escape->numbers[1] = 0;
        return go(escape, IN_NUMBERS, IS_SWALLOWED);
    }
    if (strchr("]PX^_", byte))
        return go(escape, IN_STRING, IS_SWALLOWED);
    return byte < '0' ? go(escape, IN_OTHER_SHORT, IS_SWALLOWED)
                      : go(escape, IDLE, ENDS_SHORT_SEQUENCE);
}

static enum escape_verdict take_number(struct lcdfb_escape *escape, uint8_t byte)
{
    uint16_t *number = &escape->numbers[escape->count - 1];
    if (byte >= '@')
        return go(escape, IDLE, ENDS_CONTROL_SEQUENCE);
    if (byte >= '0' && byte <= '9') {
        unsigned value = 10u * *number + (byte - '0');
        if (*number != UNKNOWN_NUMBER)
            *number = value < LARGEST_NUMBER ? value : LARGEST_NUMBER;
    } else if (byte == ':') { /* a number with parts, as a colour has */
        *number = UNKNOWN_NUMBER;
    } else if (byte == ';' && escape->count < sizeof escape->numbers / sizeof *number) {
        escape->numbers[escape->count++] = 0;
    } else {
        escape->state = IN_OTHER_CONTROL;
    }
    return IS_SWALLOWED;
}

enum escape_verdict lcdfb_escape_take(struct lcdfb_escape *escape, uint8_t byte)
{
    if (byte == ESCAPE)
        return go(escape, STARTED, IS_SWALLOWED);
    /* A sequence that was cut off costs the rest of its line at most. */
    if (escape->state == IDLE || byte == '\n' || byte == '\f')
        return go(escape, IDLE, IS_TEXT);
    if (byte == CANCEL || byte == CANCEL_WITH_ERROR)
        return go(escape, IDLE, IS_SWALLOWED);
    if (escape->state == IN_STRING)
        return go(escape, byte == '\a' ? IDLE : IN_STRING, IS_SWALLOWED);
    if (byte < ' ')
        return IS_TEXT;
    if (byte >= DELETE)
        return go(escape, IDLE, IS_TEXT);

    if (escape->state == STARTED)
        return take_second(escape, byte);
    if (escape->state == IN_NUMBERS)
        return take_number(escape, byte);
    if (byte >= (escape->state == IN_OTHER_SHORT ? '0' : '@'))
        escape->state = IDLE;
    return IS_SWALLOWED;
}

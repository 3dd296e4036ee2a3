/* The commands, from the maker's manuals for the LK202-25, LK204-25 and LK204-24-USB. Each follows
 * the byte PREFIX. Columns and rows count from 1. */
#ifndef COMMANDS_H
#define COMMANDS_H

enum command {
    PREFIX = 0xFE,

    CLEAR = 'X',
    HOME = 'H',
    MOVE_TO = 'G', /* column, row */
    MOVE_LEFT = 'L',
    MOVE_RIGHT = 'M',
    WRAP_ON = 'C',
    WRAP_OFF = 'D',
    SCROLL_ON = 'Q',
    SCROLL_OFF = 'R',
    UNDERLINE_ON = 'J',
    UNDERLINE_OFF = 'K',
    BLINK_ON = 'S',
    BLINK_OFF = 'T',

    DEFINE_GLYPH = 'N', /* slot, eight rows */
    LOAD_HORIZONTAL_BARS = 'h',
    LOAD_WIDE_BARS = 'v',
    LOAD_NARROW_BARS = 's',
    LOAD_LARGE_DIGITS = 'n',
    LOAD_MEDIUM_DIGITS = 'm',
    HORIZONTAL_BAR = '|', /* column, row, 1 for leftwards, length */
    VERTICAL_BAR = '=',   /* column, length */
    LARGE_DIGIT = '#',    /* column, digit */
    MEDIUM_DIGIT = 'o',   /* row, column, digit */

    LIGHT_ON = 'B', /* minutes, or 0 for ever */
    LIGHT_OFF = 'F',
    BRIGHTNESS = 0x99,       /* 0 to 255 */
    SAVED_BRIGHTNESS = 0x98, /* the same */
    OUTPUT_OFF = 'V',        /* its number */
    OUTPUT_ON = 'W',

    SEND_KEYS = 'A',
    KEEP_KEYS = 'O',
    POLL_KEY = '&',
    DROP_KEYS = 'E',

    READ_SERIAL_NUMBER = '5',
    READ_VERSION = '6',
    READ_TYPE = '7',

    /* These mean nothing here, but their arguments must not be taken for text. */
    CONTRAST = 'P',
    SAVED_CONTRAST = 0x91,
    TUBE_BRIGHTNESS = 'Y',
    DEBOUNCE_TIME = 'U',
    KEY_REPEAT = '~',
    I2C_ADDRESS = '3',
    SET_SERIAL_NUMBER = '4',
    BAUD_RATE = '9',
    FLOW_CONTROL = ':',
    STARTUP_SCREEN = '@',
    REMEMBER = 0x93,
    OUTPUT_PWM = 0xC0,
    READ_FAN = 0xC1,
    STARTUP_GLYPH = 0xC2,
    STARTUP_OUTPUT = 0xC3,
    PWM_RATE = 0xC4,
    SAVED_PWM_RATE = 0xC5,

    /* Likewise, of Adafruit's backpack. */
    LIGHT_COLOUR = 0xD0,
    SET_SIZE = 0xD1,
};

#endif

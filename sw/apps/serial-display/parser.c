#include "parser.h"

#include "commands.h"

/* A command's arguments: first places and small numbers, which are never PREFIX, then any bytes. */
static const struct {
    uint8_t small, any;
} arguments_of[256] = {
    [MOVE_TO] = {2, 0},        [DEFINE_GLYPH] = {1, 8},    [HORIZONTAL_BAR] = {4, 0},
    [VERTICAL_BAR] = {2, 0},   [LARGE_DIGIT] = {2, 0},     [MEDIUM_DIGIT] = {3, 0},
    [LIGHT_ON] = {0, 1},       [BRIGHTNESS] = {0, 1},      [SAVED_BRIGHTNESS] = {0, 1},
    [OUTPUT_OFF] = {1, 0},     [OUTPUT_ON] = {1, 0},       [CONTRAST] = {0, 1},
    [SAVED_CONTRAST] = {0, 1}, [TUBE_BRIGHTNESS] = {1, 0}, [DEBOUNCE_TIME] = {0, 1},
    [KEY_REPEAT] = {1, 0},     [I2C_ADDRESS] = {0, 1},     [SET_SERIAL_NUMBER] = {0, 2},
    [BAUD_RATE] = {0, 1},      [FLOW_CONTROL] = {2, 0},    [REMEMBER] = {1, 0},
    [OUTPUT_PWM] = {1, 1},     [READ_FAN] = {1, 0},        [STARTUP_GLYPH] = {1, 8},
    [STARTUP_OUTPUT] = {1, 1}, [PWM_RATE] = {1, 0},        [SAVED_PWM_RATE] = {1, 0},
    [LIGHT_COLOUR] = {0, 3},   [SET_SIZE] = {2, 0},
};

static void start_command(struct parser *parser, const struct grid *grid, uint8_t command)
{
    parser->state = IN_ARGUMENTS;
    parser->command = command;
    parser->count = 0;
    parser->first_free =
        command == STARTUP_SCREEN ? grid->columns * grid->rows : arguments_of[command].small;
    parser->needed = parser->first_free + arguments_of[command].any;
}

void parser_take(struct parser *parser, struct module *module, uint8_t byte)
{
    parser->silence = 0;

    /* Where it cannot be an argument, the prefix starts a command: the last one was cut off. */
    if (byte == PREFIX && (parser->state != IN_ARGUMENTS || parser->count < parser->first_free)) {
        parser->state = AFTER_PREFIX;
    } else if (parser->state == IN_TEXT) {
        grid_put(&module->grid, byte);
    } else if (parser->state == AFTER_PREFIX) {
        start_command(parser, &module->grid, byte);
    } else {
        if (parser->count < (int)sizeof parser->arguments)
            parser->arguments[parser->count] = byte;
        parser->count++;
    }

    if (parser->state == IN_ARGUMENTS && parser->count == parser->needed) {
        parser->state = IN_TEXT;
        module_obey(module, parser->command, parser->arguments);
    }
}

void parser_pass_time(struct parser *parser, uint32_t milliseconds)
{
    parser->silence += milliseconds;
    if (parser->silence >= PATIENCE_MS)
        parser->state = IN_TEXT;
}

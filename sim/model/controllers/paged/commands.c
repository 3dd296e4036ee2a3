/* Commands and their operands, and those that all three chips have. */
#include <stdio.h>
#include <string.h>

#include "model/controllers/paged/chip.h"

static void set_column(struct lcdsim *model, const uint8_t bytes[])
{
    struct page_chip *chip = page_chip(model);
    bool high = bytes[0] & 0x10;
    if (chip->modifying && !page_variant(model)->oled) {
        lcdsim_breach(model, page_excused(model, SUSPECT_MODIFY), 0, "read-modify-write",
                      "the column is set before its end");
        return;
    }
    unsigned column =
        high ? (chip->column & 0x0f) | bytes[0] << 4 : (chip->column & 0xf0) | bytes[0];
    chip->column = chip->column_start = column & (page_variant(model)->columns > 128 ? 0xff : 0x7f);
    chip->column_unknown = false;
    trust_setting(model, 0, high ? SUSPECT_HIGH : SUSPECT_LOW);
}

/* An OLED's pump starts only with the display. */
static void switch_display(struct lcdsim *model, const uint8_t bytes[])
{
    struct page_chip *chip = page_chip(model);
    if (page_variant(model)->oled)
        chip->supplied = bytes[0] & 1 && chip->registers[REG_SUPPLY];
}

void lcdsim_page_switch_pump(struct lcdsim *model, bool on)
{
    page_chip(model)->supplied &= on;
}

static void leave_test_mode(struct lcdsim *model, const uint8_t bytes[])
{
    (void)bytes;
    page_chip(model)->in_test_mode = false;
}

void lcdsim_page_begin_modify(struct lcdsim *model, const uint8_t bytes[])
{
    (void)bytes;
    struct page_chip *chip = page_chip(model);
    chip->modifying = true;
    chip->saved_column = chip->column;
    trust_setting(model, 0, SUSPECT_MODIFY);
}

void lcdsim_page_end_modify(struct lcdsim *model, const uint8_t bytes[])
{
    (void)bytes;
    struct page_chip *chip = page_chip(model);
    if (chip->modifying)
        chip->column = chip->saved_column;
    chip->modifying = false;
}

bool lcdsim_page_is_precharge(uint8_t periods)
{
    return periods & 0x0f && periods & 0xf0;
}

static const struct page_command common_commands[] = {
    {{0x00, 0x0f}, 0, "column, low half", .mask = 0x0f, .run = set_column},
    {{0x10, 0x1f}, 0, "column, high half", .mask = 0x0f, .run = set_column},
    {{0x40, 0x7f}, 0, "start line", .sets = REG_START_LINE, .mask = 0x3f},
    {{0xa0, 0xa1}, 0, "segment remap", .sets = REG_SEGMENT_REMAP, .mask = 1},
    {{0xa4, 0xa5}, 0, "all dots on", .sets = REG_ALL_ON, .mask = 1},
    {{0xa6, 0xa7}, 0, "inverse", .sets = REG_INVERSE, .mask = 1},
    {{0xae, 0xaf}, 0, "display on", .sets = REG_ON, .mask = 1, .run = switch_display},
    {{0xb0, 0xb7}, 0, "page", .sets = REG_PAGE, .mask = 7},
    {{0xc0, 0xc0}, 0, "COM reverse", .sets = REG_COM_REVERSE, .mask = 8},
    {{0xc8, 0xc8}, 0, "COM reverse", .sets = REG_COM_REVERSE, .mask = 8},
    {{0xe3, 0xe3}, 0, "no operation", .run = leave_test_mode},
    {.name = NULL},
};

const struct page_command *lcdsim_page_command_at(const struct lcdsim *model, int index)
{
    const struct page_command *own = page_variant(model)->commands;
    int own_count = 0;
    while (own_count <= index && own[own_count].name)
        own_count++;
    const struct page_command *command =
        index < own_count ? &own[index] : &common_commands[index - own_count];
    return command->name ? command : NULL;
}

static const struct page_command *command_for(const struct lcdsim *model, uint8_t code)
{
    const struct page_command *command;
    for (int i = 0; (command = lcdsim_page_command_at(model, i)); i++)
        if (code >= command->codes.first && code <= command->codes.last)
            break;
    return command;
}

bool lcdsim_page_is_instruction(const struct lcdsim *model, uint8_t code)
{
    return command_for(model, code);
}

int lcdsim_page_setting(const struct lcdsim *model, const char *name)
{
    const struct page_command *command;
    for (int i = 0; (command = lcdsim_page_command_at(model, i)); i++)
        if (command->sets && strcmp(command->name, name) == 0)
            return page_chip(model)->registers[command->sets];
    return -1;
}

static void tell_command(const struct lcdsim *model, const struct page_command *command, int value)
{
    char numbers[8 * MOST_OPERANDS] = "";
    if (command->mask)
        snprintf(numbers, sizeof numbers, " %d", value);
    for (int i = 1; !command->mask && i <= command->operands; i++)
        sprintf(numbers + strlen(numbers), " %d", page_chip(model)->bytes[i]);
    lcdsim_tell(model, 0, "%s%s", command->name, numbers);
}

static void execute(struct lcdsim *model, const struct page_command *command)
{
    struct page_chip *chip = page_chip(model);
    uint8_t last = chip->bytes[command->operands];
    if (command->is_valid && !command->is_valid(last)) {
        lcdsim_breach(model, is_out_of_sync(model, 0), 0, "undefined operand", "0x%02x for %s",
                      last, command->name);
        return;
    }
    int value = command->mask ? (last & command->mask) >> __builtin_ctz(command->mask) : 0;
    if (model->config.observer.event)
        tell_command(model, command, value);
    if (command->run)
        command->run(model, chip->bytes);
    chip->registers[command->sets] = (uint8_t)value;
    chip->page_unknown &= command->sets != REG_PAGE;
}

void lcdsim_page_command(struct lcdsim *model, uint8_t byte)
{
    struct page_chip *chip = page_chip(model);
    if (!chip->pending) {
        chip->pending = command_for(model, byte);
        chip->byte_count = 0;
    }
    const struct page_command *command = chip->pending;
    if (!command) {
        lcdsim_breach(model, is_out_of_sync(model, 0), 0, "undefined instruction", "0x%02x", byte);
        return;
    }
    chip->bytes[chip->byte_count++] = byte;
    if (chip->byte_count > command->operands) {
        chip->pending = NULL;
        execute(model, command);
    }
}

/* Before its first data, the host switches the display on or off, or sets its direction. */
bool lcdsim_page_initialises(const struct lcdsim_panel *panel, const struct access *writes,
                             size_t count)
{
    (void)panel;
    return comes_before_data(writes, count, 0xfe, 0xae) ||
           comes_before_data(writes, count, 0xfe, 0xa0);
}

void lcdsim_page_take(struct lcdsim *model, const struct access *access)
{
    if (access->read && !access->data)
        TELL(model, 0, "status 0x%02x", access->value);
    else if (!lcdsim_check_out_of_reset(model, &page_chip(model)->reset, access))
        return;
    else if (model->faults.stuck[0] && !access->forced)
        lcdsim_lose_access(model, 0);
    else if (access->data)
        lcdsim_page_data(model, access);
    else
        lcdsim_page_command(model, access->value);
}

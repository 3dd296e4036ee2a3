#include "model/controllers/t6963c/chip.h"

bool lcdsim_t6963c_is_command(const struct lcdsim *model, uint8_t code)
{
    (void)model;
    int low = code & 15, mode = code & 7;
    switch (code >> 4) {
    case 0x2:
        return low == 1 || low == 2 || low == 4;
    case 0x4:
    case 0xb:
        return low < 4;
    case 0x8:
        return mode == T6963C_OR || mode == T6963C_XOR || mode == T6963C_AND ||
               mode == T6963C_ATTRIBUTES;
    case 0xa:
        return low < 8;
    case 0xc:
        return low < 6;
    case 0xe:
        return mode == 0;
    default:
        return code >> 4 == 0x9 || code >> 4 == 0xf;
    }
}

static int operands_for(uint8_t code)
{
    return code < 0x80 ? 2 : (code & 0xf1) == 0xc0;
}

void lcdsim_t6963c_set_flow(struct lcdsim *model, enum t6963c_flow flow)
{
    t6963c_of(model)->flow = flow;
    t6963c_of(model)->loose_status = random_byte(&model->random);
}

static void set_register(struct lcdsim *model, uint8_t code)
{
    struct t6963c *chip = t6963c_of(model);
    uint8_t low = chip->operands[0], high = chip->operands[1];
    uint16_t word = (uint16_t)(high << 8 | low);
    switch (code) {
    case 0x21:
        chip->cursor_x = low & 0x7f;
        chip->cursor_y = high & 0x1f;
        TELL(model, 0, "set cursor to column %d, row %d", chip->cursor_x, chip->cursor_y);
        break;
    case 0x22:
        chip->offset = low & 0x1f;
        TELL(model, 0, "set CG RAM offset %d", chip->offset);
        break;
    case 0x24:
        chip->pointer = word;
        chip->pointer_unknown = false;
        TELL(model, 0, "set address 0x%04x", word);
        break;
    case 0x40:
    case 0x42:
        *(code & 2 ? &chip->graphic_home : &chip->text_home) = word;
        TELL(model, 0, "set %s home 0x%04x", code & 2 ? "graphic" : "text", word);
        break;
    default:
        *(code & 2 ? &chip->graphic_area : &chip->text_area) = low;
        TELL(model, 0, "set %s area %d", code & 2 ? "graphic" : "text", low);
    }
}

static void write_at_pointer(struct lcdsim *model, uint8_t value)
{
    const struct t6963c *chip = t6963c_of(model);
    if (chip->pointer_unknown) {
        TELL(model, 0, "write 0x%02x at an unknown address", value);
        return;
    }
    TELL(model, 0, "write 0x%02x at 0x%04x", value, chip->pointer);
    store_byte(model, t6963c_byte(model, chip->pointer), value);
}

static void transfer_one(struct lcdsim *model, uint8_t code)
{
    struct t6963c *chip = t6963c_of(model);
    if (code & 1) {
        chip->fetched = *t6963c_byte(model, chip->pointer);
        chip->has_fetched = true;
        TELL(model, 0, "fetch from 0x%04x", chip->pointer);
    } else {
        write_at_pointer(model, chip->operands[1]);
    }
    chip->pointer += code & 4 ? 0 : code & 2 ? -1 : 1;
}

/* The fewest that the straps offer and that fill the glass with the 6x8 font. */
static int strapped_columns(const struct lcdsim *model)
{
    int width = model->panel.width;
    return width <= 32 * 6 ? 32 : width <= 40 * 6 ? 40 : width <= 64 * 6 ? 64 : 80;
}

/* The settings that a peek or a copy depends on, for is_suspect(). */
enum { TEXT_AREA = 1, GRAPHIC_AREA = 2, MODE = 4, DISPLAY = 8 };

static uint8_t setting_of(uint8_t code)
{
    return code == 0x41       ? TEXT_AREA
           : code == 0x43     ? GRAPHIC_AREA
           : code >> 4 == 0x8 ? MODE
           : code >> 4 == 0x9 ? DISPLAY
                              : 0;
}

static bool can_see_screen(struct lcdsim *model, bool copy)
{
    const struct t6963c *chip = t6963c_of(model);
    const char *rule = copy ? "screen copy" : "screen peek";
    int columns = strapped_columns(model);
    bool odd_text = chip->display & T6963C_TEXT && chip->text_area != columns;
    if (chip->graphic_area != columns || odd_text)
        lcdsim_breach(model, is_suspect(model, 0, odd_text ? TEXT_AREA | DISPLAY : GRAPHIC_AREA), 0,
                      rule, "an area of %d, needs the strapped %d columns",
                      odd_text ? chip->text_area : chip->graphic_area, columns);
    else if (copy && chip->mode & T6963C_ATTRIBUTES)
        lcdsim_breach(model, is_suspect(model, 0, MODE), 0, rule,
                      "not available in attribute mode");
    else
        return true;
    return false;
}

static void peek_or_copy(struct lcdsim *model, bool copy)
{
    struct t6963c *chip = t6963c_of(model);
    int area = chip->graphic_area, place = (uint16_t)(chip->pointer - chip->graphic_home);
    TELL(model, 0, "screen %s at 0x%04x", copy ? "copy" : "peek", chip->pointer);
    chip->error = place >= area * model->panel.height || !can_see_screen(model, copy);
    chip->has_fetched = !copy;
    if (chip->error)
        return;
    if (!copy)
        chip->fetched = lcdsim_t6963c_shown(model, place % area, place / area);
    for (int column = place % area; copy && column < area; column++)
        store_byte(model, t6963c_byte(model, chip->pointer++),
                   lcdsim_t6963c_shown(model, column, place / area));
}

static void change_bit(struct lcdsim *model, bool set, int bit)
{
    const struct t6963c *chip = t6963c_of(model);
    uint8_t *byte = t6963c_byte(model, chip->pointer);
    TELL(model, 0, "%s bit %d at 0x%04x", set ? "set" : "clear", bit, chip->pointer);
    if (!chip->pointer_unknown)
        store_byte(model, byte, (uint8_t)((*byte & ~(1 << bit)) | set << bit));
}

static void execute(struct lcdsim *model, uint8_t code)
{
    static const char *const modes[] = {"OR", "XOR", "", "AND", "attributes"};
    struct t6963c *chip = t6963c_of(model);
    switch (code >> 4) {
    case 0x8:
        chip->mode = code & 15;
        TELL(model, 0, "mode %s, CG %s", modes[code & 7], code & T6963C_ALL_CG_RAM ? "RAM" : "ROM");
        break;
    case 0x9:
        chip->display = code & 15;
        TELL(model, 0, "graphics %s, text %s, cursor %s, blink %s",
             on_or_off(code & T6963C_GRAPHICS), on_or_off(code & T6963C_TEXT),
             on_or_off(code & T6963C_CURSOR), on_or_off(code & T6963C_BLINK));
        break;
    case 0xa:
        chip->cursor_lines = (code & 7) + 1;
        TELL(model, 0, "set cursor height %d", chip->cursor_lines);
        break;
    case 0xb:
        lcdsim_t6963c_set_flow(model, code & 2   ? T6963C_SINGLE
                                      : code & 1 ? T6963C_AUTO_READ
                                                 : T6963C_AUTO_WRITE);
        TELL(model, 0, "auto %s", code & 2 ? "reset" : code & 1 ? "read" : "write");
        break;
    case 0xc:
        transfer_one(model, code);
        break;
    case 0xe:
        peek_or_copy(model, code & 8);
        break;
    case 0xf:
        change_bit(model, code & 8, code & 7);
        break;
    default:
        set_register(model, code);
    }
}

/* A good command from the host leaves no operand over, and both sides in the same mode. */
static void execute_whole(struct lcdsim *model, const struct access *access)
{
    execute(model, access->value);
    trust_setting(model, 0, setting_of(access->value));
    if (!access->garbled)
        lcdsim_regain_sync(model, 0);
}

void lcdsim_t6963c_command(struct lcdsim *model, const struct access *access)
{
    uint8_t code = access->value;
    struct t6963c *chip = t6963c_of(model);
    int given = chip->operand_count, needed = operands_for(code);
    chip->operand_count = 0;
    chip->has_fetched = false;
    if (!lcdsim_t6963c_is_command(model, code))
        lcdsim_breach(model, access->garbled, 0, "undefined instruction", "0x%02x", code);
    else if (chip->flow != T6963C_SINGLE && (code & 0xfe) != 0xb2)
        lcdsim_breach(model, is_out_of_sync(model, 0), 0, "command in auto mode",
                      "0x%02x, needs 0xb2 first", code);
    else if (given >= needed)
        execute_whole(model, access);
    else if (!chip->flow_unknown) {
        lcdsim_breach(model, is_out_of_sync(model, 0), 0, "missing operand",
                      "%d before 0x%02x, needs %d", given, code, needed);
        execute(model, code); /* on whatever the last ones were */
    }
    chip->flow_unknown = false;
}

void lcdsim_t6963c_data(struct lcdsim *model, const struct access *access)
{
    struct t6963c *chip = t6963c_of(model);
    if (chip->flow == (access->read ? T6963C_AUTO_WRITE : T6963C_AUTO_READ)) {
        lcdsim_breach(model, is_out_of_sync(model, 0), 0, "auto mode direction", "a data %s",
                      access->read ? "read in auto write" : "write in auto read");
    } else if (chip->flow == T6963C_AUTO_WRITE) {
        write_at_pointer(model, access->value);
        chip->pointer++;
    } else if (chip->flow == T6963C_AUTO_READ) {
        TELL(model, 0, "read 0x%02x at 0x%04x", access->value, chip->pointer);
        chip->pointer++;
    } else if (access->read) {
        TELL(model, 0, "read 0x%02x", access->value);
        if (!chip->has_fetched && !chip->flow_unknown)
            lcdsim_breach(model, is_out_of_sync(model, 0), 0, "read with nothing fetched",
                          "needs a read or peek command first");
        chip->has_fetched = false;
    } else {
        TELL(model, 0, "operand 0x%02x", access->value);
        chip->operands[0] = chip->operands[1];
        chip->operands[1] = access->value;
        chip->operand_count += chip->operand_count < 2;
    }
}
